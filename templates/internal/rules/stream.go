package rules

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/wordchar"
)

// Decided returns an offset such that more input can neither add nor refuse an occurrence that ends by it.
//
//dictgen:inline
func Decided(text []byte, e occurrence.Streaming[[]byte], last bool) int {
	if (Plan.Words || Plan.Allows) && last {
		return len(text)
	}
	if Plan.Words || Plan.Allows && Plan.WholePhrases {
		text = wordsKnown(text, e)
	}
	if !Plan.Allows {
		return len(text)
	}
	if Plan.ByChars && !Plan.Allow.ByChars {
		return input.CharStart(text, machine.Unfinished(&Plan.Allow, text, 0))
	}
	return machine.Unfinished(&Plan.Allow, text, 0)
}

// wordsKnown returns text without an end at which the rule of words waits for more input.
func wordsKnown(text []byte, e occurrence.Streaming[[]byte]) []byte {
	if wordchar.Plan.HasJoiners && len(text) > 0 {
		// A joiner says nothing until the character after it has come.
		letter, width := input.DecodeLast(text, len(text))
		if before := text[:len(text)-width]; wordchar.Role(letter) == wordchar.Joiner && endsSomething(before, e) && wordchar.EndsInWord(before, len(before)) {
			text = before
		}
	}
	// The next character says whether what ends here is a word.
	if !endsSomething(text, e) {
		return text
	}
	if Plan.ByChars {
		return text[:input.Back(text, len(text), 1)]
	}
	return text[:len(text)-1]
}

// endsSomething reports whether text may end with a pattern or an allowed phrase.
//
//dictgen:inline
func endsSomething(text []byte, e occurrence.Streaming[[]byte]) bool {
	return e.MayEnd(text) || Plan.Allows && machine.Accepts(&Plan.Allow, machine.LastState(&Plan.Allow, text, 0))
}
