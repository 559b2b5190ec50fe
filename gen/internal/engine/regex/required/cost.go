package required

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/gen/internal/byteset"
)

// Cycle is the cost of one processor cycle for each byte of text. Costs are guesses for prose or
// source code. They only rank the ways to search for one expression, so they can be rough.
const Cycle int64 = 1_000_000

// filterCosts gives, by length in bytes, how much a short word slows the prefilter that all words
// share.
var filterCosts = map[int]int64{1: Cycle / 2, 2: Cycle / 4, 3: Cycle / 30, 4: Cycle / 1500, 5: Cycle / 3000, 6: Cycle / 6000, 7: Cycle / 12000}

// Cost returns what it takes to find p, and to try an automaton there.
func (p *Part) Cost() int64 {
	// A try steps back over the bytes that could come before the required part, and reads them again.
	var back int64
	for _, s := range p.Lead.Segments {
		back += min(int64(s.Chars), byteset.Whole/max(s.Bytes.Complement().Share(), 1))
	}
	tryCost := (60 + 20*back) * Cycle
	if p.Lead.Far() {
		tryCost *= 2
	}
	if p.Words == nil {
		return runCost(p.run, tryCost)
	}
	var total, filter int64
	for _, word := range p.Words {
		tries, last := tryCost, rune(-1)
		for _, letter := range word {
			// Letters of any script occur together in words far more often than by chance, so each
			// counts as fairly common. A repeated letter, as in a row of dashes, makes a word no
			// rarer.
			if letter != last {
				tries = tries * min(max(3*byteset.Share(int(min(letter, utf8.RuneSelf))), 16), 150) / byteset.Whole
			}
			last = letter
		}
		total, filter = total+tries+tryCost/rarest(word), max(filter, filterCosts[len(word)])
		if len(word) > 2 && word[0] == word[1] && word[1] == word[2] { // a prefilter looks at starts, so it passes every offset of such a run
			filter = max(filter, filterCosts[3])
		}
	}
	return total + filter
}

// rarest returns the most bytes that are assumed to lie between occurrences of a word. Someone is
// looking for it, so it may well occur, however unlikely its letters are.
func rarest(word string) int64 { return 10_000 << min(max(utf8.RuneCountInString(word)-4, 0), 8) }

// runCost prices a search that reads each window from its end, and moves past the first byte that is not in the set.
func runCost(run extent, tryCost int64) int64 {
	const whole = byteset.Whole
	inSet := min(whole-run.bytes.Complement().Share(), whole-1)
	inSet = max(inSet, min(run.bytes.Share(), 16)) // no byte that someone looks for is very rare
	length, tries := int64(min(run.least, 256)), tryCost
	for range min(length, 16) {
		tries = tries * inSet / whole
	}
	reads, misses := min(length*whole, whole*whole/(whole-inSet)), min(whole, 2*inSet)
	return (2*reads+16*misses)*Cycle/whole/length + tries
}
