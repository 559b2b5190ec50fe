package record

import (
	"fmt"
	"go/format"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// maxValues is how many distinct labels have their values checked. docs/command.md states it.
const maxValues = 4096

// patternDigest sums up the entries as the template's dictTestPatterns does.
func patternDigest(s *spec.Spec) uint64 {
	listed := make([]string, 0, len(s.Patterns)+len(s.Labels))
	for i, pattern := range s.Patterns {
		if listed = append(listed, pattern); len(s.Labels) > 0 {
			listed = append(listed, s.Labels[i])
		}
		if s.Methods.Has(spec.Labels) {
			listed = append(listed, fmt.Sprintf("%x", s.LabelsOf(i)))
		}
	}
	return matcher.Digest(listed)
}

// addValues appends a function that gives the values by their labels. It comes after
// the specializer, which would take the user's names for the template's.
func (r *recording) addValues(test *specialize.Result, function string) error {
	labels := slices.Compact(slices.Sorted(slices.Values(r.Labels)))
	var entries strings.Builder
	for _, i := range slices.Sorted(slices.Values(draw(labels, maxValues))) {
		if labels[i] == "" {
			continue
		}
		v, err := r.Value(labels[i])
		if err != nil {
			return err
		}
		fmt.Fprintf(&entries, "%s: %s,\n", ucd.Quote(labels[i]), v.Code)
	}
	code, err := format.Source(fmt.Appendf(nil, "\nfunc %s() map[string]%s {\nreturn map[string]%[2]s{\n%s}\n}\n", function, r.ValueType, &entries))
	test.Content, test.Declared = append(test.Content, code...), append(test.Declared, function)
	return err
}
