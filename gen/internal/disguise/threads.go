package disguise

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton"
)

const (
	// maxThreads keeps a search's three sets of threads, each with room for a step, under 128 KB of stack.
	maxThreads = 400
	// SpareThreads are for the patterns that Edit adds.
	SpareThreads = 128
)

// A group is the places in the keys that have one sketch up to them.
type group struct {
	parent, link int // link is the group of the longest ending of that sketch
	letter       rune
	places       int
	pattern      int // one that has such a place
}

type groupEdge struct {
	from   int
	letter rune
}

// countThreads bounds the readings that are alive together. Those of one start lie in
// one group, and those of several starts in groups whose sketches end each other.
func (t *Tables) countThreads() error {
	groups, edges, byDepth := t.groups()
	for _, level := range byDepth {
		for _, i := range level {
			g := &groups[i]
			for from := g.parent; from != 0 && g.link == 0; {
				from = groups[from].link
				g.link = edges[groupEdge{from, g.letter}]
			}
			if t.Loops || t.ByEnd {
				g.places += groups[g.link].places
			}
			if t.Threads = max(t.Threads, g.places); t.Threads > maxThreads {
				return &automaton.PatternError{Pattern: g.pattern, Err: fmt.Errorf(
					"a text could be read as parts of this pattern, or of others like it, in over %d ways at once, which is the limit; shorten it, or remove those that differ only in look-alikes or repeats", maxThreads)}
			}
		}
	}
	if t.Threads = max(t.Threads, groups[0].places); t.edits {
		t.Threads += SpareThreads
	}
	return nil
}

func (t *Tables) groups() (groups []group, edges map[groupEdge]int, byDepth [][]int) {
	groups, edges = []group{{places: sections}}, map[groupEdge]int{}
	var before Key
	for _, k := range t.Keys {
		at, depth, shared := 0, 0, k.section == before.section
		last := rune(-1)
		for i, p := range k.pieces {
			if letter := t.sketchLetter(p, last); letter >= 0 {
				edge := groupEdge{at, letter}
				if edges[edge] == 0 {
					if depth == len(byDepth) {
						byDepth = append(byDepth, nil)
					}
					edges[edge], byDepth[depth] = len(groups), append(byDepth[depth], len(groups))
					groups = append(groups, group{parent: at, letter: letter})
				}
				at, depth, last = edges[edge], depth+1, letter
			}
			if shared = shared && i < len(before.pieces) && before.pieces[i].Letter == p.Letter; !shared {
				groups[at].places++
				groups[at].pattern = k.Pattern
			}
		}
		before = k
	}
	return groups, edges, byDepth
}
