package main

import (
	"fmt"

	"github.com/dictgen/dictgen/cmd/dictgen/internal/oddity"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/printable"
)

// maxSurpriseWarnings is how many of each kind are shown, before the rest are only counted.
const maxSurpriseWarnings = 10

// surpriseWarnings words what [oddity.FindSurprises] has found.
func surpriseWarnings(found *oddity.Surprises, in *input) []string {
	patterns, rules := in.spec.Patterns, in.spec.Rules
	const listed = "dictgen explain -json lists them all"

	warnings := firstWarnings(found.Hidden, "patterns that allowed phrases hide", listed, func(h oddity.Hidden) (place, text string) {
		effect := "is not found as it is written"
		if h.Always {
			effect = "never matches"
		}
		return in.place(h.Pattern), fmt.Sprintf("%s %s, since it also reads as the allowed phrase %s at %s; put a word beside that phrase, or remove one of the two",
			printable.Excerpt(patterns[h.Pattern]), effect, printable.Excerpt(rules.Allow[h.Phrase]), in.phrasePlace(h.Phrase))
	})
	warnings = append(warnings, firstWarnings(found.Shrunk, "patterns that lose an end", listed, func(s oddity.Shrunk) (place, text string) {
		return in.place(s.Pattern), fmt.Sprintf("%s matches %s alone, since the rest is ignored; if that is meant, remove the rest, and if not, ignore less",
			printable.Excerpt(patterns[s.Pattern]), printable.Excerpt(s.Kept))
	})...)
	return append(warnings, firstWarnings(found.Starred, "allowed phrases with a star", "correct them in the same way", func(phrase int) (place, text string) {
		return in.phrasePlace(phrase), fmt.Sprintf("in %s, * does not let the word go on, since -stems is only for patterns; list each form of the phrase",
			printable.Excerpt(rules.Allow[phrase]))
	})...)
}

// firstWarnings returns a warning for each of the first findings, and then one that counts the rest.
func firstWarnings[T oddity.Hidden | oddity.Shrunk | int](findings []T, kind, remedy string, describe func(T) (place, text string)) (warnings []string) {
	for i, finding := range findings {
		place, text := describe(finding)
		if i == maxSurpriseWarnings {
			return append(warnings, fmt.Sprintf("%s: %s from here on: %d more than shown; %s", place, kind, len(findings)-i, remedy))
		}
		warnings = append(warnings, place+": "+text)
	}
	return warnings
}
