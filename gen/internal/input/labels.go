package input

import (
	"fmt"
	"maps"
	"slices"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

type patternLabel struct {
	pattern int
	label   string
}

// addLabel gives a pattern one more label, and reports whether it lacked it.
func (in *Input) addLabel(pattern int, label string) bool {
	s, key := in.Spec, patternLabel{pattern, label}
	if label == "" || in.added[key] {
		return false
	}
	s.Labels = append(s.Labels, make([]string, len(s.Patterns)-len(s.Labels))...)
	switch s.Labels[pattern] {
	case label:
		return false
	case "":
		s.Labels[pattern] = label
	default:
		if s.MoreLabels == nil {
			s.MoreLabels, in.added = map[int][]string{}, map[patternLabel]bool{}
		}
		s.MoreLabels[pattern], in.added[key] = append(s.MoreLabels[pattern], label), true
	}
	return true
}

// takeMoreLabels takes the further labels of the list that was added last, or warns that they are left out.
func (in *Input) takeMoreLabels(l *list.List) {
	entries := slices.Sorted(maps.Keys(l.MoreLabels))
	if len(entries) > 0 && !in.Spec.Methods.Has(spec.Labels) {
		e := l.Entries[entries[0]]
		in.Warn(wording.Errorf("%s:%d: %s has several labels, and only the first is used (entries like it: %d); a matcher keeps them all with {labels|Labels} in {-methods}",
			l.Name, e.Line, ucd.Excerpt(e.Pattern), len(entries)))
		return
	}
	for _, entry := range entries {
		for _, label := range l.MoreLabels[entry] {
			in.addLabel(len(in.Spec.Patterns)-len(l.Entries)+entry, label)
		}
	}
}

// CheckValues refuses a label that is no expression of the value type, or names something that the package lacks.
func (in *Input) CheckValues(lacks func(name string) bool) error {
	s := in.Spec
	if s.ValueType == "" {
		return nil
	}
	checked := map[string]bool{"": true}
	check := func(label string) error {
		if checked[label] {
			return nil
		}
		checked[label] = true
		v, err := s.Value(label)
		if err != nil || lacks == nil {
			return err
		}
		if i := slices.IndexFunc(v.Names, lacks); i >= 0 {
			return fmt.Errorf("the label names %s, which package %s does not declare; declare it, or put the label in quotes if it is a string", ucd.Excerpt(v.Names[i]), s.Package)
		}
		return nil
	}
	for _, l := range in.Lists {
		for i, e := range l.Entries {
			for _, label := range append([]string{e.Label}, l.MoreLabels[i]...) {
				if err := check(label); err != nil {
					return fmt.Errorf("%s:%d: %w", l.Name, e.Line, err)
				}
			}
		}
	}
	return nil
}
