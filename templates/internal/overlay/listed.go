package overlay

import (
	"errors"

	"github.com/dictgen/dictgen/templates/internal/engine"
	"github.com/dictgen/dictgen/templates/internal/engine/ahocorasick"
	"github.com/dictgen/dictgen/templates/internal/engine/dynamic"
	"github.com/dictgen/dictgen/templates/internal/engine/normalized"
	"github.com/dictgen/dictgen/templates/internal/list"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// patternIndex finds patterns in the compiled list. It is quickest if they come in its order.
type patternIndex struct {
	next   int            // the one after the last that was found
	places map[string]int // of the expressions, once one has come out of order
}

// find returns the compiled pattern whose labels a pattern has, and the one whose search finds it. Either may be -1.
func (x *patternIndex) find(pattern string) (origin, searched int) {
	origin, searched = x.next, x.next
	if exact := x.next < list.Plan.Count && list.Plan.Patterns[x.next] == pattern; !exact || isShadowed(origin) {
		var ok bool
		if searched, ok = x.lookUp(pattern); !ok {
			return -1, -1
		}
		if !Plan.HasShadowed || !exact {
			origin = searched
		}
	}
	if x.next = origin + 1; isShadowed(searched) {
		// The compiled search gives two patterns that have one span in its own order.
		return origin, -1
	}
	return origin, searched
}

//dictgen:inline
func isShadowed(pattern int) bool { return Plan.HasShadowed && Plan.Shadowed[pattern] != 0 }

//dictgen:inline
func (x *patternIndex) lookUp(pattern string) (number int, ok bool) {
	if !engine.Plan.Regex {
		return listed(pattern)
	}
	if x.places == nil {
		x.places = make(map[string]int, list.Plan.Count)
		for i := list.Plan.Count - 1; i >= 0; i-- {
			x.places[list.Plan.Patterns[i]] = i
		}
	}
	number, ok = x.places[pattern]
	return number, ok
}

// remove takes away the compiled patterns that one repeats.
func (e *Edits) remove(pattern string) error {
	if engine.Plan.Regex {
		for i := range list.Plan.Count {
			if list.Plan.Patterns[i] == pattern {
				e.removed[i] = true
			}
		}
		return nil
	}
	if number, isListed := listed(pattern); isListed {
		e.removed[number] = true
	}
	_, err := keyOf(pattern)
	return err
}

// keeps reports whether a literal repeats one of the compiled list that has not been removed.
func (e *Edits) keeps(pattern string) bool {
	number, isListed := listed(pattern)
	return isListed && !e.removed[number]
}

// keyOf returns a string that is the same for a pattern and its repeats.
//
//dictgen:inline
func keyOf(pattern string) (string, error) {
	if engine.Plan.Normalized {
		return normalized.KeyOf(pattern)
	}
	if pattern == "" {
		return "", errors.New("a pattern is empty; leave it out")
	}
	if list.Plan.HasStems && (pattern == "*" || pattern == "**") {
		return "", errors.New("a pattern has nothing but its stars; leave it out")
	}
	return dynamic.FoldedKey(pattern), nil
}

// listed returns the compiled pattern that one repeats.
//
//dictgen:inline
func listed(pattern string) (number int, ok bool) {
	if engine.Plan.Normalized {
		return normalized.Listed(pattern)
	}
	var stem int
	if list.Plan.HasStems && pattern != "" {
		pattern, stem = list.CutStars(pattern)
	}
	ahocorasick.EachPrefix(pattern, func(m occurrence.Match) bool {
		if m.End == len(pattern) && (!list.Plan.HasStems || list.StemOf(m.Pattern) == stem) {
			number, ok = m.Pattern, true
		}
		return !ok
	})
	return number, ok
}
