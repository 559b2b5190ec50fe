package automaton_test

import (
	"cmp"
	"fmt"
	"regexp"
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
	isEscape   bool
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
	return !u.isAlike(u.fold(r)) && u.isNamed(r)
}

func (u unmasking) isNamed(r rune) bool {
	return strings.ContainsRune(strings.Map(u.fold, u.IgnoreChars), u.fold(r))
}

func (u unmasking) isOptional(form []rune) bool {
	return len(form) > 0 && u.isAlike(form[0]) && u.isNamed(form[0]) && !slices.ContainsFunc(form[1:], func(r rune) bool { return !unicode.IsMark(r) })
}

func (u unmasking) isKept(r rune) bool {
	return strings.ContainsRune("🐷🍆™", r) && strings.ContainsRune(strings.Join(u.patterns, ""), r)
}

// countLetters returns the letters of the plain forms that are not optional.
func (u unmasking) countLetters(forms ...[]rune) (n int) {
	for _, form := range forms {
		for _, r := range form {
			if unicode.IsLetter(r) && !u.isOptional(form) {
				n++
			}
		}
	}
	return n
}

func (u unmasking) drops(r rune) bool {
	return u.isChosen(r) || !u.isAlike(r) && (u.isInvisible(r) || u.has(Spaces) && unicode.IsSpace(r) ||
		u.has(Punctuation) && unicode.In(r, unicode.P, unicode.S) && !u.isKept(r) || u.has(Accents) && (r == 'ـ' || 0x300 <= r && r < 0x370))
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
	return unicode.IsMark(r) || u.has(Forms|Accents) && (r == 'ﾞ' || r == 'ำ' || 0x1160 <= r && r <= 0x11FF)
}

var controlSequence = regexp.MustCompile(`^\x1b\[[0-?]*[ -/]*[@-~]`)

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
		c := &all[len(all)-1]
		if sequence := controlSequence.FindString(text[at:]); sequence != "" && u.has(Escapes) {
			c.isEscape, width = true, len(sequence)
		}
		at, chars = at+width, append(chars, r)
		if c.end = at; !c.isEscape {
			c.plain = u.plain(chars)
		}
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
// If partly, text need only be a start of it.
func (u unmasking) spells(pattern, text []naiveUnit, again, partly bool) bool {
	if len(pattern) == 0 || len(text) == 0 {
		return len(text) == 0 && (partly || len(pattern) == 0)
	}
	want, got := pattern[0].letters, text[0].letters
	means := func(a Alike) bool { return u.fold(a.Typed) == got[0] && u.fold(a.Meant) == want[0] }
	if got[0] != want[0] && !slices.ContainsFunc(u.Alike, means) || !slices.Equal(got[1:], want[1:]) ||
		again && !(u.has(Spacing) && pattern[0].isSpace() || u.has(Repeats) && unicode.IsLetter(want[0]) && !text[0].afterGap) {
		return false
	}
	return u.spells(pattern[1:], text[1:], false, partly) || u.spells(pattern, text[1:], true, partly)
}

// wordBeside reports whether the next cluster in a direction from the i-th is a word character.
func (u unmasking) wordBeside(clusters []naiveCluster, i, direction int, mayJoin bool) bool {
	for i += direction; 0 <= i && i < len(clusters); i += direction {
		if r := clusters[i].first; !u.isInvisible(r) && !clusters[i].isEscape {
			return u.inWord(r, false) ||
				mayJoin && strings.ContainsRune(u.JoinChars, r) && u.wordBeside(clusters, i, -1, false) && u.wordBeside(clusters, i, 1, false)
		}
	}
	return false
}

// spellsSomehow tries both readings of each optional cluster from the i-th on, but for the last.
func (u unmasking) spellsSomehow(pattern []naiveUnit, clusters []naiveCluster, i int) bool {
	if i >= len(clusters)-1 {
		span, ok := units(clusters)
		return ok && u.spells(pattern, span, false, false)
	}
	if !u.isOptional(clusters[i].plain) {
		return u.spellsSomehow(pattern, clusters, i+1)
	}
	// The units before the last are whole, so a reading that has failed there need go no further.
	if span, ok := units(clusters[:i]); !ok || !u.spells(pattern, span[:len(span)-1], false, true) {
		return false
	}
	dropped := slices.Clone(clusters)
	dropped[i].plain = nil
	return u.spellsSomehow(pattern, clusters, i+1) || u.spellsSomehow(pattern, dropped, i+1)
}

func (u unmasking) hasLetters(pattern []naiveUnit, clusters []naiveCluster) bool {
	wanted, got := 0, 0
	for _, unit := range pattern {
		wanted += u.countLetters(unit.letters)
	}
	for _, c := range clusters {
		got += u.countLetters(c.plain)
	}
	return got >= min(u.MinLetters, wanted)
}

// spansOf returns every span that spells an entry of a list and keeps the rules of words and letters.
func (u unmasking) spansOf(list []string, text string) (found []Match) {
	clusters := u.clusters(text)
	seen := map[string]bool{}
	for p, pattern := range list {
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
				if span := clusters[i : j+1]; u.spellsSomehow(form, span, 1) && u.hasLetters(form, span) &&
					!(boundStart && u.wordBeside(clusters, i, -1, true)) && !(boundEnd && u.wordBeside(clusters, j, 1, true)) {
					found = append(found, Match{Pattern: p, Start: first.start, End: clusters[j].end})
				}
			}
		}
	}
	return found
}

func (u unmasking) occurrences(text string) []Match {
	found, phrases := u.spansOf(u.patterns, text), u
	if phrases.Stems, phrases.MinLetters = u.AllowRule&AllowStems != 0, 0; u.AllowRule&AllowTyped != 0 {
		found = u.notAllowed(text, found)
	} else {
		found = without(found, phrases.spansOf(u.Allow, text), u.refuses)
	}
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
