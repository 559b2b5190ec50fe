// Package input puts the entries of lists into a spec and checks them. It
// remembers where each came from, so that every message can name a line.
package input

import (
	"errors"
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/gen/internal/lint"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

// An Input is lists and the spec that they fill.
type Input struct {
	Spec     *spec.Spec
	Lists    []*list.List
	Allow    *list.List // may be nil
	Compiled bool       // code is to be made of the patterns
	Warn     func(warnings ...error)

	alikes    []listedAlike
	surprises *lint.Surprises       // nil until the patterns have been checked
	added     map[patternLabel]bool // the spec's further labels
}

// Fill sets the spec's patterns, labels and allowed phrases.
func (in *Input) Fill() error {
	s := in.Spec
	s.Patterns, s.Labels, s.MoreLabels = nil, nil, nil
	for _, l := range in.Lists {
		if len(s.Patterns)+len(l.Entries) > list.MaxPatterns {
			return fmt.Errorf("%s: the lists together have more than %d patterns, which is the limit; split them among several matchers", l.Name, list.MaxPatterns)
		}
		s.Patterns = slices.Grow(s.Patterns, len(l.Entries))
		for _, e := range l.Entries {
			if e.Label != "" || s.Labels != nil {
				unlabelled := len(s.Patterns) - len(s.Labels)
				s.Labels = append(append(s.Labels, make([]string, unlabelled)...), e.Label)
			}
			s.Patterns = append(s.Patterns, e.Pattern)
		}
		in.takeMoreLabels(l)
	}
	if len(s.Patterns) == 0 {
		return errors.New("there are no patterns; give at least one list")
	}
	if in.Allow != nil {
		s.Rules.Allow = nil
		for _, e := range in.Allow.Entries {
			s.Rules.Allow = append(s.Rules.Allow, e.Pattern)
		}
	}
	return nil
}

// place returns the file and line of a pattern.
func (in *Input) place(pattern int) string {
	l, entry := in.entry(pattern)
	return fmt.Sprintf("%s:%d", l.Name, l.Entries[entry].Line)
}

// entry returns the list that holds a pattern, and its index there.
func (in *Input) entry(pattern int) (*list.List, int) {
	lists := in.Lists
	for pattern >= len(lists[0].Entries) {
		pattern, lists = pattern-len(lists[0].Entries), lists[1:]
	}
	return lists[0], pattern
}

// phrasePlace returns the file and line of an allowed phrase.
func (in *Input) phrasePlace(phrase int) string {
	if in.Allow == nil { // The spec came with its phrases.
		return fmt.Sprintf("Rules.Allow[%d]", phrase)
	}
	return fmt.Sprintf("%s:%d", in.Allow.Name, in.Allow.Entries[phrase].Line)
}
