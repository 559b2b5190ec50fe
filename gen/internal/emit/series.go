package emit

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/pack"
)

// bindSeries adds the table that rules patterns out by four of their numbers, as far apart as the shortest allows. A long list gets fewer levels than 256.
func (e *emitter) bindSeries() {
	const places, fewestLevels = 4, 16
	words, shift := (len(e.Patterns)+63)/64, 0
	for 256>>shift > fewestLevels && words*places*256>>shift > pack.MaxArray/4 {
		shift++
	}
	levels, k, gap := 256>>shift, e.Rules.Distance, max(1, (e.Dict.Shortest-1)/(places-1))
	sets := make([]uint64, words*places*levels)
	for i, pattern := range e.Patterns {
		for back := 0; back < places && e.Dict.Words[i] != nil; back++ {
			low, high := 0, 255
			if at := len(pattern) - 1 - back*gap; at >= 0 {
				low, high = max(low, int(pattern[at])-k), min(high, int(pattern[at])+k)
			}
			for level := low >> shift; level <= high>>shift; level++ {
				sets[(i/64*places+back)*levels+level] |= 1 << (i % 64)
			}
		}
	}
	e.Apply("nearSets", e.tables.Words("NearSets", "gives, for each 64 patterns, each of four places and each level of a number, those that are near it there.", sets).At)
	e.Apply("series", e.patterns().At)
	e.Ints(map[string]int{"dictDistance": k, "seriesWords": words, "seriesLevels": levels, "seriesShift": shift, "seriesRow": places * levels, "seriesGap": gap})
	e.Bools(map[string]bool{"sumsErrors": e.Rules.Metric == automaton.Gamma, "hasShortSeries": e.Dict.Shortest < places})
}
