// Package overlay lays a list that differs at run time over the compiled one. It drops the occurrences
// of the patterns that are gone, renumbers those that have moved, and adds those of the patterns that are new.
package overlay

import (
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/templates/internal/engine"
	"github.com/dictgen/dictgen/templates/internal/engine/dynamic"
	"github.com/dictgen/dictgen/templates/internal/engine/interpreted"
	"github.com/dictgen/dictgen/templates/internal/engine/normalized"
	"github.com/dictgen/dictgen/templates/internal/list"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// Settings are those of this package.
type Settings struct {
	Active          bool // some method makes such a list
	HasEdit, HasFor bool
	HasShadowed     bool
	KeepsOrigins    bool // some method asks which compiled pattern a given one is
	Separates       bool // -match takes the matches of each expression as if it were alone

	// Shadowed is 1 for each pattern that repeats an earlier one, or differs from it only in its stars.
	Shadowed []int
}

// Plan has their values.
var Plan Settings

// Edits is how a list differs from the compiled one. A nil one is the compiled list.
type Edits struct {
	kept    int          // the numbers before this are those of the compiled list
	given   []string     // the patterns that have the numbers after those
	removed map[int]bool // of the kept ones
	numbers []int32      // if none is kept, what each compiled pattern has become, or Unwanted
	origins []int32      // and the compiled pattern that each given one is, or -1

	adds        bool // some pattern needs a search of its own
	usesNone    bool // no compiled pattern is of use
	trie        *dynamic.Trie
	keys        *normalized.Added
	expressions []*interpreted.Expression // in order
}

// Edit returns the compiled list less remove, and then plus add.
func Edit(add, remove []string) (Edits, error) {
	e := Edits{kept: list.Plan.Count, given: slices.Clone(add), removed: map[int]bool{}}
	for _, pattern := range remove {
		if err := e.remove(pattern); err != nil {
			return Edits{}, err
		}
	}
	var fresh []int
	for k := range add {
		if engine.Plan.Regex || !e.keeps(add[k]) {
			fresh = append(fresh, k)
		}
	}
	err := e.compile(fresh)
	e.keepEmoji()
	return e, err
}

// For returns a list as it differs from the compiled one.
func For(patterns []string) (Edits, error) {
	e := Edits{given: slices.Clone(patterns), numbers: make([]int32, list.Plan.Count), usesNone: true}
	if Plan.KeepsOrigins {
		e.origins = make([]int32, len(patterns))
	}
	for i := range e.numbers {
		e.numbers[i] = occurrence.Unwanted
	}
	var index patternIndex
	var fresh []int
	for k, pattern := range patterns {
		origin, searched := index.find(pattern)
		if Plan.KeepsOrigins {
			e.origins[k] = int32(origin)
		}
		if searched >= 0 && e.numbers[searched] == occurrence.Unwanted {
			e.numbers[searched], e.usesNone = int32(k), false
		} else if searched < 0 || engine.Plan.Regex { // only a repeat of an expression can match
			fresh = append(fresh, k)
		}
	}
	err := e.compile(fresh)
	e.keepEmoji()
	return e, err
}

// compile prepares the search for those of the given patterns that the compiled list does not find.
func (e *Edits) compile(fresh []int) error {
	if e.adds = len(fresh) > 0; !e.adds {
		return nil
	}
	if engine.Plan.Regex {
		return e.addExpressions(fresh)
	}
	var patterns []string
	var numbers []int
	seen := map[string]bool{}
	for _, k := range fresh {
		key, err := keyOf(e.given[k])
		if err != nil {
			return patternError(e.firstGiven()+k, err)
		}
		if !seen[key] {
			patterns, numbers, seen[key] = append(patterns, e.given[k]), append(numbers, e.firstGiven()+k), true
		}
	}
	return e.addLiterals(patterns, numbers)
}

func patternError(number int, err error) error { return fmt.Errorf("pattern %d: %w", number, err) }

func (e *Edits) addExpressions(fresh []int) error {
	for _, k := range fresh {
		x, err := interpreted.Compile(e.given[k], e.firstGiven()+k)
		if err != nil {
			return patternError(e.firstGiven()+k, err)
		}
		e.expressions = append(e.expressions, x)
	}
	return nil
}

func (e *Edits) addLiterals(patterns []string, numbers []int) (err error) {
	if engine.Plan.Normalized {
		if Plan.HasFor {
			for i := range numbers { // the engine numbers them after the compiled patterns
				numbers[i] += list.Plan.Count - e.firstGiven()
			}
		}
		e.keys, err = normalized.NewAdded(patterns, numbers)
		return err
	}
	if list.Plan.HasStems {
		for i := range patterns {
			patterns[i], _ = list.CutStars(patterns[i])
		}
	}
	e.trie = dynamic.NewTrie(patterns, numbers)
	return nil
}

// keepEmoji has the search keep the emoji that the edited list holds, and no others.
//
//dictgen:inline
func (e *Edits) keepEmoji() {
	if engine.Plan.Normalized && normalized.Plan.TakesEmoji {
		var emoji []rune
		for i := range e.Len() {
			if i >= e.firstGiven() || normalized.Plan.Emoji != "" && !e.removed[i] {
				emoji = normalized.AppendEmoji(emoji, e.Pattern(i))
			}
		}
		e.keys = normalized.WithEmoji(e.keys, emoji)
		e.adds = e.keys != nil
	}
}

// number returns the number in the edited list of a pattern that the engine has found, or Unwanted.
func (e *Edits) number(pattern int) int {
	if e == nil {
		return pattern
	}
	if engine.Plan.Normalized && Plan.HasFor && pattern >= list.Plan.Count {
		return pattern - list.Plan.Count + e.firstGiven()
	}
	if Plan.HasFor && (!Plan.HasEdit || e.numbers != nil) {
		return int(e.numbers[pattern])
	}
	if e.removed[pattern] {
		return occurrence.Unwanted
	}
	return pattern
}

// firstGiven returns the number of the first pattern that was given at run time.
//
//dictgen:inline
func (e *Edits) firstGiven() int {
	if Plan.HasEdit {
		return e.kept
	}
	return 0
}

// Len returns the length of the edited list.
//
//dictgen:inline
func (e *Edits) Len() int { return e.firstGiven() + len(e.given) }

// Pattern returns one of the edited list.
func (e *Edits) Pattern(i int) string {
	if Plan.HasEdit && i < e.firstGiven() {
		return list.Plan.Patterns[i]
	}
	return e.given[i-e.firstGiven()]
}

// Origin returns the compiled pattern that one of the edited list is, or -1. It panics if i is out of range.
func (e *Edits) Origin(i int) int {
	if Plan.HasFor && e.origins != nil {
		return int(e.origins[i])
	}
	if _ = e.Pattern(i); i < e.firstGiven() {
		return i
	}
	return -1
}

// AddedExpression returns the one that has a number.
func (e *Edits) AddedExpression(number int) *interpreted.Expression {
	i, _ := slices.BinarySearchFunc(e.expressions, number, func(x *interpreted.Expression, number int) int { return x.Number - number })
	return e.expressions[i]
}

// StemOf returns the stem of a pattern in the edited list.
//
//dictgen:inline
func StemOf(e *Edits, pattern int) int {
	if Plan.Active && list.Plan.HasStems && e != nil && pattern >= e.firstGiven() {
		_, stem := list.CutStars(e.given[pattern-e.firstGiven()])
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
