package automaton

import (
	"errors"
	"fmt"
	"slices"
)

// An AllowRule is a set of changes to how the phrases in [Options.Allow] apply. By default, phrases
// are found under the same Fold, Words and disguises as the patterns, and refuse only the
// occurrences that lie wholly inside them.
type AllowRule uint8

// The changes. Combine them with |.
const (
	AllowTyped    AllowRule = 1 << iota // phrases are found only as typed, and not in disguise
	AllowTouching                       // a phrase also refuses the occurrences that overlap it
	AllowStems                          // phrases may have stars too; needs Options.Stems
)

var allowRuleNames = []string{"typed", "touching", "stems"}

// String returns the names of the changes, separated by commas, such as "typed,stems".
func (r AllowRule) String() string { return namesOfBits(r, allowRuleNames) }

// Set sets r from a list that String returns. It implements [flag.Value].
func (r *AllowRule) Set(names string) error {
	return setBits(r, allowRuleNames, names, "is no rule for allowed phrases")
}

// An AllowError says what is wrong with one allowed phrase.
type AllowError struct {
	Phrase int   // the index in Options.Allow
	Err    error // the cause and the remedy
}

// Error returns the phrase's index and the text of Err.
func (e *AllowError) Error() string { return fmt.Sprintf("allowed phrase %d: %v", e.Phrase, e.Err) }

// Unwrap returns Err.
func (e *AllowError) Unwrap() error { return e.Err }

// addAllowed builds the matcher that finds the allowed phrases as they are typed.
func (m *Matcher) addAllowed() (err error) {
	o := m.options
	if len(o.Allow) == 0 {
		return nil
	}
	m.allowed, err = New(o.Allow, Options{
		Match: Overlapping, Fold: o.Fold, Stems: o.AllowRule&AllowStems != 0,
		Words: o.Words, WordChars: o.WordChars, BreakChars: o.BreakChars, JoinChars: o.JoinChars,
	})
	if bad, ok := errors.AsType[*PatternError](err); ok {
		return &AllowError{bad.Pattern, bad.Err}
	}
	return err
}

func (m *Matcher) refusesTouching() bool { return m.options.AllowRule&AllowTouching != 0 }

// isAllowed reports whether an allowed phrase refuses a span.
func (m *Matcher) isAllowed(text []byte, o Match) bool { return m.isAllowedBefore(text, o, endless) }

// isAllowedBefore is like isAllowed, but counts only the phrases that start before offset.
func (m *Matcher) isAllowedBefore(text []byte, o Match, offset int) bool {
	if m.allowed == nil {
		return false
	}
	from, to := o.End-m.allowed.span, o.Start+m.allowed.span
	if m.refusesTouching() {
		from, to = o.Start-m.allowed.span, o.End+m.allowed.span
	}
	return slices.ContainsFunc(m.allowed.spans(text, max(0, from), min(len(text), to)), func(p Match) bool {
		inside, overlaps := p.Start <= o.Start && o.End <= p.End, p.Start < o.End && o.Start < p.End
		return p.Start < offset && (inside || overlaps && m.refusesTouching())
	})
}
