package matcher

import (
	"iter"
	"unicode/utf8"
)

// Complete yields the patterns that start with prefix, in the byte order of their folded forms.
func (DictMatcher) Complete(prefix []byte) iter.Seq[int] {
	return func(yield func(int) bool) {
		for rank, last := dictRanks(prefix); rank <= last; rank++ {
			if !yield(pathRanked[rank]) {
				return
			}
		}
	}
}

// CompleteString is like [DictMatcher.Complete], for a string.
func (DictMatcher) CompleteString(prefix string) iter.Seq[int] {
	return func(yield func(int) bool) {
		for rank, last := dictRanks(prefix); rank <= last; rank++ {
			if !yield(pathRanked[rank]) {
				return
			}
		}
	}
}

// Containing adds to set every pattern that holds part.
func (DictMatcher) Containing(part []byte, set *DictSet) { dictContaining(part, set) }

// ContainingString is like [DictMatcher.Containing], for a string.
func (DictMatcher) ContainingString(part string, set *DictSet) { dictContaining(part, set) }

// dictPath is where a prefix leads in the minimal automaton of the patterns.
// Each edge counts the patterns that it passes over or ends, so those that go on from there have the next ranks.
type dictPath struct {
	state, rank int
	ends        int // 1 if the prefix is a pattern, which then has that rank
}

// dictRanks returns the ranks of the first and the last pattern that start with prefix.
func dictRanks[T dictText](prefix T) (first, last int) {
	path := dictPath{state: 1}
	if foldsASCII {
		var piece [64]byte
		for at, n := 0, 0; at < len(prefix); {
			if n, at = dictFoldPiece(&piece, prefix, at); !dictDescend(&path, piece[:n]) {
				return 1, 0
			}
		}
	} else if !dictDescend(&path, prefix) {
		return 1, 0
	}
	return path.rank + 1 - path.ends, path.rank + pathCounts[path.state]
}

// dictDescend reports whether a path goes on with some text. A state's edge for a class is the cell that far on, if that names the class.
func dictDescend[T dictText](path *dictPath, text T) bool {
	for i := range len(text) {
		class := pathClasses[int(text[i])]
		at := path.state + class
		cell := pathCells[at]
		if int(cell&pathClassMask) != class {
			return false
		}
		*path = dictPath{int(cell >> pathStateShift), path.rank + int(cell>>(pathClassBits+1)&pathRankMask), int(cell >> pathClassBits & 1)}
	}
	return true
}

// dictContaining narrows the sorted suffixes of the patterns down to those that start with part.
func dictContaining[T dictText](part T, set *DictSet) {
	low, high := 0, suffixCount
	if foldsASCII {
		var piece [64]byte
		for at, depth, n := 0, 0, 0; at < len(part) && low < high; depth += n {
			n, at = dictFoldPiece(&piece, part, at)
			low, high = dictNarrow(low, high, depth, piece[:n])
		}
	} else {
		low, high = dictNarrow(low, high, 0, part)
	}
	for i := low; i < high; i++ {
		entry := suffixes[i]
		set.add(DictMatch{Pattern: int(entry >> offsetBits)})
	}
}

// dictNarrow returns those of the suffixes from low up to high that have a piece of text at a depth.
func dictNarrow[T dictText](low, high, depth int, piece T) (first, end int) {
	for first, end = low, high; first < end; {
		if middle := (first + end) >> 1; dictSuffixPart(middle, depth, len(piece)) < string(piece) {
			first = middle + 1
		} else {
			end = middle
		}
	}
	for step := 1; step > 0; {
		if end+step <= high && dictSuffixPart(end+step-1, depth, len(piece)) == string(piece) {
			end, step = end+step, 2*step
		} else {
			step /= 2
		}
	}
	return first, end
}

// dictSuffixPart returns up to n bytes of the ith suffix, from a depth on.
func dictSuffixPart(i, depth, n int) string {
	entry := suffixes[i]
	rest := forms[int(entry>>offsetBits)][int(entry&offsetMask)+depth:]
	return rest[:min(n, len(rest))]
}

// dictFoldPiece puts n bytes of the folded form of text[at:] in out, and returns how far it got.
func dictFoldPiece[T dictText](out *[64]byte, text T, at int) (n, next int) {
	for at < len(text) && n <= len(out)-utf8.UTFMax {
		if foldsWide && text[at] >= utf8.RuneSelf {
			if letter, width := dictDecode(text, at); width > 1 {
				n, at = n+utf8.EncodeRune(out[n:], dictSmall(letter)), at+width
				continue
			}
		}
		out[n] = text[at] | byte(0x20*dictOneIf(text[at]-'A' < 26))
		n, at = n+1, at+1
	}
	return n, at
}

// dictSmall returns the folded form of a letter, if a pattern has that.
func dictSmall(letter rune) rune {
	for low, high := 0, capitalCount; low < high; {
		if middle := (low + high) >> 1; capitals[middle] == int(letter) {
			return rune(smalls[middle])
		} else if capitals[middle] < int(letter) {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return letter
}
