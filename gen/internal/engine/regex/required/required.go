// Package required finds what every match of a regular expression holds, and what is quickest to look for.
package required

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/gen/internal/byteset"
)

const (
	maxParts   = 16 // the most nodes of a sequence that one required part may cover
	maxLetters = 12 // the most letters in a word; a longer one would seldom rule out more text
)

// A Part is something that every match holds: one of some words or, if there are none, a run of bytes from a set.
type Part struct {
	Words []string
	Lead  Lead
	run   extent // run.least is the length of the run
}

// Run returns the set and the length of a part that has no words.
func (p *Part) Run() (byteset.Set, int) { return p.run.bytes, p.run.least }

// An analysis finds the required parts of one expression.
type analysis struct {
	fold    alphabet.Fold // of the search for words
	extents map[*expression.Node]extent
}

func newAnalysis(fold alphabet.Fold) *analysis { return &analysis{fold, map[*expression.Node]extent{}} }

// Best returns the cheapest part of a tree, or nil if it has none. Its words stand for all their cases under a fold.
func Best(tree *expression.Node, fold alphabet.Fold) *Part {
	a := newAnalysis(fold)
	best := cheaper(a.required(tree, a.wordPart), a.required(tree, a.runPart))
	if best != nil {
		best.Words = withoutExtensions(best.Words)
	}
	return best
}

func cheaper(a, b *Part) *Part {
	if a == nil || b != nil && b.Cost() < a.Cost() {
		return b
	}
	return a
}

// required returns the cheapest required part of n, or nil. Starting decides the kind of part,
// words or a run: it returns the best one that begins a sequence of nodes.
func (a *analysis) required(n *expression.Node, starting func([]*expression.Node) *Part) (best *Part) {
	switch n.Op {
	case expression.Chars:
		return starting([]*expression.Node{n})
	case expression.Repeat:
		if n.Min > 0 {
			best = cheaper(starting([]*expression.Node{n}), a.required(n.Parts[0], starting))
		}
	case expression.Choice:
		for i, part := range n.Parts {
			p := a.required(part, starting)
			if p == nil {
				return nil
			} else if i > 0 {
				p = &Part{append(best.Words, p.Words...), best.Lead.or(p.Lead), best.run.or(p.run)}
			}
			best = p
		}
	case expression.Sequence:
		var lead Lead
		for i, part := range n.Parts {
			if p := cheaper(starting(n.Parts[i:min(len(n.Parts), i+maxParts)]), a.required(part, starting)); p != nil {
				p.Lead = lead.then(p.Lead)
				best = cheaper(best, p)
			}
			lead = lead.then(leadOf(a.extent(part)))
		}
	}
	return best
}

func (a *analysis) wordPart(parts []*expression.Node) (best *Part) {
	heads := emptyMatch
	for i := 0; i < len(parts) && slices.ContainsFunc(heads, isWhole); i++ {
		heads = joined(heads, headsOf(parts[i], a.fold))
		// A word of one byte would leave the filter of all the others nothing to skip.
		if words := clipped(heads); len(words) > 0 && shortest(words) >= 2 {
			best = cheaper(best, &Part{Words: words})
		}
	}
	return best
}

func (a *analysis) runPart(parts []*expression.Node) (best *Part) {
	var run extent
	for _, part := range parts {
		if run = run.then(a.extent(part)); run.least > 0 {
			best = cheaper(best, &Part{run: run})
		}
	}
	return best
}

// clipped returns the first letters of some heads, in order.
func clipped(heads []head) []string {
	words := texts(heads)
	for i, word := range words {
		if utf8.RuneCountInString(word) > maxLetters {
			words[i] = string([]rune(word)[:maxLetters])
		}
	}
	return slices.Compact(words)
}

func shortest(words []string) int {
	return len(slices.MinFunc(words, func(a, b string) int { return len(a) - len(b) }))
}

// withoutExtensions sorts words, and leaves out those that start with another.
func withoutExtensions(words []string) (kept []string) {
	for _, word := range slices.Sorted(slices.Values(words)) {
		if len(kept) == 0 || !strings.HasPrefix(word, kept[len(kept)-1]) {
			kept = append(kept, word)
		}
	}
	return kept
}

// Reach estimates the most offsets within one match of a tree at which a word of p can start.
func (p *Part) Reach(tree *expression.Node) int { return newAnalysis(0).reach(tree, p.Words) }

func (a *analysis) reach(n *expression.Node, words []string) (most int) {
	for _, part := range n.Parts {
		if n.Op == expression.Choice {
			most = max(most, a.reach(part, words))
		} else {
			most = min(most+a.reach(part, words), unbounded)
		}
	}
	switch {
	case n.Op == expression.Chars:
		return 1
	case n.Op != expression.Repeat:
		return most
	case !slices.ContainsFunc(words, a.extent(n).maySpell):
		return min(a.extent(n).chars, maxLetters)
	case n.Max == expression.Unbounded:
		return unbounded
	}
	return min(most*n.Max, unbounded)
}

// maySpell reports whether a word, in some case, may be made of the bytes of e.
func (e extent) maySpell(word string) bool {
	return !strings.ContainsFunc(word, func(letter rune) bool {
		for other := alphabet.FoldUnicode.Next(letter); !e.bytes.Has(int(string(other)[0])); other = alphabet.FoldUnicode.Next(other) {
			if other == letter {
				return true
			}
		}
		return false
	})
}
