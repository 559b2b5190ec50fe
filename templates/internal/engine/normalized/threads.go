package normalized

import (
	"slices"
	"strings"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// maxDropped is the most dropped clusters that an occurrence may have in a row.
const maxDropped = 64

// thread is one reading of a span of text. The keys are the plain
// forms of the list, in order, so those that start with that reading lie together.
type thread struct {
	low, high int // those keys
	depth     int // the bytes of them that have been read
	start     int
	reach     int // the end of the allowed phrases that start no later
	floor     int // no pattern with a lower rank comes of it
	skipped   int // the clusters that it has dropped in a row, before the gap of its set
	letters   int // those of its set when it began
}

// threadSet holds readings that end at one offset. Two in the same
// place have the same future, so only the one that started first is kept.
type threadSet struct {
	all     [2 * roomForThreads]thread // with room for the next step
	n       int
	gap     int // the dropped clusters since the last step
	letters int // that it has read

	still bool // the last step, over one character, left them as they were
}

func (set *threadSet) become(other *threadSet) {
	set.n, set.gap = copy(set.all[:], other.all[:other.n]), other.gap
	if Plan.MinLetters > 0 {
		set.letters = other.letters
	}
}

// find returns the thread, from a place in the set on, that is where t is, or nil.
func (set *threadSet) find(from int, t *thread) *thread {
	for i := from; i < set.n; i++ {
		if twin := &set.all[i]; twin.low == t.low && twin.depth == t.depth && (!Plan.HasOptional || hasSkipped(twin) == hasSkipped(t)) {
			return twin
		}
	}
	return nil
}

// add puts t among the threads from a place in the set on.
func (set *threadSet) add(from int, t thread) {
	if Plan.Stretches || Plan.HasOptional {
		if twin := set.find(from, &t); twin != nil {
			if Plan.HasOptional {
				t.skipped = min(t.skipped, twin.skipped)
				twin.skipped = t.skipped
			}
			if Plan.ByEnd && t.start < twin.start {
				*twin = t
			}
			if Plan.PrefersFirst {
				twin.floor = max(twin.floor, t.floor)
			}
			return
		}
	}
	set.all[set.n] = t
	set.n++
}

// begin adds a thread, like t, for the keys from low up to high.
func (set *threadSet) begin(t thread, low, high int) {
	if t.low, t.high = low, high; low < high {
		set.all[set.n] = t
		set.n++
	}
}

// keep drops the threads that fail a test.
func (set *threadSet) keep(passes func(*thread) bool) {
	n := 0
	for i := range set.n {
		if passes(&set.all[i]) {
			set.all[n], n = set.all[i], n+1
		}
	}
	if Plan.SkipsRuns {
		set.still = set.still && n == set.n
	}
	set.n = n
}

// step takes threads over the cluster that was read last, a character and its marks at a time.
func (s *normalizer[T]) step(set *threadSet) {
	c := &s.cluster
	if Plan.SkipsRuns {
		set.still = false
	}
	if set.gap += input.OneIf(c.n == 0); c.n > len(c.chars) || c.n == 0 && set.gap > maxDropped {
		set.n = 0
	}
	if Plan.HasOptional {
		set.dropStale()
	}
	if Plan.MinLetters > 0 {
		set.letters += c.letters()
	}
	for i := 0; i < c.n && set.n > 0; {
		typed, marks := c.chars[i], i+1
		for i++; i < c.n && c.chars[i]&isMark != 0; {
			i++
		}
		old := set.n
		s.branch(set, old, typed, c.chars[marks:i])
		if Plan.HasAlike {
			class := classOfChar(typed.letter())
			for j := Plan.MeaningStarts[class]; j < Plan.MeaningStarts[class+1]; j++ {
				s.branch(set, old, plainChar(Plan.Meanings[j]), c.chars[marks:i])
			}
		}
		if Plan.HasOptional && c.optional {
			set.stepOptional(old)
		}
		if Plan.SkipsRuns && set.n == 2*old && c.n == 1 && set.gap == 0 {
			set.still = slices.Equal(set.all[:old], set.all[old:set.n])
		}
		set.n, set.gap = copy(set.all[:], set.all[old:set.n]), 0
	}
}

// mayRepeat reports whether a letter with its marks may stand again for one that has been read.
//
//dictgen:inline
func mayRepeat(letter plainChar, unit []byte, adjacent bool) bool {
	return Plan.RepeatsLetters && letter&matchesRun != 0 && adjacent || Plan.StretchesSpaces && string(unit) == " "
}

// branch adds what comes of the old threads on a letter and its marks.
func (s *normalizer[T]) branch(set *threadSet, old int, letter plainChar, marks []plainChar) {
	unit := letter.spell(s.spelling[:0])
	for _, mark := range marks {
		unit = mark.spell(unit)
	}
	for _, t := range set.all[:old] {
		again := mayRepeat(letter, unit, set.gap == 0 && !hasSkipped(&t))
		if Plan.HasOptional {
			t.skipped = 0
		}
		if Plan.Stretches && again {
			if read := keyAt(s.added, t.low)[:t.depth]; len(read) >= len(unit) && read[len(read)-len(unit):] == string(unit) ||
				Plan.KeepsMarks && s.isStarved() && strings.Contains(read, string(unit)) {
				set.add(old, t)
			}
		}
		for i := 0; i < len(unit) && t.low < t.high; i++ {
			t.low, t.high = narrowKeys(s.added, t.low, t.high, t.depth, unit[i])
			t.depth++
		}
		if t.low < t.high {
			set.add(old, t)
		}
	}
}
