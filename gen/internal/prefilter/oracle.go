package prefilter

import (
	"cmp"
	"slices"

	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/doublearray"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/spec"
)

// An Oracle is the factor oracle of the patterns' first bytes, read backwards (Allauzen, Crochemore and Raffinot).
// It accepts all their parts and a few other strings, with no more states than their trie.
type Oracle struct {
	Window  int
	Classes [256]int // bytes that can stand in one place of a pattern share a class; 0 is for those in none
	Symbols int
	States  [][]doublearray.Edge // as in a [doublearray.Acyclic]
}

// tryOracle acts only under -strategy backward, since an oracle beat the hashing prefilters on no
// list that was measured.
func (c *chooser) tryOracle() {
	if c.Strategy != spec.Backward {
		return
	}
	p := cmp.Or(c.long, c.prefixes)
	// An oracle has up to twice as many edges as states.
	each := pack.Size{Source: 18 * len(p.all), Data: 6 * len(p.all)}
	window := min(p.shortest, max(4, min(c.MaxSize.Source/each.Source, c.MaxSize.Data/each.Data)))
	c.try(&Prefilter{
		Oracle: newOracle(p.all, window), Size: pack.Size{Source: window * each.Source, Data: window * each.Data},
		Candidates: fewCandidates + 1, Cost: byteCost + 60*cycle/Cost(window),
	})
}

func newOracle(patterns []prefix, window int) *Oracle {
	o := &Oracle{Window: window}
	o.classify(patterns)
	words := make([][]fsm.Symbol, len(patterns))
	for i, pattern := range patterns {
		for _, set := range slices.Backward(pattern.sets[:window]) {
			words[i] = append(words[i], fsm.Symbol(o.Classes[set.bytes[0]]))
		}
	}
	trie := fsm.Trie(words, o.Symbols)
	edges, supply := make([][]doublearray.Edge, trie.Len()), make([]fsm.State, trie.Len())
	for state := trie.Start; int(state) < trie.Len(); state++ {
		symbols, children := trie.Edges(state)
		for i, child := range children {
			edges[state] = append(edges[state], doublearray.Edge{Symbol: symbols[i], To: child})
		}
	}
	// A state's supply link is the oracle's counterpart of a failure link. For each new state,
	// follow the links from its parent, and give an edge to the new state to each state that lacks
	// one for its symbol.
	for state := trie.Start; int(state) < trie.Len(); state++ {
		symbols, children := trie.Edges(state)
		for i, child := range children {
			supply[child] = trie.Start
			for down := supply[state]; down != 0; down = supply[down] {
				if at := slices.IndexFunc(edges[down], func(e doublearray.Edge) bool { return e.Symbol == symbols[i] }); at >= 0 {
					supply[child] = edges[down][at].To
					break
				}
				edges[down] = append(edges[down], doublearray.Edge{Symbol: symbols[i], To: child})
			}
		}
	}
	o.renumber(edges)
	return o
}

func (o *Oracle) classify(patterns []prefix) {
	seen := map[*byteSet]bool{}
	for _, pattern := range patterns {
		for _, set := range pattern.sets[:o.Window] {
			if seen[set] {
				continue
			}
			seen[set] = true
			for _, b := range set.bytes {
				old := o.Classes[b]
				for other, class := range o.Classes {
					if other == int(b) || old != 0 && class == old {
						o.Classes[other] = len(seen)
					}
				}
			}
		}
	}
	used := slices.Compact(slices.Sorted(slices.Values(append(o.Classes[:], 0))))
	for b, class := range o.Classes {
		o.Classes[b] = slices.Index(used, class)
	}
	o.Symbols = len(used)
}

// renumber puts the start last, and merges all states that have no edges into state 0.
func (o *Oracle) renumber(edges [][]doublearray.Edge) {
	numbers := make([]fsm.State, len(edges))
	o.States = [][]doublearray.Edge{nil}
	for state, own := range slices.Backward(edges) {
		if len(own) > 0 {
			numbers[state], o.States = fsm.State(len(o.States)), append(o.States, own)
		}
	}
	for _, own := range o.States {
		for i := range own {
			own[i].To = numbers[own[i].To]
		}
		slices.SortFunc(own, func(a, b doublearray.Edge) int { return int(a.Symbol - b.Symbol) })
	}
}
