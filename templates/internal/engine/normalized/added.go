package normalized

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/list"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/wordchar"
)

// Added holds the patterns that are given at run time.
type Added struct {
	keys []addedKey // in order
	free int        // how many of them may start in mid-word

	// This has a 1 at the hash of the first bytes of each one's skeleton, as many as the mask keeps.
	firsts [1 << 12]uint8
	mask   uint32

	emoji *string // those of the edited list, unless they are those of the compiled one
}

func skeletonHash(first uint32) uint32 { return first * 0x9E3779B1 >> 20 }

// addedKey is the plain form of an added pattern.
type addedKey struct {
	bound bool // it may not start in mid-word
	text  string
	stem  int
	owner int // as in the list's table
}

// newAddedKey returns the key of a pattern.
func newAddedKey(pattern string, number int) (addedKey, error) {
	var k addedKey
	if Plan.ReadsStems && pattern != "" {
		pattern, k.stem = list.CutStars(pattern)
	}
	var c cluster
	if Plan.TakesEmoji {
		c.emoji = &pattern
	}
	var text []byte
	for at := 0; at < len(pattern); {
		if at = readCluster(&c, pattern, at); c.n > len(c.chars) {
			return addedKey{}, errors.New("a pattern has a character with too many marks; leave it out")
		}
		for i := range c.n {
			p := c.chars[i]
			if Plan.StretchesSpaces && p.letter() == ' ' && len(text) > 0 && text[len(text)-1] == ' ' && (i+1 == c.n || c.chars[i+1]&isMark == 0) {
				continue
			}
			text = p.spell(text)
		}
	}
	if len(text) == 0 {
		return addedKey{}, errors.New("nothing is left of a pattern in its plain form; leave it out")
	}
	k.text, k.owner = string(text), 2*number
	if Plan.WholeWords {
		first, _ := input.Decode(text, 0)
		k.bound = wordchar.Role(first) == wordchar.WordChar && !(Plan.ReadsStems && k.stem&list.OpenStart != 0)
		k.owner += input.OneIf(wordchar.EndsInWord(text, len(text)) && !(Plan.ReadsStems && k.stem&list.OpenEnd != 0))
	}
	return k, nil
}

// KeyOf returns a string that is the same for two patterns just if one repeats the other.
func KeyOf(pattern string) (key string, err error) {
	k, err := newAddedKey(pattern, 0)
	return string(rune(k.stem)) + k.text, err
}

// Listed returns the pattern of the list that a pattern repeats.
func Listed(pattern string) (number int, ok bool) {
	k, err := newAddedKey(pattern, 0)
	if err != nil {
		return 0, false
	}
	low, high := Plan.FreePatterns, Plan.BoundPatterns
	if k.bound {
		low, high = Plan.BoundPatterns, len(Plan.Keys)
	}
	for depth := 0; depth < len(k.text) && low < high; depth++ {
		low, high = narrowKeys(nil, low, high, depth, k.text[depth])
	}
	for i := low; i < high && Plan.Keys[i] == k.text; i++ {
		if !Plan.ReadsStems || listedStem(Plan.KeyOwners[i]>>1) == k.stem {
			return Plan.KeyOwners[i] >> 1, true
		}
	}
	return 0, false
}

func listedStem(pattern int) int {
	_, stem := list.CutStars(list.Plan.Patterns[pattern])
	return stem
}

// NewAdded prepares patterns, of which none repeats another. Each is reported by its entry in numbers.
func NewAdded(patterns []string, numbers []int) (*Added, error) {
	a := &Added{mask: 0xFFFFFFFF}
	if Plan.FoldsCase {
		a.mask &^= 0x20202020
	}
	for i, pattern := range patterns {
		k, err := newAddedKey(pattern, numbers[i])
		if err != nil {
			return nil, err
		}
		a.keys = append(a.keys, k)
		a.free += input.OneIf(!k.bound)
	}
	slices.SortFunc(a.keys, func(x, y addedKey) int {
		return cmp.Or(input.OneIf(x.bound)-input.OneIf(y.bound), strings.Compare(x.text, y.text))
	})
	if (Plan.HasAlike || carriesThreads()) && threadsFor(a.keys)*readings() > Plan.SpareThreads {
		return nil, errors.New("the added patterns are too long, or too much alike, to be read at once; put them in the list")
	}
	var firsts []uint32
	for _, k := range a.keys {
		if skeleton := keySkeleton(k.text); skeleton != "" {
			firsts, a.mask = append(firsts, input.Load32(skeleton+"...")), a.mask&(1<<(8*min(len(skeleton), 4))-1)
		}
	}
	for _, first := range firsts {
		a.firsts[skeletonHash(first&a.mask)] = 1
	}
	return a, nil
}

