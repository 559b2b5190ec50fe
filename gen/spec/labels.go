package spec

import (
	"errors"
	"fmt"
	"maps"
	"slices"
)

// LabelsOf returns the label of pattern i followed by its MoreLabels, or nil if it has no label.
func (s *Spec) LabelsOf(i int) []string {
	if len(s.Labels) == 0 || s.Labels[i] == "" {
		return nil
	}
	return append([]string{s.Labels[i]}, s.MoreLabels[i]...)
}

func (s *Spec) checkLabels() error {
	if len(s.Labels) > 0 && len(s.Labels) != len(s.Patterns) {
		return fmt.Errorf("Spec.Labels has %d labels for %d patterns; give one for each, or none", len(s.Labels), len(s.Patterns))
	}
	if len(s.MoreLabels) > 0 && !s.Methods.Has(Labels) {
		return errors.New("only the method Labels gives the labels in Spec.MoreLabels; add it to Spec.Methods, or leave them out")
	}
	for _, i := range slices.Sorted(maps.Keys(s.MoreLabels)) {
		if i < 0 || i >= len(s.Labels) || s.Labels[i] == "" || slices.Contains(s.MoreLabels[i], "") {
			return fmt.Errorf("pattern %d has Spec.MoreLabels but no first label, or an empty one; put the first in Spec.Labels, and drop empty ones", i)
		}
	}
	return nil
}
