package matcher

import (
	"errors"
	"iter"
	"slices"
	"unicode/utf8"
)

// DictEdited is [Dict] less some patterns and plus others. It never changes, and is safe for concurrent use.
type DictEdited struct {
	removed map[int]bool
	added   []string
	keys    []dictKey // of those that can match, in order
	free    int       // how many of them may start in mid-word

	// The added patterns are a trie, with state 0 at its root.
	edges   map[dictEdge]int32
	ending  []int // by state: the pattern that ends there, or 0
	longest int   // no occurrence, of any pattern, has more bytes

	// This has a 1 at the hash of each added pattern's first bytes, as many as the mask keeps.
	firsts [1 << 12]uint8
	mask   uint32
}

type dictEdge struct {
	state  int32
	letter rune
}

// Edit returns a matcher for the list less remove, and then plus add. The pattern add[k] has number Len()+k.
// One that repeats another never matches, and to remove what is not there does nothing.
func (DictMatcher) Edit(add, remove []string) (*DictEdited, error) {
	if disguised {
		return dictEditKeys(add, remove)
	}
	e := &DictEdited{
		removed: map[int]bool{}, added: slices.Clone(add),
		edges: map[dictEdge]int32{}, ending: []int{0}, longest: dictMaxSpan, mask: ^uint32(unfoldedBits),
	}
	if slices.Contains(add, "") || slices.Contains(remove, "") {
		return nil, errors.New("a pattern is empty; leave it out of the edit")
	}
	if hasStems && (slices.ContainsFunc(add, dictOnlyStars) || slices.ContainsFunc(remove, dictOnlyStars)) {
		return nil, errors.New("a pattern has nothing but its stars; leave it out of the edit")
	}
	for _, pattern := range remove {
		if number, ok := numberOf(e, pattern); ok {
			e.removed[number] = true
		}
	}
	var keys []uint32
	for k, pattern := range add {
		if _, repeats := numberOf(e, pattern); !repeats {
			keys = append(keys, e.insert(pattern, patternCount+k))
		}
	}
	for _, key := range keys {
		e.firsts[dictFirstsHash(key&e.mask)] = 1
	}
	return e, nil
}

// insert returns the first four letters of the pattern, a byte each.
func (e *DictEdited) insert(pattern string, number int) (key uint32) {
	if hasStems {
		pattern, _ = dictCutStars(pattern)
	}
	state, letters := int32(0), 0
	for at := 0; at < len(pattern); letters++ {
		letter, width := dictFoldedLetter(pattern, at)
		edge := dictEdge{state: state, letter: letter}
		if e.edges[edge] == 0 {
			e.edges[edge], e.ending = int32(len(e.ending)), append(e.ending, 0)
		}
		state, at, key = e.edges[edge], at+width, key|uint32(byte(letter))<<(8*letters)
	}
	if hasStems {
		state = e.freeTwin(state)
	}
	e.ending[state], e.mask = number, e.mask&(1<<(8*letters)-1)
	e.longest = max(e.longest, letters*bytesPerLetter)
	return key
}

func dictFirstsHash(key uint32) uint32 { return key * 0x9E3779B1 >> 20 }

