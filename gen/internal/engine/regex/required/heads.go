package required

import (
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/ucd"
)

const (
	maxClass     = 12  // the most letters of a class that is expanded into literals
	maxHeads     = 32  // the most heads that joining may make, unless one side already had more
	maxHeadBytes = 128 // a longer literal is left to an automaton, so that chunks overlap little
)

// A head is one way in which the matches of a node start. Its letters stand for all their cases under a fold.
type head struct {
	text  string
	whole bool // the match has nothing more
}

var emptyMatch, anyMatch = []head{{whole: true}}, []head{{}}

// headsOf returns heads such that every match of n starts with one, in order of priority.
func headsOf(n *expression.Node, fold alphabet.Fold) (heads []head) {
	switch n.Op {
	case expression.Chars:
		return letterHeads(n.Set, fold)
	case expression.Choice:
		for _, part := range n.Parts {
			heads = append(heads, headsOf(part, fold)...)
		}
		return heads
	case expression.Repeat:
		part := headsOf(n.Parts[0], fold)
		if n.Min == 0 && n.Max != 1 {
			part = cutShort(part)
		}
		if n.Min == 0 && n.Lazy {
			return slices.Concat(emptyMatch, part)
		}
		if n.Min == 0 {
			return slices.Concat(part, emptyMatch)
		}
		heads = part
		for range n.Min - 1 {
			heads = joined(heads, part)
		}
		if n.Min != n.Max {
			return cutShort(heads)
		}
		return heads
	}
	heads = emptyMatch
	for i := 0; i < len(n.Parts) && slices.ContainsFunc(heads, isWhole); i++ {
		heads = joined(heads, headsOf(n.Parts[i], fold))
	}
	return heads
}

func isWhole(h head) bool { return h.whole }

func letterHeads(set ucd.Set, fold alphabet.Fold) (heads []head) {
	for first, end := range set.Ranges() {
		for letter := first; letter < end; letter++ {
			if h := (head{string(fold.Small(letter)), true}); !slices.Contains(heads, h) {
				heads = append(heads, h)
			}
			if len(heads) > maxClass || !utf8.ValidRune(letter) {
				return anyMatch
			}
		}
	}
	return heads
}

func cutShort(heads []head) []head {
	heads = slices.Clone(heads)
	for i := range heads {
		heads[i].whole = false
	}
	return heads
}

// joined returns the heads of one node followed by another.
func joined(firsts, seconds []head) (heads []head) {
	for _, first := range firsts {
		if !first.whole {
			heads = append(heads, first)
			continue
		}
		for _, second := range seconds {
			if len(first.text)+len(second.text) > maxHeadBytes {
				second = head{}
			}
			heads = append(heads, head{first.text + second.text, second.whole})
		}
		if len(heads) > max(maxHeads, len(firsts), len(seconds)) {
			return cutShort(firsts)
		}
	}
	return heads
}

func texts(heads []head) (words []string) {
	for _, h := range heads {
		words = append(words, h.text)
	}
	slices.Sort(words)
	return slices.Compact(words)
}

// Language returns the matches of a tree as a short list of literals, in order of priority, or nil
// if there is no such list. Each literal stands for all its cases under fold.
func Language(tree *expression.Node, fold alphabet.Fold) []string {
	heads := headsOf(tree, fold)
	exact := tree.Assertions() == 0 && !slices.ContainsFunc(heads, func(h head) bool { return !h.whole || h.text == "" })
	tree.Walk(func(n *expression.Node) { exact = exact && slices.Equal(n.Set, fold.Widen(n.Set)) })
	if !exact {
		return nil
	}
	var words []string
	known := map[string]bool{}
	for _, h := range heads {
		if !known[h.text] {
			words, known[h.text] = append(words, h.text), true
		}
	}
	return words
}

// Unshadowed returns the words that do not start with an earlier one. Nested says that some word starts with another.
func Unshadowed(words []string) (kept []string, nested bool) {
	places := map[string]int{}
	for i, word := range words {
		places[word] = i
	}
	for i, word := range words {
		shadowed := false
		for length := range len(word) {
			if place, known := places[word[:length]]; known {
				nested, shadowed = true, shadowed || place < i
			}
		}
		if !shadowed {
			kept = append(kept, word)
		}
	}
	return kept, nested
}
