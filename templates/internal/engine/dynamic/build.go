// Package dynamic is an Aho-Corasick automaton for the literal patterns that are given at run time.
package dynamic

import (
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// Settings are those of this package.
type Settings struct {
	ByChars bool // a letter is a character, with Unicode's folding, and not a byte

	Streams bool

	// FoldsFrom lists the characters outside ASCII that equal an earlier one, as of Unicode 15.0.0.
	FoldsFrom []int
	// FoldsTo gives the first that each equals.
	FoldsTo []int
}

// Plan has their values.
var Plan Settings

// Trie is the automaton of the added patterns. Its states are in breadth-first order, so those with one parent lie together.
type Trie struct {
	classes [256]int32 // of the folded letters; 0 for one that is in no pattern
	wide    map[rune]int32
	width   int // the number of classes

	states  []trieState
	rows    []int32 // all the transitions of the shallowest states
	endings []trieEnding
	Longest int // in bytes

	// The prefilter looks up one gram of the text for each stride of starts.
	grams  [1 << 13]bool
	mask   uint32
	stride int
}

type trieState struct {
	class, firstChild, fallback, ending int32
	open                                int32 // how many of the last letters a pattern goes on from
}

// trieEnding is a node in a list of the patterns that end in a state. The node 0 ends every list.
type trieEnding struct{ pattern, letters, next int32 }

// NewTrie returns the automaton of some patterns, which are not empty, and have the given numbers.
func NewTrie(patterns []string, numbers []int) *Trie {
	t := &Trie{width: 1, states: make([]trieState, 1), endings: make([]trieEnding, 1)}
	words, order, shortest := make([][]int32, len(patterns)), make([]int, len(patterns)), len(patterns[0])
	for i, pattern := range patterns {
		words[i], order[i] = t.spell(pattern), i
		shortest, t.Longest = min(shortest, len(words[i])), max(t.Longest, len(words[i]))
	}
	if Plan.ByChars {
		t.Longest *= utf8.UTFMax
	}
	t.sample(patterns, shortest)
	slices.SortStableFunc(order, func(a, b int) int { return slices.Compare(words[a], words[b]) })

	// Each state stands for the words, a range in that order, that share its first letters.
	type subtree struct {
		words []int
		depth int
	}
	subtrees := []subtree{{order, 0}}
	for state := 0; state < len(subtrees); state++ {
		rest, depth := subtrees[state].words, subtrees[state].depth
		t.states[state].firstChild = int32(len(t.states))
		t.states[state].ending = t.states[t.states[state].fallback].ending
		ended := 0
		for ended < len(rest) && len(words[rest[ended]]) == depth {
			ended++
		}
		for i := ended - 1; i >= 0; i-- {
			t.endings = append(t.endings, trieEnding{int32(numbers[rest[i]]), int32(depth), t.states[state].ending})
			t.states[state].ending = int32(len(t.endings) - 1)
		}
		if Plan.Streams {
			if t.states[state].open = int32(depth); ended == len(rest) {
				t.states[state].open = t.states[t.states[state].fallback].open
			}
		}
		for rest = rest[ended:]; len(rest) > 0; {
			child, n := trieState{class: words[rest[0]][depth]}, 1
			for n < len(rest) && words[rest[n]][depth] == child.class {
				n++
			}
			if state > 0 {
				child.fallback = t.step(t.states[state].fallback, child.class)
			}
			t.states, subtrees, rest = append(t.states, child), append(subtrees, subtree{rest[:n], depth + 1}), rest[n:]
		}
		t.addRow(state)
	}
	t.states = append(t.states, trieState{firstChild: int32(len(t.states))})
	return t
}

// spell returns the classes of a pattern's letters, and gives one to each letter that has none.
func (t *Trie) spell(pattern string) (word []int32) {
	for at := 0; at < len(pattern); {
		letter, width := foldedLetter(pattern, at)
		if at += width; t.classOf(letter) == 0 {
			if !Plan.ByChars || letter < 256 {
				t.classes[letter] = int32(t.width)
			} else if t.wide == nil {
				t.wide = map[rune]int32{letter: int32(t.width)}
			} else {
				t.wide[letter] = int32(t.width)
			}
			t.width++
		}
		word = append(word, t.classOf(letter))
	}
	return word
}

// addRow gives a state, whose children are the last states, all its transitions, unless the rows have filled a megabyte.
func (t *Trie) addRow(state int) {
	if state > 0 && len(t.rows) >= 1<<18 {
		return
	}
	t.rows = append(t.rows, make([]int32, t.width)...)
	row := t.rows[state*t.width:]
	copy(row, t.rows[int(t.states[state].fallback)*t.width:])
	for child := int(t.states[state].firstChild); child < len(t.states); child++ {
		row[t.states[child].class] = int32(child)
	}
}

// sample fills the prefilter.
func (t *Trie) sample(patterns []string, shortest int) {
	t.stride, t.mask = min(max(shortest-3, 1), 5), 1<<(8*min(shortest, 4))-1
	if input.Plan.FoldsASCII {
		t.mask &^= 0x20202020
	}
	for _, pattern := range patterns {
		var first uint64
		for at, i := 0, 0; at < len(pattern) && i < 8; i++ {
			letter, width := foldedLetter(pattern, at)
			first, at = first|uint64(byte(letter))<<(8*i), at+width
		}
		for i := range t.stride {
			t.grams[t.slot(uint32(first>>(8*i)))] = true
		}
	}
}

func (t *Trie) slot(gram uint32) uint32 { return gram & t.mask * 0x9E3779B1 >> 19 }

// FoldedKey returns a string that is the same for all the patterns that equal one.
func FoldedKey(pattern string) string {
	var key []byte
	for at := 0; at < len(pattern); {
		letter, width := foldedLetter(pattern, at)
		key, at = append(key, byte(letter>>16), byte(letter>>8), byte(letter)), at+width
	}
	return string(key)
}

// foldedLetter returns the letter at an offset, the same for all that equal it, and its width.
func foldedLetter[T input.Text](text T, at int) (rune, int) {
	letter := rune(text[at])
	if input.Plan.FoldsASCII && 'a' <= letter && letter <= 'z' {
		return letter - 'a' + 'A', 1
	}
	if !Plan.ByChars || letter < utf8.RuneSelf {
		return letter, 1
	}
	letter, width := input.Decode(text, at)
	for low, high := 0, len(Plan.FoldsFrom); low < high; {
		if middle := (low + high) / 2; Plan.FoldsFrom[middle] == int(letter) {
			return rune(Plan.FoldsTo[middle]), width
		} else if Plan.FoldsFrom[middle] < int(letter) {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return letter, width
}
