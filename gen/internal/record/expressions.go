package record

import (
	"fmt"
	"regexp/syntax"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/automata"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

func parsed(s *spec.Spec, i int) *expression.Expression {
	e, _ := expression.Parse(s.Patterns[i], alphabet.Fold(s.Rules.Fold)) // the engine has read it
	return e
}

// example returns a text that expression i matches, or the expression itself if none does.
// Each variant is another. An odd one has rare characters and invalid bytes, where it can.
func example(s *spec.Spec, i, variant int) string {
	if text, ok := automata.Example(parsed(s, i), uint64(lot(s.Patterns[i])+variant), variant%2 != 0); ok {
		return text
	}
	return s.Patterns[i]
}

func eachExample(o reference, work estimate) (s eachPattern) {
	for i := range o.Patterns {
		s.examples = append(s.examples, example(o.Spec, i, 0))
	}
	s.rough = !work.affordsEach(s.examples)
	s.groups = digests(len(s.examples), func(i int) string {
		text := []byte(s.examples[i])
		if !s.rough {
			return o.ownAnswers(text, o.engine, false)
		}
		// What one expression finds, the list finds too.
		own := o
		own.engine, _ = automaton.New(o.Patterns[i:i+1], o.Rules)
		return fmt.Sprint(own.finds(text) || o.finds(text))
	})
	return s
}

// finds reports whether the first method finds anything.
func (o reference) finds(text []byte) bool {
	if o.Methods.Has(planning.Scanning) {
		return o.engine.Contains(text)
	}
	return strings.HasSuffix(o.answer(o.calls[0].Name, text, nil), "true")
}

const (
	maxSubmatches = 4  // in one text
	maxGroupNames = 64 // each of which is asked of every expression
)

// captures has the engine's answers about groups. The matches are recorded too, since the matcher may have no method that finds them.
type captures struct {
	submatches []uint32 // six numbers for each match, as the template's testSubmatches reads them
	names      []string
	indexes    uint32 // the digest of SubexpIndex, for each expression and name
}

// submatches returns six numbers for some matches in the first of the samples.
func (o reference) submatches(first, samples []string) (numbers []uint32) {
	add := func(sample, variant int, text []byte, m automaton.Match) {
		digest := matcher.Sum([]byte(fmt.Sprint(o.engine.Submatch([]int{-2}, text, m))))
		numbers = append(numbers, uint32(sample), uint32(variant), uint32(o.number(m.Pattern)), uint32(m.Start), uint32(m.End), uint32(digest))
	}
	for i, sample := range first {
		for _, variant := range []int{0, 1 + lot(sample)%4, 5 + lot(sample)/4%2} { // alone, beside other text, and after a character outside ASCII
			text, count := []byte(matcher.Variants(samples, i)[variant]), 0
			for m := range o.engine.All(text) {
				if add(i, variant, text, m); len(numbers) == 6 { // one span that is no match
					add(i, variant, text, automaton.Match{Pattern: m.Pattern, Start: m.Start, End: m.Start})
				}
				if count++; count == maxSubmatches {
					break
				}
			}
		}
	}
	return numbers
}

func newCaptures(o reference, samples []string) (c captures) {
	c.submatches = o.submatches(samples, samples)
	c.names = groupNames(o.Spec)
	var indexes []string
	for i := range o.Patterns {
		for _, name := range c.names {
			indexes = append(indexes, fmt.Sprint(o.engine.SubexpIndex(i, name)))
		}
	}
	c.indexes = uint32(matcher.Digest(indexes))
	return c
}

// groupNames returns some of the list's, and two that no group can have.
func groupNames(s *spec.Spec) []string {
	var all []string
	for i := range s.Patterns {
		tree, _ := syntax.Parse(parsed(s, i).Grouped, syntax.Perl) // the engine has read it
		all = append(all, tree.CapNames()...)
	}
	all = slices.Compact(slices.Sorted(slices.Values(all)))[1:] // the whole match has an empty name
	names := []string{"", "?"}
	for _, i := range slices.Sorted(slices.Values(draw(all, maxGroupNames))) {
		names = append(names, all[i])
	}
	return names
}
