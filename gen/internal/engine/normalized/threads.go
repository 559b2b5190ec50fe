package normalized

import (
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/automaton"
)

const (
	// maxThreads keeps a search's three sets of threads, each with room for a step, under 128 KB of stack.
	maxThreads = 400
	// spareThreads are for the patterns that Edit adds.
	spareThreads = 128
)

// A unit is a letter with the marks after it. Look-alikes count as the same letter.
type unit struct {
	letter rune
	marks  string
}

// A group is the set of places in the keys that are reached by the same sequence of units. If
// patterns stretch, a run of one unit counts once.
type group struct {
	parent, link int // link is the group of the longest ending of those units
	last         unit
	places       int
	pattern      int // one that has such a place
}

type groupEdge struct {
	from int
	on   unit
}

// countThreads sets Threads, the most readings that can be alive together, or fails if that is over
// the limit. The readings of one start lie in one group. Those of several starts lie in groups
// whose sequences are suffixes of each other, as on a chain of failure links.
func (t *tables) countThreads(streams bool) error {
	groups, edges, byDepth := t.groups()
	for _, level := range byDepth {
		for _, i := range level {
			g := &groups[i]
			for from := g.parent; from != 0 && g.link == 0; {
				from = groups[from].link
				g.link = edges[groupEdge{from, g.last}]
			}
			if t.Stretches || t.ByEnd {
				g.places += groups[g.link].places
			}
			if t.Threads = max(t.Threads, g.places); t.Threads > maxThreads {
				return &automaton.PatternError{Pattern: g.pattern, Err: fmt.Errorf(
					"a text could be read as parts of this pattern, or of others like it, in over %d ways at once, which is the limit; shorten it, or remove those that differ only in look-alikes or repeats", maxThreads)}
			}
		}
	}
	t.Threads = max(t.Threads, groups[0].places)
	if len(t.optional) > 0 {
		t.Threads *= 2 // a reading may have dropped the last cluster, or not
	}
	if t.edits {
		t.Threads += spareThreads
	}
	if streams && t.Stretches && t.KeepsMarks {
		// Until a letter's marks have come, each reading may both stay and go on.
		t.Threads += (t.Threads + 1) / 2
	}
	return nil
}

func (t *tables) groups() (groups []group, edges map[groupEdge]int, byDepth [][]int) {
	groups, edges = []group{{places: sections}}, map[groupEdge]int{}
	depths, droppable := []int{0}, t.optionalLetters() // a text may have any number of those between two other letters
	after := func(from int, u unit) int {
		if t.Stretches && from != 0 && groups[from].last == u || slices.Contains(droppable, u.letter) {
			return from
		}
		edge := groupEdge{from, u}
		if edges[edge] == 0 {
			depth := depths[from]
			if depth == len(byDepth) {
				byDepth = append(byDepth, nil)
			}
			edges[edge], byDepth[depth] = len(groups), append(byDepth[depth], len(groups))
			groups, depths = append(groups, group{parent: from, last: u}), append(depths, depth+1)
		}
		return edges[edge]
	}
	var before key
	for _, k := range t.Keys {
		from, at, shared := 0, 0, k.section == before.section
		var u unit
		for i, p := range k.pieces {
			if p.Mark {
				u.marks += string(p.Letter)
			} else {
				from, u = at, unit{letter: t.skeletonLetter(p, -1)}
			}
			at = after(from, u)
			if shared = shared && i < len(before.pieces) && before.pieces[i].Letter == p.Letter; !shared {
				groups[at].places++
				groups[at].pattern = k.Pattern
			}
		}
		before = k
	}
	return groups, edges, byDepth
}