func keySkeleton(key string) string {
	out := make([]byte, 4*len(key)+Plan.SkeletonWidth+1)
	_, n := addSkeleton(unescapedKey(key), 0, out, 0, 4*len(key))
	return string(out[:n])
}

// unescapedKey returns a key with one invalid byte in the place of the two that stand for each.
func unescapedKey(key string) (text []byte) {
	for i := 0; i < len(key); i++ {
		if text = append(text, key[i]); key[i] == 0xFF {
			i++
		}
	}
	return text
}

// threadsFor returns the most threads that a text can keep alive in some keys. All that have read equally much of it have one skeleton, and the same marks.
func threadsFor(keys []addedKey) (sum int) {
	seen, alike, most := map[addedKey]bool{}, map[string]int{}, map[int]int{}
	for _, k := range keys {
		for end := range k.text + "." {
			if read := (addedKey{bound: k.bound, text: k.text[:end]}); !seen[read] {
				skeleton := fixedSkeleton(read.text)
				group := skeleton + marksOfKey(read.text)
				seen[read] = true
				if alike[group]++; alike[group] > most[len(skeleton)] {
					most[len(skeleton)]++
					sum++
				}
			}
			if sum > Plan.SpareThreads {
				return sum
			}
		}
	}
	return sum
}

// fixedSkeleton returns the skeleton of a key without the letters that a text may have in any number, as it can drop them.
//
//dictgen:inline
func fixedSkeleton(key string) string {
	if Plan.HasOptional {
		return strings.Join(strings.FieldsFunc(keySkeleton(key), isLinkedToOptional), "")
	}
	return keySkeleton(key)
}

func isLinkedToOptional(letter rune) bool { return strings.ContainsRune(Plan.OptionalLetters, letter) }

// marksOfKey returns the marks in a key, once each and in order.
func marksOfKey(key string) string {
	marks := slices.DeleteFunc([]rune(key), func(letter rune) bool { return keySkeleton(string(letter)) != "" })
	slices.Sort(marks)
	return string(slices.Compact(marks))
}

// findCandidates adds the offsets in a skeleton at which an added pattern may begin.
func (a *Added) findCandidates(skeleton []byte, limit int, starts *candidateSet) {
	for at := 0; at < limit && len(a.keys) > 0; at++ {
		if a.firsts[skeletonHash(input.Load32(skeleton[at:at+4])&a.mask)] != 0 {
			starts.add(at)
		}
	}
}

// readings returns how many threads may be in one place: one that has read the last cluster, and one that has dropped it.
//
//dictgen:inline
func readings() int {
	if Plan.HasOptional {
		return 2
	}
	return 1
}

// AppendEmoji appends the emoji in a pattern.
func AppendEmoji(emoji []rune, pattern string) []rune {
	for _, letter := range pattern {
		if Plan.Kinds[classOfChar(letter)]&kindEmoji != 0 {
			emoji = append(emoji, letter)
		}
	}
	return emoji
}

// WithEmoji returns the added patterns, which may be nil, of a list that keeps just some emoji.
func WithEmoji(a *Added, emoji []rune) *Added {
	slices.Sort(emoji)
	kept := string(slices.Compact(emoji))
	if kept == Plan.Emoji {
		return a
	}
	if a == nil {
		a = &Added{}
	}
	a.emoji = &kept
	return a
}

func emojiOf(a *Added) *string {
	if a == nil {
		return nil
	}
	return a.emoji
}

//dictgen:inline
func (s *normalizer[T]) hasOwnEmoji() bool { return Plan.TakesEmoji && s.cluster.emoji != nil }

// tryEveryStart does without the skeleton, which has the emoji of the compiled list.
func (s *normalizer[T]) tryEveryStart(sink occurrence.Sink[T]) bool {
	for start := s.resumesAt(); start < len(s.text); _, _, start = kindAt(s.text, start) {
		if !s.try(start, sink) {
			return false
		}
	}
	return true
}
