package sieve

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
)

// A trie holds the clues that are words. They are short, so it needs no failure links.
type trie struct {
	next  map[edge]int32 // the root is 0
	clues [][]*clue      // that end at each node
}

type edge struct {
	from   int32
	letter rune
}

func newTrie() trie { return trie{map[edge]int32{}, make([][]*clue, 1)} }

// add makes an edge for every case of each letter, so that the text need not be folded.
func (t *trie) add(c *clue) {
	var node int32
	for _, small := range c.word {
		if t.next[edge{node, small}] == 0 {
			for letter := small; t.next[edge{node, letter}] == 0; letter = alphabet.FoldUnicode.Next(letter) {
				t.next[edge{node, letter}] = int32(len(t.clues))
			}
			t.clues = append(t.clues, nil)
		}
		node = t.next[edge{node, small}]
	}
	t.clues[node] = append(t.clues[node], c)
}

// find visits every occurrence of each word.
func (t *trie) find(text []byte, visit func(*clue, Stretch)) {
	for start := 0; start < len(text); {
		for node, end := int32(0), start; end < len(text); {
			letter, width := utf8.DecodeRune(text[end:])
			if node = t.next[edge{node, letter}]; node == 0 {
				break
			}
			end += width
			for _, c := range t.clues[node] {
				visit(c, Stretch{start, end})
			}
		}
		_, width := utf8.DecodeRune(text[start:])
		start += width
	}
}
