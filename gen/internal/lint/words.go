package lint

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
)

// A wordRule tells where, inside an occurrence, another one can always start or end.
type wordRule struct {
	rules automaton.Options
	words alphabet.WordRules
}

// edges returns a function that reports whether a position in a pattern, counted in letters, cuts
// no word in any text.
func (w *wordRule) edges(dict *alphabet.Dictionary, pattern string, letters int, stem alphabet.Stem) func(place int) bool {
	if !w.rules.Words {
		return func(int) bool { return true }
	}
	safe := make([]bool, letters+1)
	safe[0], safe[letters] = stem&alphabet.OpenStart == 0, stem&alphabet.OpenEnd == 0
	if !w.rules.Wildcards && utf8.ValidString(pattern) { // otherwise the characters depend on the text
		place := 0
		for _, r := range pattern {
			next := place + 1
			if !dict.Chars {
				next = place + utf8.RuneLen(r)
			}
			if w.separates(r) {
				safe[place], safe[next] = true, true
			}
			place = next
		}
	}
	return func(place int) bool { return safe[place] }
}

// separates reports whether r is, in every case, no word character.
func (w *wordRule) separates(r rune) bool {
	for other := ucd.SimpleFold(r); w.words.Role(other) == alphabet.Separator; other = ucd.SimpleFold(other) {
		if other == r {
			return true
		}
	}
	return false
}
