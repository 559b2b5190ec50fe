package suite

import (
	"slices"

	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/naive"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
)

// planEdit adds ten words of another list, and removes ten of the list's own.
func planEdit(p *plan) {
	table := p.table("Edit", "MB/s iterating `All` with `-match longest`, and microseconds for `Edit` with 10 and 100 words each added and removed.",
		"workload", "All", "edited", "edited / All", "10 words", "100 words")
	others := p.pick("long-words", "words-100").Patterns
	for _, list := range []string{"words-100", "words-5000"} {
		name, w := "edit "+list, p.pick(list, list)
		p.row(name, func() func() error {
			m := p.need(withMethods(w, "all", "edit"))
			return func() error {
				edited := w
				add, remove := spread(others, 10), spread(w.Patterns, 10)
				edited.Patterns = slices.DeleteFunc(slices.Clone(w.Patterns), func(pattern string) bool { return slices.Contains(remove, pattern) })
				edited.Patterns = append(edited.Patterns, add...)
				before, after := naive.Search(w.Patterns, w.Text, w.Fold), naive.Search(edited.Patterns, w.Text, w.Fold)
				all := m.Edit(add, remove)
				trials := []*measure.Trial{
					iterate(m, w.Text, before.Count("longest")),
					{Name: name, Pass: func() int { return all(w.Text) }, Want: after.Count("longest"), Size: len(w.Text)},
				}
				for _, n := range []int{10, 100} {
					add, remove := spread(others, n), spread(w.Patterns, n)
					trials = append(trials, &measure.Trial{Name: name, Pass: func() int { return m.Edit(add, remove)(nil) }, Size: 1})
				}
				if err := measure.Race(p.Time, trials...); err != nil {
					return err
				}
				table.Add(name, report.Number(trials[0].Speed()), report.Number(trials[1].Speed()), report.Ratio(trials[1].Speed()/trials[0].Speed()),
					report.Number(1/trials[2].Speed()), report.Number(1/trials[3].Speed()))
				return nil
			}
		})
	}
}

// spread returns n patterns from all through a list.
func spread(patterns []string, n int) (some []string) {
	for i := range n {
		some = append(some, patterns[i*len(patterns)/n])
	}
	return some
}
