package matcher

import (
	"strings"
)

// dictMaxGap is the most dropped clusters that an occurrence may have in a row.
const dictMaxGap = 64

// dictThread is one reading of a span of text. The keys are the plain
// forms of the list, in order, so those that start with that reading lie together.
type dictThread struct {
	low, high int // those keys
	depth     int // the bytes of them that have been read
	start     int
	reach     int // the end of the allowed phrases that start no later
	floor     int // no pattern with a lower number comes of it
}

// dictThreads are readings that end at one offset. Two in the same
// place have the same future, so only the one that started first is kept.
type dictThreads struct {
	all [2 * mostThreads]dictThread // with room for the next step
	n   int
	gap int // the dropped clusters since the last step
}

func (set *dictThreads) become(other *dictThreads) {
	set.n, set.gap = copy(set.all[:], other.all[:other.n]), other.gap
}

// find returns the thread, from a place in the set on, that is where t is, or nil.
func (set *dictThreads) find(from int, t *dictThread) *dictThread {
	for i := from; i < set.n; i++ {
		if twin := &set.all[i]; twin.low == t.low && twin.depth == t.depth {
			return twin
		}
	}
	return nil
}

// add puts t among the threads from a place in the set on.
func (set *dictThreads) add(from int, t dictThread) {
	if loops {
		if twin := set.find(from, &t); twin != nil {
			if ordersByEnd && t.start < twin.start {
				*twin = t
			}
			if prefersFirst {
				twin.floor = max(twin.floor, t.floor)
			}
			return
		}
	}
	set.all[set.n] = t
	set.n++
}

// begin adds a thread, like t, for the keys from low up to high.
func (set *dictThreads) begin(t dictThread, low, high int) {
	if t.low, t.high = low, high; low < high {
		set.all[set.n] = t
		set.n++
	}
}

// keep drops the threads that fail a test.
func (set *dictThreads) keep(passes func(*dictThread) bool) {
	n := 0
	for i := range set.n {
		if passes(&set.all[i]) {
			set.all[n], n = set.all[i], n+1
		}
	}
	set.n = n
}

// step takes threads over the cluster that was read last, a character and its marks at a time.
func (s *dictSeeker[T]) step(set *dictThreads) {
	c := &s.cluster
	if set.gap += dictOneIf(c.n == 0); c.n > len(c.pieces) || c.n == 0 && set.gap > dictMaxGap {
		set.n = 0
	}
	for i := 0; i < c.n && set.n > 0; {
		typed, marks := c.pieces[i], i+1
		for i++; i < c.n && c.pieces[i]&dictIsMark != 0; {
			i++
		}
		old := set.n
		s.branch(set, old, typed, c.pieces[marks:i])
		if hasAlike {
			class := dictPlainClass(typed.letter())
			for j := meaningStarts[class]; j < meaningStarts[class+1]; j++ {
				s.branch(set, old, dictPiece(meanings[j]), c.pieces[marks:i])
			}
		}
		set.n, set.gap = copy(set.all[:], set.all[old:set.n]), 0
	}
}

// branch adds what comes of the old threads on a letter and its marks.
func (s *dictSeeker[T]) branch(set *dictThreads, old int, letter dictPiece, marks []dictPiece) {
	unit := letter.spell(s.spelling[:0])
	for _, mark := range marks {
		unit = mark.spell(unit)
	}
	again := repeatsLetters && letter&dictRepeats != 0 && set.gap == 0 || stretchesSpaces && string(unit) == " "
	for _, t := range set.all[:old] {
		if loops && again {
			if read := key(s, t.low)[:t.depth]; len(read) >= len(unit) && read[len(read)-len(unit):] == string(unit) ||
				streams && keepsMarks && s.starved && strings.Contains(read, string(unit)) {
				set.add(old, t)
			}
		}
		for i := 0; i < len(unit) && t.low < t.high; i++ {
			t.low, t.high = s.narrow(t.low, t.high, t.depth, unit[i])
			t.depth++
		}
		if t.low < t.high {
			set.add(old, t)
		}
	}
}

// narrow returns those of the keys from low up to high that have a byte at a depth.
func (s *dictSeeker[T]) narrow(low, high, depth int, next byte) (int, int) {
	want := int(next)
	first, last := dictByteAt(key(s, low), depth), dictByteAt(key(s, high-1), depth)
	if want < first || want > last {
		return 0, 0
	}
	if first < want {
		low = s.firstAfter(low+1, high-1, depth, want-1)
	}
	if last > want {
		high = s.firstAfter(low, high-1, depth, want)
	}
	return low, high
}

// firstAfter returns the first key from low on, or else high, whose byte at a depth is greater than a value.
func (s *dictSeeker[T]) firstAfter(low, high, depth, value int) int {
	for low < high {
		if middle := (low + high) >> 1; dictByteAt(key(s, middle), depth) > value {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return low
}

func dictByteAt(key string, at int) int {
	if at < len(key) {
		return int(key[at])
	}
	return -1
}

func key[T dictText](s *dictSeeker[T], i int) string {
	if takesEdits {
		return s.edits.key(i)
	}
	return plainKeys[i]
}

// owner returns twice the number of a key's pattern, plus one if it must end a word.
func owner[T dictText](s *dictSeeker[T], i int) int {
	if takesEdits {
		return s.edits.owner(i)
	}
	return keyOwners[i]
}
