package regex

import (
	"github.com/dictgen/dictgen/gen/internal/byteset"

	"regexp/syntax"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
)

const (
	maxRequiredParts   = 16 // of a sequence that one required part may cover
	maxRequiredLetters = 12 // more would seldom refuse more
)

// A required part is something that every match of a node holds, and that is quick to look for: one of some
// words or, if there are none, a run of bytes from a set. A run of no length is the start of the text.
type required struct {
	words  []string
	run    extent // its least is the length
	prefix extent // of what comes before it in the match
}

// An analysis finds the required parts of one expression.
type analysis struct {
	fold    alphabet.Fold // of the search for words
	extents map[*expression.Node]extent
}

func bestRequired(tree *expression.Node, fold alphabet.Fold) *required {
	a := &analysis{fold, map[*expression.Node]extent{}}
	best := cheaper(a.required(tree, a.wordRequired), a.required(tree, a.runRequired))
	if tree.Op == expression.Sequence && tree.Parts[0].Needs == syntax.EmptyBeginText {
		best = cheaper(best, &required{})
	}
	if best == nil { // its characters are all optional, or can match nothing
		best = &required{run: extent{least: 1, bytes: a.extent(tree).bytes}}
	}
	best.dropLonger(a.extent(tree).bytes)
	return best
}

func cheaper(a, b *required) *required {
	if a == nil || b != nil && b.cost() < a.cost() {
		return b
	}
	return a
}

// required returns the cheapest for n, or nil, of one kind: those that starting gives for the start of a sequence.
func (a *analysis) required(n *expression.Node, starting func([]*expression.Node) *required) (best *required) {
	switch n.Op {
	case expression.Chars:
		return starting([]*expression.Node{n})
	case expression.Repeat:
		if n.Min > 0 {
			best = cheaper(starting([]*expression.Node{n}), a.required(n.Parts[0], starting))
		}
	case expression.Choice:
		for i, part := range n.Parts {
			c := a.required(part, starting)
			if c == nil {
				return nil
			} else if i > 0 {
				c = &required{append(best.words, c.words...), best.run.or(c.run), best.prefix.or(c.prefix)}
			}
			best = c
		}
	case expression.Sequence:
		var prefix extent
		for i, part := range n.Parts {
			if c := cheaper(starting(n.Parts[i:min(len(n.Parts), i+maxRequiredParts)]), a.required(part, starting)); c != nil {
				c.prefix = prefix.then(c.prefix)
				best = cheaper(best, c)
			}
			prefix = prefix.then(a.extent(part))
		}
	}
	return best
}

func (a *analysis) wordRequired(parts []*expression.Node) (best *required) {
	heads := emptyMatch
	for i := 0; i < len(parts) && slices.ContainsFunc(heads, isWhole); i++ {
		heads = joined(heads, headsOf(parts[i], a.fold))
		words := texts(heads)
		for j, word := range words {
			if utf8.RuneCountInString(word) > maxRequiredLetters {
				words[j] = string([]rune(word)[:maxRequiredLetters])
			}
		}
		// A word of one byte would leave the filter of all the others nothing to skip.
		if len(words) > 0 && !slices.ContainsFunc(words, func(word string) bool { return len(word) < 2 }) {
			best = cheaper(best, &required{words: slices.Compact(words)})
		}
	}
	return best
}

func (a *analysis) runRequired(parts []*expression.Node) (best *required) {
	var run extent
	for _, part := range parts {
		if run = run.then(a.extent(part)); run.least > 0 {
			best = cheaper(best, &required{run: run})
		}
	}
	return best
}

// dropLonger leaves no word that holds another, so that they are found in the same order by their starts as by their ends.
func (c *required) dropLonger(matchBytes byteset.Set) {
	all := slices.Compact(slices.Sorted(slices.Values(c.words)))
	c.words = nil
	skipped := 0
	for _, word := range all {
		if at := innerWord(word, all); at < 0 {
			c.words = append(c.words, word)
		} else {
			skipped = max(skipped, at)
		}
	}
	if skipped > 0 {
		const widest = 3 // times as many bytes in another case, as the Kelvin sign has
		c.prefix = extent{most: min(c.prefix.most+widest*skipped, unbounded), trimmed: min(c.prefix.trimmed+widest*skipped, unbounded), bytes: matchBytes}
	}
}

// innerWord returns the last offset in word at which another of some sorted words stands, or -1.
func innerWord(word string, words []string) int {
	for from := len(word) - 1; from >= 0; from-- {
		for to := from + 1; to <= len(word); to++ {
			if _, found := slices.BinarySearch(words, word[from:to]); found && to-from < len(word) {
				return from
			}
		}
	}
	return -1
}
