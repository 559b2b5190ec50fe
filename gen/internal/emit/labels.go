package emit

import (
	"slices"

	"github.com/dictgen/dictgen/gen/internal/pack"
)

// distinctLabels returns each label once, in the order that gives them their places.
func (e *emitter) distinctLabels() []string {
	labels := slices.Clone(e.Labels)
	for _, more := range e.MoreLabels {
		labels = append(labels, more...)
	}
	slices.Sort(labels)
	return slices.Compact(labels)
}

func (e *emitter) bindLabels() {
	e.Bools(map[string]bool{"anyLabel": len(e.Labels) > 0, "anyMoreLabels": false})
	if e.ValueType != "" {
		e.Code("valueType", e.ValueType)
		e.Apply("values", func(place string) string { return e.tables.Name.Private("ValueAt") + "(" + place + ")" })
	}
	if len(e.Labels) == 0 {
		return
	}
	labels := e.distinctLabels()
	places := func(of []string) []uint64 {
		return pack.Values(len(of), func(i int) int {
			place, _ := slices.BinarySearch(labels, of[i])
			return place
		})
	}
	e.Apply("labels", e.tables.Texts("Labels", "gives each label once.", labels).At)
	e.Apply("labelOf", e.tables.Column("LabelOf", "gives the place of each pattern's label.", places(e.Labels)).At)
	if len(e.MoreLabels) == 0 {
		return
	}
	var more []string
	starts := make([]uint64, len(e.Patterns)+1)
	for i := range e.Patterns {
		more = append(more, e.MoreLabels[i]...)
		starts[i+1] = uint64(len(more))
	}
	if len(more) > 0 {
		e.Bools(map[string]bool{"anyMoreLabels": true})
		e.Apply("moreLabels", e.tables.Column("MoreLabels", "gives the places of the labels after each pattern's first.", places(more)).At)
		e.Apply("moreStarts", e.tables.Column("MoreStarts", "gives where each pattern's further labels begin.", starts).At)
	}
}
