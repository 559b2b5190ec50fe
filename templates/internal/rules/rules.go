// Package rules refuses the spans that spell a pattern but are no occurrence: by -words and by -allow.
package rules

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/list"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/overlay"
	"github.com/dictgen/dictgen/templates/internal/wordchar"
)

// Settings are those of this package. A rule that the engine follows itself is off here.
type Settings struct {
	Words  bool
	Aligns bool // an occurrence with errors may be only a worse reading of its neighbour

	Allows         bool
	WholePhrases   bool // a phrase may not cut a word
	Touching       bool // a phrase refuses every span that it overlaps
	HasPhraseStems bool
	ByChars        bool // the engine reads characters
	Allow          machine.Machine
	AllowSpan      int `const:""` // no allowed phrase has more bytes

	// PhraseStems says at which ends each allowed phrase has a star.
	PhraseStems []int
}

// Plan has their values.
var Plan Settings

// Refuse reports whether a span that spells a pattern is no occurrence.
//
//dictgen:inline
func Refuse[T input.Text](text T, e *overlay.Edits, m occurrence.Match) bool {
	return Plan.Words && cuts(text, m, overlay.StemOf(e, m.Pattern)) || Plan.Allows && allowed(text, m)
}

//dictgen:inline
func cuts[T input.Text](text T, m occurrence.Match, stem int) bool {
	return wordchar.CutsUnless(stem&list.OpenEnd, text, m.End) || wordchar.CutsUnless(stem&list.OpenStart, text, m.Start)
}

// allowed reports whether an allowed phrase refuses m.
//
//dictgen:inline
func allowed[T input.Text](text T, m occurrence.Match) bool {
	if Plan.Touching {
		return inPhrase(text, m.End-1, m.Start+1)
	}
	return inPhrase(text, m.Start, m.End)
}

// inPhrase reports whether an allowed phrase starts by first and ends at last or later.
func inPhrase[T input.Text](text T, first, last int) bool {
	state, limit := 0, min(len(text), first+Plan.AllowSpan)
	for end := machine.LetterStart(&Plan.Allow, text, last-Plan.AllowSpan); end < limit; {
		state, end = machine.Read(&Plan.Allow, text, state, end)
		if end >= last && machine.Accepts(&Plan.Allow, state) && phraseReaches(text, state, end, first) {
			return true
		}
	}
	return false
}

// phraseReaches reports whether a phrase that ends in state reaches back to an offset.
func phraseReaches[T input.Text](text T, state, end, offset int) bool {
	if !Plan.WholePhrases {
		return machine.LettersBack(&Plan.Allow, text, end, Plan.Allow.Lengths[machine.Output(&Plan.Allow, state)]) <= offset
	}
	for node := machine.Output(&Plan.Allow, state); node != 0; node = machine.Link(&Plan.Allow, node) {
		start := machine.LettersBack(&Plan.Allow, text, end, machine.Length(&Plan.Allow, node))
		if start <= offset && mayBoundPhrase(node, list.OpenEnd, text, end) && mayBoundPhrase(node, list.OpenStart, text, start) {
			return true
		}
	}
	return false
}

// mayBoundPhrase reports whether one end of a phrase has a star, or cuts no word.
//
//dictgen:inline
func mayBoundPhrase[T input.Text](node int, open int, text T, at int) bool {
	return Plan.HasPhraseStems && Plan.PhraseStems[Plan.Allow.Numbers[node]]&open != 0 || !wordchar.CutsWord(text, at)
}