// dictFoldedLetter returns the letter at an offset, the same for all that equal it, and its width.
func dictFoldedLetter[T dictText](text T, at int) (rune, int) {
	letter := rune(text[at])
	if foldsASCII && 'a' <= letter && letter <= 'z' {
		return letter - 'a' + 'A', 1
	}
	if !byChars || letter < utf8.RuneSelf {
		return letter, 1
	}
	letter, width := dictDecode(text, at)
	for low, high := 0, foldCount; low < high; {
		if middle := (low + high) / 2; foldsFrom[middle] == int(letter) {
			return rune(foldsTo[middle]), width
		} else if foldsFrom[middle] < int(letter) {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return letter, width
}

// Len returns the number of patterns, the removed ones included.
func (e *DictEdited) Len() int { return patternCount + len(e.added) }

// Pattern returns pattern i as it was listed or added. It panics if i is out of range.
func (e *DictEdited) Pattern(i int) string {
	if i < patternCount {
		return patterns[i]
	}
	return e.added[i-patternCount]
}

// Label returns the label of pattern i; an added one has none. It panics if i is out of range.
func (e *DictEdited) Label(i int) string {
	if i >= patternCount && i < e.Len() {
		return ""
	}
	return DictMatcher{}.Label(i)
}

// Value returns the value of pattern i; an added one has the zero value. It panics if i is out of range.
func (e *DictEdited) Value(i int) (_ valueType) {
	if i >= patternCount && i < e.Len() {
		return
	}
	return DictMatcher{}.Value(i)
}

// Contains is like [DictMatcher.Contains].
func (e *DictEdited) Contains(text []byte) bool { return dictEditedContains(e, text) }

// ContainsString is like [DictMatcher.ContainsString].
func (e *DictEdited) ContainsString(text string) bool { return dictEditedContains(e, text) }

// Find is like [DictMatcher.Find].
func (e *DictEdited) Find(text []byte) (DictMatch, bool) { return dictEditedFind(e, text) }

// FindString is like [DictMatcher.FindString].
func (e *DictEdited) FindString(text string) (DictMatch, bool) { return dictEditedFind(e, text) }

// All is like [DictMatcher.All].
func (e *DictEdited) All(text []byte) iter.Seq[DictMatch] {
	return func(yield func(DictMatch) bool) { dictEditedMatches(e, text, yield) }
}

// AllString is like [DictMatcher.AllString].
func (e *DictEdited) AllString(text string) iter.Seq[DictMatch] {
	return func(yield func(DictMatch) bool) { dictEditedMatches(e, text, yield) }
}

// Count is like [DictMatcher.Count].
func (e *DictEdited) Count(text []byte) int { return dictEditedCount(e, text) }

// CountString is like [DictMatcher.CountString].
func (e *DictEdited) CountString(text string) int { return dictEditedCount(e, text) }

// Lookup is like [DictMatcher.Lookup].
func (e *DictEdited) Lookup(text []byte) (pattern int, ok bool) { return dictEditedLookup(e, text) }

// LookupString is like [DictMatcher.LookupString].
func (e *DictEdited) LookupString(text string) (pattern int, ok bool) {
	return dictEditedLookup(e, text)
}

// Prefix is like [DictMatcher.Prefix].
func (e *DictEdited) Prefix(text []byte) (DictMatch, bool) { return dictEditedPrefix(e, text) }

// PrefixString is like [DictMatcher.PrefixString].
func (e *DictEdited) PrefixString(text string) (DictMatch, bool) { return dictEditedPrefix(e, text) }

// Suffix is like [DictMatcher.Suffix].
func (e *DictEdited) Suffix(text []byte) (DictMatch, bool) { return dictEditedSuffix(e, text) }

// SuffixString is like [DictMatcher.SuffixString].
func (e *DictEdited) SuffixString(text string) (DictMatch, bool) { return dictEditedSuffix(e, text) }

// Replace is like [DictMatcher.Replace].
func (e *DictEdited) Replace(text []byte, with func(DictMatch) string) []byte {
	return dictEditedReplace(e, text, with)
}

// ReplaceString is like [DictMatcher.ReplaceString].
func (e *DictEdited) ReplaceString(text string, with func(DictMatch) string) string {
	return string(dictEditedReplace(e, text, with))
}

// Mask is like [DictMatcher.Mask].
func (e *DictEdited) Mask(text []byte, mask rune) []byte {
	return dictMask(text, dictEditedCovered(e, text), mask)
}

// MaskString is like [DictMatcher.MaskString].
func (e *DictEdited) MaskString(text string, mask rune) string {
	if covered := dictEditedCovered(e, text); len(covered) > 0 {
		return string(dictMask(text, covered, mask))
	}
	return text
}
