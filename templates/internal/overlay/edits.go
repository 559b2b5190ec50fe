// Package overlay lays a list that differs at run time over the compiled one. It drops the
// occurrences of the patterns that are gone, and adds those of the patterns that are new.
package overlay

import (
	"errors"
	"slices"

	"github.com/dictgen/dictgen/templates/internal/engine"
	"github.com/dictgen/dictgen/templates/internal/engine/ahocorasick"
	"github.com/dictgen/dictgen/templates/internal/engine/dynamic"
	"github.com/dictgen/dictgen/templates/internal/engine/normalized"
	"github.com/dictgen/dictgen/templates/internal/list"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// Settings are those of this package.
type Settings struct {
	Active bool // some method makes such a list
}

// Plan has their values.
var Plan Settings

// Edits is how a list differs from the compiled one. A nil one is the compiled list.
type Edits struct {
	Added   []string
	removed map[int]bool

	trie *dynamic.Trie // of the added patterns that can match, if there are any
	keys *normalized.Added
}

// Edit returns the compiled list less remove, and then plus add.
func Edit(add, remove []string) (Edits, error) {
	e := Edits{Added: slices.Clone(add), removed: map[int]bool{}}
	var fresh []string
	var numbers []int
	seen := map[string]bool{}
	for i, pattern := range slices.Concat(remove, add) {
		key, err := keyOf(pattern)
		if err != nil {
			return Edits{}, err
		}
		number, isListed := listed(pattern)
		if i < len(remove) && isListed {
			e.removed[number] = true
		} else if i >= len(remove) && (!isListed || e.removed[number]) && !seen[key] {
			fresh, numbers, seen[key] = append(fresh, pattern), append(numbers, list.Plan.Count+i-len(remove)), true
		}
	}
	err := e.compile(fresh, numbers)
	return e, err
}

// compile prepares the search for patterns that the compiled list lacks.
func (e *Edits) compile(patterns []string, numbers []int) (err error) {
	if engine.Plan.Normalized {
		e.keys, err = normalized.NewAdded(patterns, numbers)
	} else if len(patterns) > 0 {
		if list.Plan.HasStems {
			for i := range patterns {
				patterns[i], _ = list.CutStars(patterns[i])
			}
		}
		e.trie = dynamic.NewTrie(patterns, numbers)
	}
	return err
}

// keyOf returns a string that is the same for a pattern and its repeats.
//
//dictgen:inline
func keyOf(pattern string) (string, error) {
	if engine.Plan.Normalized {
		return normalized.KeyOf(pattern)
	}
	if pattern == "" {
		return "", errors.New("a pattern is empty; leave it out of the edit")
	}
	if list.Plan.HasStems && (pattern == "*" || pattern == "**") {
		return "", errors.New("a pattern has nothing but its stars; leave it out of the edit")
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
	if list.Plan.HasStems {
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

// StemOf returns the stem of a pattern in the edited list.
//
//dictgen:inline
func StemOf(e *Edits, pattern int) int {
	if Plan.Active && list.Plan.HasStems && pattern >= list.Plan.Count {
		_, stem := list.CutStars(e.Added[pattern-list.Plan.Count])
		return stem
	}
	return list.StemOf(pattern)
}

// Span returns the most bytes that an occurrence can have.
//
//dictgen:inline
func Span(e *Edits) int {
	if Plan.Active && e != nil && e.trie != nil {
		return max(occurrence.Plan.MaxSpan, e.trie.Longest)
	}
	return occurrence.Plan.MaxSpan
}
