package required

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
)

const (
	maxGuards     = 2
	maxGuardWords = 12
	minGuardBytes = 3
)

// Guards returns sets of words such that every match of a tree holds a word from each set. No word
// is shorter than least bytes, or overlaps one of the known words.
func Guards(tree *expression.Node, fold alphabet.Fold, known []string, least int) (guards [][]string) {
	for _, words := range clausesOf(tree, fold) {
		if len(guards) < maxGuards && len(words) <= maxGuardWords && shortest(words) >= least && !overlap(words, known) {
			guards, known = append(guards, words), slices.Concat(known, words)
		}
	}
	return guards
}

// clausesOf returns sets of words, the rarest first. Every match of n holds a word of each.
func clausesOf(n *expression.Node, fold alphabet.Fold) (clauses [][]string) {
	add := func(heads []head) {
		if words := withoutExtensions(clipped(heads)); len(words) > 0 && shortest(words) >= minGuardBytes {
			clauses = append(clauses, words)
		}
	}
	switch n.Op {
	case expression.Repeat:
		if n.Min > 0 {
			return clausesOf(n.Parts[0], fold)
		}
	case expression.Choice:
		clauses = make([][]string, maxGuards)
		for _, part := range n.Parts {
			own := clausesOf(part, fold)
			if len(own) == 0 {
				return nil
			}
			for i := range clauses {
				clauses[i] = withoutExtensions(append(clauses[i], own[min(i, len(own)-1)]...))
			}
		}
	case expression.Sequence:
		heads := emptyMatch
		for _, part := range n.Parts {
			clauses = append(clauses, clausesOf(part, fold)...)
			longer := joined(heads, headsOf(part, fold))
			if len(longer) > maxGuardWords || len(longer) > len(heads) && shortest(clipped(heads)) > minGuardBytes {
				longer = cutShort(heads)
			}
			if heads = longer; len(heads) == 0 || slices.ContainsFunc(heads, func(h head) bool { return !h.whole }) {
				add(heads)
				heads = emptyMatch
			}
		}
		add(heads)
	}
	slices.SortStableFunc(clauses, func(a, b []string) int { return cmp.Compare((&Part{Words: a}).Cost(), (&Part{Words: b}).Cost()) })
	return clauses
}

// overlap reports whether words of the two sets share a substring, and so probably cover the same
// part of a match.
func overlap(words, others []string) bool {
	for _, word := range words {
		for _, other := range others {
			length := min(len(word), len(other), 4)
			for i := 0; i+length <= len(word); i++ {
				if strings.Contains(other, word[i:i+length]) {
					return true
				}
			}
		}
	}
	return false
}
