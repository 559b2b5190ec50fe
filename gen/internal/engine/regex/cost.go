package regex

import (
	"github.com/dictgen/dictgen/gen/internal/byteset"

	"unicode/utf8"
)

// Costs are millionths of a processor cycle for each byte of text. They are guesses at
// prose or source code, which only have to put the required parts of one expression in order.
const (
	cycle     int64 = 1_000_000
	startCost       = cycle / 10 // to try an expression once in a line

	// However unlikely its letters, a word that someone looks for may well come once in so many bytes.
	rarestWord = 100_000
)

// filterCosts is what a word of so few bytes costs the search for all the others.
var filterCosts = map[int]int64{2: cycle / 4, 3: cycle / 30, 4: cycle / 1500, 5: cycle / 3000, 6: cycle / 6000, 7: cycle / 12000}

// share returns how many bytes in 1,024 are expected to have a value.
func share(b int) int64 {
	switch {
	case b == ' ':
		return 150
	case 'a' <= b && b <= 'z':
		return 26
	case b >= utf8.RuneSelf:
		return int64(b % 2)
	case b == '\n':
		return 12
	case b < ' ':
		return 0
	}
	return 2
}

// outside returns how many bytes in about 1,024 are expected not to be in a set.
func outside(set byteset.Set) (total int64) {
	for b := range 256 {
		if !set.Has(b) {
			total += share(b)
		}
	}
	return min(total, 1024)
}

func (c *required) cost() int64 {
	// A try steps back over the bytes that could come before the required part, and reads them again.
	back := int64(c.prefix.trimmed)
	if stops := outside(c.prefix.bytes); stops > 0 {
		back = min(back, 1024/stops)
	}
	tryCost := (60 + 20*back) * cycle
	if c.prefix.most > horizon {
		tryCost *= 2
	}
	if c.words == nil {
		return runCost(c.run, tryCost)
	}
	var total, filter int64
	for _, word := range c.words {
		tries, last := tryCost, rune(-1)
		for _, letter := range word {
			// Letters come together in words far more often than by chance, and in any script. A run, as of dashes, goes on.
			if letter != last {
				tries = tries * min(max(3*share(int(min(letter, utf8.RuneSelf))), 16), 150) / 1024
			}
			last = letter
		}
		total, filter = total+tries+tryCost/rarestWord, max(filter, filterCosts[len(word)])
		if len(word) > 2 && word[0] == word[1] && word[1] == word[2] { // a filter, which looks at starts, passes all of a run
			filter = max(filter, filterCosts[3])
		}
	}
	return total + filter
}

// runCost prices a search that reads each window from its end, and moves past the first byte that is not in the set.
func runCost(run extent, tryCost int64) int64 {
	if run.least == 0 {
		return startCost
	}
	inSet := min(1024-outside(run.bytes), 1023)
	length, tries := int64(min(run.least, 256)), tryCost
	for range min(length, 16) {
		tries = tries * inSet / 1024
	}
	reads, misses := min(length*1024, 1024*1024/(1024-inSet)), min(1024, 2*inSet)
	return (2*reads+16*misses)*cycle/1024/length + tries
}
