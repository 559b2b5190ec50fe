package list

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/wording"
)

const (
	maxOffers       = 12
	maxNamedMembers = 30 // the members of a larger object are offered as *
)

// An offer is a path that leads to strings.
type offer struct {
	path, noun, example string
	count               int
}

// A survey finds the offers of a tree.
type survey struct {
	offers []offer
	places map[[2]string]int // by path and noun
}

// offerPaths words the remedy for a missing or wrong path.
func (p *parser) offerPaths(flag string, root *node) error {
	s := survey{places: map[[2]string]int{}}
	s.scan(root, "", false)
	if len(s.offers) == 0 {
		return wording.Errorf("no path for %v leads to strings, so add some", wording.Setting(flag))
	}
	// Strings are likelier to be the list than keys are.
	slices.SortStableFunc(s.offers, func(a, b offer) int { return cmp.Or(cmp.Compare(b.noun, a.noun), b.count-a.count) })
	var parts []string
	for _, o := range s.offers[:min(len(s.offers), maxOffers)] {
		if o.count > 1 {
			o.noun += "s"
		}
		parts = append(parts, fmt.Sprintf("%q (%d %s, such as %s)", cmp.Or(strings.TrimPrefix(o.path, "."), "."), o.count, o.noun, excerpt(o.example)))
	}
	if more := len(s.offers) - maxOffers; more > 0 {
		parts = append(parts, fmt.Sprintf("and %d more", more))
	}
	return wording.Errorf("%v {with|to} one of these paths: %s", wording.Setting("give "+flag), strings.Join(parts, ", "))
}

func (s *survey) scan(n *node, at string, inArray bool) {
	switch n.kind {
	case stringNode:
		s.count(at, "string", n.text)
	case arrayNode:
		for _, item := range n.items {
			s.scan(item, at, true)
		}
	}
	for key, value := range n.members {
		if n.kind == objectNode && !inArray && key.kind == stringNode {
			s.count(at, "key", key.text)
		}
		step := key.text
		many := n.kind == objectNode && len(n.items) > 2*maxNamedMembers
		if many || step == "" || len(step) > maxExcerptRunes || strings.Contains(step, ".") {
			step = eachMember
		}
		s.scan(value, at+"."+step, inArray)
	}
}

func (s *survey) count(at, noun, example string) {
	i, ok := s.places[[2]string{at, noun}]
	if !ok {
		i = len(s.offers)
		s.places[[2]string{at, noun}] = i
		s.offers = append(s.offers, offer{path: at, noun: noun, example: example})
	}
	s.offers[i].count++
}
