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

	Allows       bool
	WholePhrases bool // a phrase may not cut a word
	ByChars      bool // the engine reads characters
	Allow        machine.Machine
	AllowSpan    int `const:""` // no allowed phrase has more bytes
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

// allowed reports whether m lies inside an allowed phrase.
func allowed[T input.Text](text T, m occurrence.Match) bool {
	state, limit := 0, min(len(text), m.Start+Plan.AllowSpan)
	for end := machine.LetterStart(&Plan.Allow, text, m.End-Plan.AllowSpan); end < limit; {
		state, end = machine.Read(&Plan.Allow, text, state, end)
		if end >= m.End && machine.Accepts(&Plan.Allow, state) && !(Plan.WholePhrases && wordchar.CutsWord(text, end)) && phraseReaches(text, state, end, m.Start) {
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
		if start := machine.LettersBack(&Plan.Allow, text, end, machine.Length(&Plan.Allow, node)); start <= offset && !wordchar.CutsWord(text, start) {
			return true
		}
	}
	return false
}
