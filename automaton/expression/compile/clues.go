package compile

import (
	"regexp/syntax"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
)

const (
	maxClueParts   = 16 // of a sequence that one clue may cover
	maxClueLetters = 12 // more would seldom refuse more
)

// A clue is something that every match of a node holds, and that is quick to look for: one of some
// words or, if there are none, a run of bytes from a set. A run of no length is the start of the text.
type clue struct {
	words []string
	run   extent // its least is the length
	lead  extent // of what comes before it in the match
}

// An analysis finds the clues of one expression.
type analysis struct {
	fold    alphabet.Fold // of the search for words
	extents map[*expression.Node]extent
}

func bestClue(tree *expression.Node, fold alphabet.Fold) *clue {
	a := &analysis{fold, map[*expression.Node]extent{}}
	best := cheaper(a.clue(tree, a.wordClue), a.clue(tree, a.runClue))
	if tree.Op == expression.Sequence && tree.Parts[0].Needs == syntax.EmptyBeginText {
		best = cheaper(best, &clue{})
	}
	if best == nil { // its characters are all optional, or can match nothing
		best = &clue{run: extent{least: 1, bytes: a.extent(tree).bytes}}
	}
	best.dropLonger(a.extent(tree).bytes)
	return best
}

func cheaper(a, b *clue) *clue {
	if a == nil || b != nil && b.cost() < a.cost() {
		return b
	}
	return a
}

// clue returns the cheapest for n, or nil, of one kind: those that starting gives for the start of a sequence.
func (a *analysis) clue(n *expression.Node, starting func([]*expression.Node) *clue) (best *clue) {
	switch n.Op {
	case expression.Chars:
		return starting([]*expression.Node{n})
	case expression.Repeat:
		if n.Min > 0 {
			best = cheaper(starting([]*expression.Node{n}), a.clue(n.Parts[0], starting))
		}
	case expression.Choice:
		for i, part := range n.Parts {
			c := a.clue(part, starting)
			if c == nil {
				return nil
			} else if i > 0 {
				c = &clue{append(best.words, c.words...), best.run.or(c.run), best.lead.or(c.lead)}
			}
			best = c
		}
	case expression.Sequence:
		var lead extent
		for i, part := range n.Parts {
			if c := cheaper(starting(n.Parts[i:min(len(n.Parts), i+maxClueParts)]), a.clue(part, starting)); c != nil {
				c.lead = lead.then(c.lead)
				best = cheaper(best, c)
			}
			lead = lead.then(a.extent(part))
		}
	}
	return best
}

func (a *analysis) wordClue(parts []*expression.Node) (best *clue) {
	heads := emptyMatch
	for i := 0; i < len(parts) && slices.ContainsFunc(heads, isWhole); i++ {
		heads = joined(heads, headsOf(parts[i], a.fold))
		words := texts(heads)
		for j, word := range words {
			if utf8.RuneCountInString(word) > maxClueLetters {
				words[j] = string([]rune(word)[:maxClueLetters])
			}
		}
		// A word of one byte would leave the filter of all the others nothing to skip.
		if len(words) > 0 && !slices.ContainsFunc(words, func(word string) bool { return len(word) < 2 }) {
			best = cheaper(best, &clue{words: slices.Compact(words)})
		}
	}
	return best
}

func (a *analysis) runClue(parts []*expression.Node) (best *clue) {
	var run extent
	for _, part := range parts {
		if run = run.then(a.extent(part)); run.least > 0 {
			best = cheaper(best, &clue{run: run})
		}
	}
	return best
}

// dropLonger leaves no word that holds another, so that they are found in the same order by their starts as by their ends.
func (c *clue) dropLonger(matchBytes byteSet) {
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
		c.lead = extent{most: min(c.lead.most+widest*skipped, unbounded), trimmed: min(c.lead.trimmed+widest*skipped, unbounded), bytes: matchBytes}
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
