package input

import (
	"github.com/dictgen/dictgen/gen/internal/lint"
)

// Check refuses bad patterns and lost labels, and warns of entries that will not match as they seem to.
// DefaultSpans says whether spans are reported that the user did not choose, and formatGiven whether the user named the lists' format.
func (in *Input) Check(defaultSpans, formatGiven bool) error {
	s := in.Spec
	in.warnOfInert()
	dict, err := lint.Spell(s.Patterns, s.Rules)
	if err != nil {
		return in.Locate(err)
	}
	in.Warn(lint.Syntax(s, in.place)...)
	if defaultSpans {
		in.Warn(lint.Spans(s, in.place)...)
	}
	if !formatGiven {
		for _, l := range in.Lists {
			in.Warn(lint.UnreadExpressions(l, s)...)
		}
	}
	if in.surprises, err = lint.FindSurprises(s.Patterns, s.Rules, dict.Repeats); err != nil {
		return in.Locate(err)
	}
	in.warnOfSurprises()
	return in.settleRepeats(dict.Repeats)
}
