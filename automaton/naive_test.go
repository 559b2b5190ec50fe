package automaton_test

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	. "github.com/dictgen/dictgen/automaton"
)

// naive is the match rules read word for word: it tries every pattern on every span.
type naive struct {
	Options
	patterns []string
}

// letters splits text into characters, or into bytes where no rule counts characters.
func (n naive) letters(text string, chars bool) (letters []string) {
	for text != "" {
		width := 1
		if chars || n.Fold == FoldUnicode || n.Wildcards || n.Distance > 0 {
			_, width = utf8.DecodeRuneInString(text)
		}
		letters, text = append(letters, text[:width]), text[width:]
	}
	return letters
}

func (n naive) equal(a, b string) bool {
	foldable := n.Fold == FoldUnicode || n.Fold == FoldASCII && len(a+b) == 2
	return a == b || foldable && utf8.ValidString(a) && utf8.ValidString(b) && strings.EqualFold(a, b)
}

// stars returns a pattern without its stars, and at which ends it had one.
func (n naive) stars(pattern string) (rest string, start, end bool) {
	if n.Stems {
		pattern, start = strings.CutPrefix(pattern, "*")
		pattern, end = strings.CutSuffix(pattern, "*")
	}
	return pattern, start, end
}

func (n naive) maxErrors(pattern string) int {
	if n.CharsPerError == 0 {
		return n.Distance
	}
	return min(n.Distance, len(n.terms(pattern, true))/n.CharsPerError)
}

// terms splits a pattern. The only classes that these tests use are [ab] and [^ab].
func (n naive) terms(pattern string, chars bool) (terms []string) {
	pattern, _, _ = n.stars(pattern)
	for letters := n.letters(pattern, chars); len(letters) > 0; {
		length := 1
		if n.Wildcards && letters[0] == "[" {
			length = slices.Index(letters, "]") + 1
		}
		terms, letters = append(terms, strings.Join(letters[:length], "")), letters[length:]
	}
	return terms
}

func (n naive) takes(term, letter string) bool {
	if n.Wildcards && (term == "?" || term[0] == '[') {
		return term == "?" || (n.equal("a", letter) || n.equal("b", letter)) == (term == "[ab]")
	}
	return n.equal(term, letter)
}

