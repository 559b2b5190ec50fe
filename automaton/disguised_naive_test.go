package automaton_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	. "github.com/dictgen/dictgen/automaton"
)

// unmasking is the rules of disguises read word for word, with none of the engine's tables.
// It knows only the accents that these tests use.
type unmasking struct{ naive }

type naiveCluster struct {
	start, end int
	first      rune
	plain      []rune
}

func (u unmasking) has(some Ignore) bool { return u.Ignore&some != 0 }

func (u unmasking) fold(r rune) rune {
	if u.Fold == FoldUnicode && r != 'İ' && r != 'ı' || u.Fold == FoldASCII && r < utf8.RuneSelf {
		return unicode.ToLower(unicode.ToUpper(r))
	}
	return r
}

func (u unmasking) isAlike(r rune) bool {
	return slices.ContainsFunc(u.Alike, func(a Alike) bool { return u.fold(a.Typed) == r })
}

func (u unmasking) isInvisible(r rune) bool {
	return u.has(Invisible) && unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

func (u unmasking) isChosen(r rune) bool {
	return !u.isAlike(u.fold(r)) && strings.ContainsRune(strings.Map(u.fold, u.IgnoreChars), u.fold(r))
}

func (u unmasking) drops(r rune) bool {
	return u.isChosen(r) || !u.isAlike(r) && (u.isInvisible(r) || u.has(Spaces) && unicode.IsSpace(r) ||
		u.has(Punctuation) && unicode.In(r, unicode.P, unicode.S) || u.has(Accents) && (r == 'ـ' || 0x300 <= r && r < 0x370))
}

// plain returns the plain form of a cluster's characters.
func (u unmasking) plain(chars []rune) (form []rune) {
	type piece struct {
		r     rune
		class uint8
	}
	var kept []piece
	dropping := false
	for i, c := range chars {
		if dropping || i == 0 && !u.joins(c) && u.isChosen(c) {
			break
		}
		parts := []rune{c}
		if u.has(Forms|Accents) && utf8.ValidRune(c) {
			parts = []rune(norm.NFKD.String(string(c)))
		}
		if parts[0] == ' ' && c != ' ' && u.has(Punctuation) && u.drops(c) {
			break
		}
		for _, part := range parts {
			class, folded := norm.NFD.PropertiesString(string(part)).CCC(), []rune{u.fold(part)}
			if u.has(Forms|Accents) && u.Fold == FoldUnicode && utf8.ValidRune(c) {
				folded = []rune(cases.Fold().String(string(part)))
			}
			for _, r := range folded {
				if i := slices.Index([]rune("øØ"), r); i >= 0 && u.has(Accents) {
					r = u.fold(rune("oO"[i]))
				}
				if !unicode.IsMark(r) {
					dropping = u.drops(r) || dropping && class != 0
				}
				if dropping || u.drops(r) {
					continue
				}
				if u.has(Spacing) && unicode.IsSpace(r) {
					r = ' '
				}
				if !u.has(Forms | Accents) {
					class = 0
				}
				kept = append(kept, piece{r, class})
			}
		}
	}
	for range kept {
		for i := 1; i < len(kept); i++ {
			if kept[i].class != 0 && kept[i].class < kept[i-1].class {
				kept[i], kept[i-1] = kept[i-1], kept[i]
			}
		}
	}
	for _, p := range kept {
		form = append(form, p.r)
	}
	return form
}

func (u unmasking) joins(r rune) bool {
	return unicode.IsMark(r) || u.has(Forms|Accents) && (r == 'ﾞ' || r == 'ำ')
}

func (u unmasking) clusters(text string) (all []naiveCluster) {
	var chars []rune
	for at := 0; at < len(text); {
		r, width := utf8.DecodeRuneInString(text[at:])
		if width == 1 && r == utf8.RuneError {
			r = 0xD800 + rune(text[at])
		}
		if at == 0 || !u.joins(r) {
			all, chars = append(all, naiveCluster{start: at, first: r}), nil
		}
		at, chars = at+width, append(chars, r)
		all[len(all)-1].end, all[len(all)-1].plain = at, u.plain(chars)
	}
	return all
}

// A naiveUnit is a letter with its marks.
type naiveUnit struct {
	letters  []rune
	afterGap bool
}

func (n naiveUnit) isSpace() bool { return slices.Equal(n.letters, []rune{' '}) }

// units returns the units of some clusters, or false if there is too long a gap or cluster among them.
func units(clusters []naiveCluster) (all []naiveUnit, ok bool) {
	gap := 0
	for _, c := range clusters {
		if gap++; len(c.plain) == 0 && gap > 64 || len(c.plain) > 64 {
			return nil, false
		}
		for _, r := range c.plain {
			if len(all) == 0 || !unicode.IsMark(r) {
				all = append(all, naiveUnit{afterGap: gap > 1})
			}
			all[len(all)-1].letters, gap = append(all[len(all)-1].letters, r), 0
		}
	}
	return all, true
}

func (u unmasking) form(pattern string) []naiveUnit {
	form, _ := units(slices.DeleteFunc(u.clusters(pattern), func(c naiveCluster) bool { return len(c.plain) == 0 }))
	return slices.CompactFunc(form, func(a, b naiveUnit) bool { return u.has(Spacing) && a.isSpace() && b.isSpace() })
}

// spells reports whether text is the pattern. If again, its first unit is a further one for the pattern's first.
func (u unmasking) spells(pattern, text []naiveUnit, again bool) bool {
	if len(pattern) == 0 || len(text) == 0 {
		return len(pattern) == len(text)
	}
	want, got := pattern[0].letters, text[0].letters
	means := func(a Alike) bool { return u.fold(a.Typed) == got[0] && u.fold(a.Meant) == want[0] }
	if got[0] != want[0] && !slices.ContainsFunc(u.Alike, means) || !slices.Equal(got[1:], want[1:]) ||
		again && !(u.has(Spacing) && pattern[0].isSpace() || u.has(Repeats) && unicode.IsLetter(want[0]) && !text[0].afterGap) {
		return false
	}
	return u.spells(pattern[1:], text[1:], false) || u.spells(pattern, text[1:], true)
}

// wordBeside reports whether the next cluster in a direction from the i-th is a word character.
func (u unmasking) wordBeside(clusters []naiveCluster, i, direction int, mayJoin bool) bool {
	for i += direction; 0 <= i && i < len(clusters); i += direction {
		if r := clusters[i].first; !u.isInvisible(r) {
			return u.inWord(r, false) ||
				mayJoin && strings.ContainsRune(u.JoinChars, r) && u.wordBeside(clusters, i, -1, false) && u.wordBeside(clusters, i, 1, false)
		}
	}
	return false
}

// spans returns every span that spells a pattern and keeps the word rule.
func (u unmasking) spans(text string) (found []Match) {
	clusters := u.clusters(text)
	seen := map[string]bool{}
	for p, pattern := range u.patterns {
		pattern, openStart, openEnd := u.stars(pattern)
		form := u.form(pattern)
		key := fmt.Sprint(form, openStart, openEnd)
		if seen[key] {
			continue
		}
		seen[key] = true
		boundStart := u.Words && !openStart && u.inWord(form[0].letters[0], false)
		boundEnd := u.Words && !openEnd && u.inWord(form[len(form)-1].letters[0], false)
		for i, first := range clusters {
			for j := i; j < len(clusters) && len(first.plain) > 0; j++ {
				if len(clusters[j].plain) == 0 {
					continue
				}
				if span, ok := units(clusters[i : j+1]); ok && u.spells(form, span, false) &&
					!(boundStart && u.wordBeside(clusters, i, -1, true)) && !(boundEnd && u.wordBeside(clusters, j, 1, true)) {
					found = append(found, Match{Pattern: p, Start: first.start, End: clusters[j].end})
				}
			}
		}
	}
	return found
}

func (u unmasking) occurrences(text string) []Match {
	phrases := u
	phrases.Stems, phrases.patterns = false, u.Allow
	found := without(u.spans(text), phrases.spans(text), func(o, phrase Match) bool { return phrase.Start <= o.Start && o.End <= phrase.End })
	slices.SortFunc(found, func(a, b Match) int { return cmp.Or(a.End-b.End, a.Start-b.Start, a.Pattern-b.Pattern) })
	return found
}

// pick returns the matches of a kind among occurrences.
func pick(kind Kind, found []Match) (matches []Match) {
	if kind == Overlapping {
		return without(found, found, func(o, r Match) bool { return o.Pattern == r.Pattern && o.End == r.End && r.Start < o.Start })
	}
	for found = slices.Clone(found); len(found) > 0; {
		best := slices.MinFunc(found, func(a, b Match) int {
			switch kind {
			case First:
				return cmp.Or(a.Start-b.Start, a.Pattern-b.Pattern, b.End-a.End)
			case Earliest:
				return cmp.Or(a.End-b.End, a.Start-b.Start, a.Pattern-b.Pattern)
			}
			return cmp.Or(a.Start-b.Start, b.End-a.End, a.Pattern-b.Pattern)
		})
		for end := 0; kind == Merged && end != best.End; {
			end = best.End
			for _, o := range found {
				if o.Start < end {
					best.End = max(best.End, o.End)
				}
			}
		}
		matches = append(matches, best)
		found = slices.DeleteFunc(found, func(o Match) bool { return o.Start < best.End })
	}
	return matches
}
