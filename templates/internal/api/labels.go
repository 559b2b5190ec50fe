package api

import (
	"iter"

	"github.com/dictgen/dictgen/templates/internal/list"
)

// Settings are those of this package.
type Settings struct {
	ContainsByPrefixes bool // in a short text, the prefilter finds exactly the patterns

	AnyLabel, AnyMoreLabels bool

	// Labels gives each label once.
	Labels []string
	// LabelOf gives the place of each pattern's label.
	LabelOf []int
	// MoreLabels gives the places of the labels after each pattern's first.
	MoreLabels []int
	// MoreStarts gives where each pattern's further labels begin.
	MoreStarts []int

	ValueType string
	Values    []Value // by the place of a label; the empty one's is zero
}

// Plan has their values.
var Plan Settings

// Value is the type that -value-type names.
//
//dictgen:setting ValueType
type Value = int

// Label returns the label of pattern i. It panics if i is out of range.
func (Matcher) Label(i int) string { return Plan.Labels[Plan.LabelOf[i]] }

// Labels yields the labels of pattern i, in order. It panics if i is out of range.
func (Matcher) Labels(i int) iter.Seq[string] {
	if Plan.AnyLabel {
		first := Plan.Labels[Plan.LabelOf[i]]
		return func(yield func(string) bool) {
			if Plan.AnyMoreLabels {
				more := first != "" && yield(first)
				for at := Plan.MoreStarts[i]; more && at < Plan.MoreStarts[i+1]; at++ {
					more = yield(Plan.Labels[Plan.MoreLabels[at]])
				}
			} else if first != "" {
				yield(first)
			}
		}
	} else {
		_ = list.Plan.Patterns[i]
		return func(func(string) bool) {}
	}
}

// Value returns the value of pattern i's label, or zero if it has none. It panics if i is out of range.
func (Matcher) Value(i int) Value {
	if Plan.AnyLabel {
		return Plan.Values[Plan.LabelOf[i]]
	} else {
		_ = list.Plan.Patterns[i]
		return Plan.Values[0]
	}
}