func (n naive) distance(terms, letters []string) int {
	const far = 1000
	indel := 1
	if n.Metric == Hamming {
		indel = far
	}
	if max(len(terms)-len(letters), len(letters)-len(terms)) > n.Distance {
		return far
	}
	d := make([][]int, len(terms)+1)
	for i := range d {
		d[i] = make([]int, len(letters)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = (i + j) * indel
				continue
			}
			d[i][j] = min(d[i-1][j]+indel, d[i][j-1]+indel, d[i-1][j-1]+1)
			if n.takes(terms[i-1], letters[j-1]) {
				d[i][j] = min(d[i][j], d[i-1][j-1])
			}
			if n.Metric == Damerau && i > 1 && j > 1 && n.takes(terms[i-1], letters[j-2]) && n.takes(terms[i-2], letters[j-1]) {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(terms)][len(letters)]
}

// inWord reports whether r is a word character, joiners aside, after one that is or is not.
func (n naive) inWord(r rune, previous bool) bool {
	return !strings.ContainsRune(n.BreakChars, r) && (r == '_' || strings.ContainsRune(n.WordChars, r) || unicode.IsMark(r) && previous ||
		(unicode.IsLetter(r) || unicode.IsDigit(r)) && r != 'ﾞ' && !unicode.In(r, unicode.Han, unicode.Katakana, unicode.Thai))
}

func (n naive) cuts(text string, at int) bool {
	if !n.Words {
		return false
	}
	before, previous := false, false
	for i, r := range text {
		word := n.inWord(r, previous)
		joins := false
		if previous && strings.ContainsRune(n.JoinChars, r) {
			next, _ := utf8.DecodeRuneInString(text[i+utf8.RuneLen(r):])
			joins = n.inWord(next, false)
		}
		if i == at {
			return before && (word || joins)
		}
		before, previous = word || joins, word
	}
	return false
}

// spans returns every span that is near enough to a pattern and cuts no word.
func (n naive) spans(text string) (found []Match) {
	letters := n.letters(text, false)
	offset := func(i int) int { return len(strings.Join(letters[:i], "")) }
	for p, pattern := range n.patterns {
		terms := n.terms(pattern, false)
		_, openStart, openEnd := n.stars(pattern)
		limit := n.maxErrors(pattern)
		if slices.ContainsFunc(n.patterns[:p], func(q string) bool {
			_, start, end := n.stars(q)
			return start == openStart && end == openEnd && slices.EqualFunc(n.terms(q, false), terms, n.equal)
		}) {
			continue
		}
		for i := range letters {
			for j := i + 1; j <= len(letters); j++ {
				if errors := n.distance(terms, letters[i:j]); errors <= limit && (openStart || !n.cuts(text, offset(i))) && (openEnd || !n.cuts(text, offset(j))) {
					found = append(found, Match{p, offset(i), offset(j), errors})
				}
			}
		}
	}
	return found
}

func (n naive) notAllowed(text string, found []Match) []Match {
	rules := Options{Fold: n.Fold, Words: n.Words, WordChars: n.WordChars, BreakChars: n.BreakChars, JoinChars: n.JoinChars, Stems: n.AllowRule&AllowStems != 0}
	return without(found, naive{rules, n.Allow}.spans(text), n.refuses)
}

func (n naive) refuses(o, phrase Match) bool {
	return phrase.Start <= o.Start && o.End <= phrase.End || n.AllowRule&AllowTouching != 0 && phrase.Start < o.End && o.Start < phrase.End
}

func without(found, rivals []Match, loses func(o, rival Match) bool) []Match {
	return slices.DeleteFunc(slices.Clone(found), func(o Match) bool {
		return slices.ContainsFunc(rivals, func(rival Match) bool { return loses(o, rival) })
	})
}

func (n naive) occurrences(text string) []Match {
	found := n.spans(text)
	found = n.notAllowed(text, without(found, found, func(o, r Match) bool {
		return o.Pattern == r.Pattern && o.End == r.End && cmp.Or(r.Errors-o.Errors, o.Start-r.Start) < 0
	}))
	slices.SortFunc(found, func(a, b Match) int { return cmp.Or(a.End-b.End, a.Start-b.Start, a.Pattern-b.Pattern) })
	return found
}

func (n naive) all(text string) (matches []Match) {
	found := n.occurrences(text)
	if n.Match == Overlapping {
		return found
	}
	if n.Match == Merged {
		return n.merged(text, found)
	}
	found = without(found, found, func(o, r Match) bool {
		return o != r && o.Pattern == r.Pattern && (r.Errors < o.Errors && r.Start < o.End && o.Start < r.End ||
			r.Errors == o.Errors && o.Start <= r.Start && r.End <= o.End)
	})
	for len(found) > 0 {
		best := slices.MinFunc(found, func(a, b Match) int {
			longer := (b.End - b.Start) - (a.End - a.Start)
			rule := map[Kind]int{
				Longest:  cmp.Or(a.Start-b.Start, longer),
				First:    cmp.Or(a.Start-b.Start, a.Pattern-b.Pattern),
				Earliest: cmp.Or(a.End-b.End, longer),
			}
			return cmp.Or(rule[n.Match], a.Errors-b.Errors, a.Pattern-b.Pattern, longer)
		})
		matches = append(matches, best)
		found = slices.DeleteFunc(found, func(o Match) bool { return o.Start < best.End })
	}
	return matches
}

// merged grows each match of kind Longest by all that overlaps it.
func (n naive) merged(text string, found []Match) (matches []Match) {
	n.Match = Longest
	for _, m := range n.all(text) {
		if len(matches) > 0 && m.Start < matches[len(matches)-1].End {
			continue
		}
		for before := (Match{}); before != m; {
			before = m
			for _, o := range found {
				if o.Start < m.End && m.Start < o.End {
					m.Start, m.End = min(m.Start, o.Start), max(m.End, o.End)
				}
			}
		}
		matches = append(matches, m)
	}
	return matches
}

func (n naive) pinned(text string, start, end bool) (best Match, ok bool) {
	found := n.occurrences(text)
	if start {
		found = n.notAllowed(text, n.spans(text))
	}
	rank := func(o Match) []int {
		if n.Distance > 0 {
			return []int{o.Errors, o.End - o.Start, o.Pattern}
		} else if n.Match == First && !end {
			return []int{o.Pattern}
		}
		return []int{o.Start - o.End, o.Pattern}
	}
	for _, o := range found {
		if (!start || o.Start == 0) && (!end || o.End == len(text)) && (!ok || slices.Compare(rank(o), rank(best)) < 0) {
			best, ok = o, true
		}
	}
	return best, ok
}

// parts answers IsPrefix, IsSuffix, IsFactor and IsSubsequence by trying every part.
func (n naive) parts(text string) (is [4]bool) {
	for _, pattern := range n.patterns {
		terms := n.terms(pattern, false)
		for i := range len(terms) + 1 {
			for j := i; j <= len(terms); j++ {
				if n.distance(terms[i:j], n.letters(text, false)) <= n.maxErrors(pattern) {
					is[0], is[1], is[2] = is[0] || i == 0, is[1] || j == len(terms), true
				}
			}
		}
		terms = n.terms(pattern, true)
		for chosen := range 1 << len(terms) {
			var kept []string
			for i, term := range terms {
				if chosen>>i&1 != 0 {
					kept = append(kept, term)
				}
			}
			is[3] = is[3] || n.distance(kept, n.letters(text, true)) <= n.maxErrors(pattern)
		}
	}
	return is
}
