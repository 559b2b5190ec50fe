package near

import (
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/alphabet"
)

// A Repetition is the longest part that a pattern holds again, and the leftmost of that length.
// Its occurrences do not overlap, or every part would recur one character further on.
type Repetition struct {
	Text    string // folded
	Pattern int
	Count   int // of the part and its copies
	Errors  int // the fewest that a copy must be allowed, to reach that count
}

const minPart = 2

type part struct{ pattern, start int }

// repetitions returns the longest repetitions. It goes through the lengths from the greatest, and
// searches a word only once it could hold a part that long. It leaves out a part that lies inside
// one already listed.
func (a *aligner) repetitions(patterns []string, words []word, most int) (listed []Repetition, cut bool) {
	searched := func(pattern int) word { return words[pattern][:min(len(words[pattern]), maxSearched)] }
	longest := (maxSearched + a.slack) / 2
	waiting, found := make([][]int, longest+1), make([][]part, longest+1)
	for pattern, w := range words {
		room := (len(searched(pattern)) + a.slack) / 2
		waiting[room], cut = append(waiting[room], pattern), cut || len(w) > maxSearched
	}
	for length := longest; length >= minPart && len(listed) < most; length-- {
		for _, pattern := range waiting[length] {
			if start, size := a.longestPart(searched(pattern)); size >= minPart {
				found[size] = append(found[size], part{pattern, start})
			}
		}
		slices.SortFunc(found[length], func(p, q part) int { return p.pattern - q.pattern })
		for _, p := range found[length] {
			if len(listed) == most {
				break
			}
			r := Repetition{Text: a.text(patterns[p.pattern], p.start, length), Pattern: p.pattern}
			if !slices.ContainsFunc(listed, func(longer Repetition) bool { return strings.Contains(longer.Text, r.Text) }) {
				steps := a.steps // counting is bounded by most, and is not charged
				r.Count, r.Errors = a.count(searched(p.pattern), p.start, length)
				listed, a.steps = append(listed, r), steps
			}
		}
	}
	return listed, cut || a.spent()
}

// allowed returns how many errors a copy of a part may have. Like a pattern, the part must keep a character.
func (a *aligner) allowed(length int) int {
	if a.rules.Numeric() {
		return a.rules.Distance
	}
	return min(a.rules.MaxErrors(length), length-1)
}

// longestPart aligns each start of a part with each start of a copy, until the steps are spent.
func (a *aligner) longestPart(w word) (start, length int) {
	for i := 0; i+length < len(w); i++ {
		for j := range w {
			if a.steps--; a.spent() {
				return start, length
			}
			var x, y word
			if j < i {
				x, y = w[i:], w[j:i]
			} else {
				x, y = w[i:j], w[j:]
			}
			if min(len(x), len(y)+a.slack) <= length {
				continue
			}
			for size, row := range a.rows(x, y) {
				if size > length && slices.Min(row) <= a.allowed(size) {
					start, length = i, size
				}
			}
		}
	}
	return start, length
}

// count returns the Count and Errors of a part.
func (a *aligner) count(w word, start, length int) (count, errors int) {
	x, allowed := w[start:start+length], a.allowed(length)
	before, after := a.copies(x, w[:start], allowed), a.copies(x, w[start+length:], allowed)
	for e := range allowed + 1 {
		if n := 1 + before[e] + after[e]; n > count {
			count, errors = n, e
		}
	}
	return count, errors
}

// copies returns, for each number of errors up to allowed, how many copies of x fit side by side in y.
func (a *aligner) copies(x, y word, allowed int) []int {
	from := make([][]int, len(y)+1) // the answer for each suffix of y
	from[len(y)] = make([]int, allowed+1)
	for j := len(y) - 1; j >= 0; j-- {
		from[j] = slices.Clone(from[j+1])
		for b, errors := range a.lastRow(x, y[j:]) {
			for e := errors; e <= allowed; e++ {
				from[j][e] = max(from[j][e], 1+from[j+len(x)+b-a.slack][e])
			}
		}
	}
	return from[0]
}

// text returns the folded form of length terms of a pattern, from start.
func (a *aligner) text(pattern string, start, length int) string {
	if a.rules.Numeric() {
		return pattern[start : start+length]
	}
	chars := strings.SplitN(pattern, "", start+length+1) // an invalid byte is one character
	return alphabet.Fold(a.rules.Fold).Form(strings.Join(chars[start:start+length], ""))
}
