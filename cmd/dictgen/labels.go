package main

import (
	"fmt"
	"maps"
	"slices"

	"github.com/dictgen/dictgen/cmd/dictgen/internal/printable"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/target"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

type patternLabel struct {
	pattern int
	label   string
}

// addLabel gives a pattern one more label, and reports whether it lacked it.
func (in *input) addLabel(s *spec.Spec, pattern int, label string) bool {
	key := patternLabel{pattern, label}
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

// takeMoreLabels takes the further labels of the list that was read last, or warns that they are left out.
func (j *job) takeMoreLabels(in *input, l *list.List) {
	entries := slices.Sorted(maps.Keys(l.MoreLabels))
	if len(entries) > 0 && !j.spec.Methods.Has(spec.Labels) {
		e := l.Entries[entries[0]]
		j.console.warn(fmt.Sprintf("%s:%d: %s has several labels, and only the first is used (entries like it: %d); a matcher keeps them all with labels in -methods",
			l.Name, e.Line, printable.Excerpt(e.Pattern), len(entries)))
		return
	}
	for _, entry := range entries {
		for _, label := range l.MoreLabels[entry] {
			in.addLabel(&j.spec, len(j.spec.Patterns)-len(l.Entries)+entry, label)
		}
	}
}

// checkValues refuses a -value-type, or a label, that the package could not compile.
func (j *job) checkValues(in *input, pkg *target.Package) error {
	s := &j.spec
	if s.ValueType == "" {
		return nil
	}
	lacks := pkg.Lacks()
	if lacks(s.ValueType) {
		return fmt.Errorf("%s: package %s does not declare %s; declare the type, or correct -value-type", pkg.Dir, s.Package, s.ValueType)
	}
	checked := map[string]bool{"": true}
	check := func(label string) error {
		if checked[label] {
			return nil
		}
		checked[label] = true
		v, err := s.Value(label)
		if i := slices.IndexFunc(v.Names, lacks); err == nil && i >= 0 {
			return fmt.Errorf("the label names %s, which package %s does not declare; declare it, or put the label in quotes if it is a string", printable.Excerpt(v.Names[i]), s.Package)
		}
		return err
	}
	for _, l := range in.lists {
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
