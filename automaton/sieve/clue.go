package sieve

import (
	"math"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/ucd"
)

const (
	maxWord  = 8    // the most letters in a word; a longer one would seldom rule out more text
	maxCases = 4    // the most cases that one letter has
	runCost  = 1e-3 // a run needs a pass over the text to itself, which costs as much as this chance of a hit
)

// A clue is part of a match that is quick to look for.
type clue struct {
	expression int
	word       []rune  // in small letters, and found in any case
	run        *extent // if there is no word
	// before and after describe the rest of the match. Each holds the neighbouring parts of every
	// node that encloses the clue, from the innermost node outward.
	before, after [][]*extent
}

// clues returns a set of clues such that every match of n holds one, or nil if it finds no such set.
func (a analysis) clues(n *expression.Node) (best []*clue) {
	switch n.Op {
	case expression.Choice:
		for _, part := range n.Parts {
			clues := a.clues(part)
			if clues == nil {
				return nil
			}
			best = append(best, clues...)
		}
	case expression.Repeat:
		if n.Min > 0 {
			others := *a.extent(n)
			others.least = 0
			best = surround(a.clues(n.Parts[0]), []*extent{&others}, []*extent{&others})
		}
	case expression.Sequence:
		best = a.sequenceClues(n.Parts)
	case expression.Chars:
		if letter, ok := soleLetter(n); ok {
			best = []*clue{{word: []rune{letter}}}
		}
	}
	if e := a.extent(n); e.least > 0 {
		if run := []*clue{{run: e}}; chance(run) < chance(best) {
			return run
		}
	}
	return best
}

func (a analysis) sequenceClues(parts []*expression.Node) (best []*clue) {
	extents := make([]*extent, len(parts))
	from, to, lowest := 0, 0, math.Inf(1)
	for i, part := range parts {
		extents[i] = a.extent(part)
		clues, end := a.clues(part), i+1
		if word := wordAt(parts[i:]); word != nil {
			clues, end = []*clue{{word: word}}, i+len(word)
		}
		if c := chance(clues); c < lowest {
			best, from, to, lowest = clues, i, end, c
		}
	}
	return surround(best, extents[:from], extents[to:])
}

func surround(clues []*clue, before, after []*extent) []*clue {
	for _, c := range clues {
		c.before, c.after = append(c.before, before), append(c.after, after)
	}
	return clues
}

func wordAt(parts []*expression.Node) (word []rune) {
	for _, part := range parts[:min(len(parts), maxWord)] {
		letter, ok := soleLetter(part)
		if !ok {
			break
		}
		word = append(word, letter)
	}
	return word
}

// soleLetter returns the small letter of a node that matches nothing but cases of it.
func soleLetter(n *expression.Node) (small rune, ok bool) {
	if len(n.Set) == 0 || len(n.Set) > 2*maxCases {
		return 0, false
	}
	small = alphabet.FoldUnicode.Small(n.Set[0])
	for first, end := range n.Set.Ranges() {
		for letter := first; letter < end; letter++ {
			if !ucd.EqualFold(letter, small) {
				return 0, false
			}
		}
	}
	return small, true
}

// chance estimates the probability that one of the clues occurs at an offset. It is only used to
// rank sets of clues, so it can be rough.
func chance(clues []*clue) (total float64) {
	if clues == nil {
		return math.Inf(1)
	}
	for _, c := range clues {
		if c.word != nil {
			total += math.Pow(1.0/16, float64(len(c.word)))
		} else {
			total += runCost + math.Pow(c.run.share(), float64(c.run.least))
		}
	}
	return total
}

// share estimates the fraction of a text that consists of the extent's letters.
func (e *extent) share() float64 {
	total := 0.02
	for letter := range rune(utf8.RuneSelf) {
		switch {
		case !e.has(letter):
		case letter == ' ':
			total += 0.15
		case 'a' <= letter && letter <= 'z':
			total += 0.025
		default:
			total += 0.003
		}
	}
	return min(total, 1)
}
