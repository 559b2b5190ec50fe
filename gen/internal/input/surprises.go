package input

import (
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/lint"
)

const explainListsAll = "{dictgen explain -json|Prepared.Remarks} lists them all"

// warnOfSurprises gives a warning for each thing that [lint.FindSurprises] has found.
func (in *Input) warnOfSurprises() {
	found, patterns, rules := in.surprises, in.Spec.Patterns, in.Spec.Rules
	in.Warn(lint.Messages(len(found.Hidden), "patterns that allowed phrases hide", explainListsAll, func(i int) (string, error) {
		h := found.Hidden[i]
		effect := "is not found as it is written"
		if h.Always {
			effect = "never matches"
		}
		return in.place(h.Pattern), wording.Errorf("%s %s, since it also reads as the allowed phrase %s at %s; {give -allow-rule typed}, put a word beside that phrase, or remove one of the two",
			ucd.Excerpt(patterns[h.Pattern]), effect, ucd.Excerpt(rules.Allow[h.Phrase]), in.phrasePlace(h.Phrase))
	})...)
	in.Warn(lint.Messages(len(found.Shrunk), "patterns that lose an end", explainListsAll, func(i int) (string, error) {
		s := found.Shrunk[i]
		return in.place(s.Pattern), wording.Errorf("%s matches %s alone, since the rest is ignored; if that is meant, remove the rest, and if not, ignore less",
			ucd.Excerpt(patterns[s.Pattern]), ucd.Excerpt(s.Kept))
	})...)
	in.Warn(lint.Messages(len(found.Starred), "allowed phrases with a star", "correct them in the same way", func(i int) (string, error) {
		return in.phrasePlace(found.Starred[i]), wording.Errorf("in %s, * does not let the word go on, since {-stems} is only for patterns; {give -allow-rule stems}, or list each form of the phrase",
			ucd.Excerpt(rules.Allow[found.Starred[i]]))
	})...)
}
