package emit

import (
	"slices"

	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/setting"
)

// distinctLabels returns each label once, sorted. Generated tables refer to a label by its index
// here.
func (e *emitter) distinctLabels() []string {
	labels := slices.Clone(e.Labels)
	for _, more := range e.MoreLabels {
		labels = append(labels, more...)
	}
	slices.Sort(labels)
	return slices.Compact(labels)
}

func (e *emitter) bindLabels() {
	s, labels := &e.API, e.distinctLabels()
	places := func(of []string) []int {
		return pack.Values(len(of), func(i int) int {
			place, _ := slices.BinarySearch(labels, of[i])
			return place
		})
	}
	e.Flag(&s.AnyLabel, len(e.Labels) > 0)
	e.Texts(&s.Labels, labels)
	e.Column(&s.LabelOf, places(e.Labels))

	var more []string
	starts := []int{0}
	for i := 0; i < len(e.Patterns) && len(e.MoreLabels) > 0; i++ {
		more = append(more, e.MoreLabels[i]...)
		starts = append(starts, len(more))
	}
	e.Flag(&s.AnyMoreLabels, len(more) > 0)
	e.Column(&s.MoreLabels, places(more))
	e.Column(&s.MoreStarts, starts)

	setting.Give(e.Binder, &s.ValueType, e.ValueType, setting.Source{Code: e.ValueType})
	setting.Give(e.Binder, &s.Values, make([]int, len(labels)+1), setting.Source{
		Index: func(place string) string { return e.Binder.Name("ValueAt") + "(" + place + ")" },
	})
}
