// Package suffixes is the backward search with errors. It reads each window of text from its end,
// through the bit-parallel suffix automaton of the patterns' first terms, reversed.
//
// A bank is the patterns that share a word. Each has a field there: a bit to start
// from, and then a bit for each of its first terms, with the very first at the top.
package suffixes

import (
	"math/bits"
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/machine"
)

// Settings are those of this package.
type Settings struct {
	WindowErrors int `const:""` // the most errors in a window

	WindowChars  int // no occurrence has fewer characters
	WindowIndels bool
	WindowSwaps  bool

	FieldBits, BankFields int
	FieldTops             uint64 // the top bit of each field
	Banks, BankMasks      int    // how many banks there are, and masks for each

	VerifyCost int // that of a window which survives, in characters read
	Allowance  int // what a bank may spend before it has passed any text

	// WindowMasks gives the terms of each bank that take each ASCII character, and then each class.
	WindowMasks []uint64
	// FieldPatterns gives the pattern in each field of each bank.
	FieldPatterns []int
}

// Plan has their values.
var Plan Settings

const roomForWindowErrors = 31

// SkipWindows gives verify each start of a pattern, after from, that may have an occurrence which ends by limit.
// Verify returns the limit, which it may lower. To keep time linear, the search gives up and returns
// false once a bank has read over twice the text that it has passed.
func SkipWindows[T input.Text](letters *machine.Letters, text T, from, limit int, verify func(pattern, start int) int) bool {
	for bank := range Plan.Banks {
		spent := 0
		// A skip is counted in characters and made in bytes, which is never too far.
		for end := from + Plan.WindowChars; end <= limit; {
			if end < len(text) && !utf8.RuneStart(text[end]) {
				if start := input.CharStart(text, end); start < end {
					end++
					continue
				}
			}
			start, prefix, survivors := readWindow(letters, text, end, bank*Plan.BankMasks)
			for spent += end - start; survivors != 0; survivors &= survivors - 1 {
				if field := bank*Plan.BankFields + bits.TrailingZeros64(survivors)/Plan.FieldBits; field < len(Plan.FieldPatterns) {
					limit = verify(Plan.FieldPatterns[field], start)
					spent += Plan.VerifyCost
				}
			}
			if spent > Plan.Allowance+2*(end-from) {
				return false
			}
			end += Plan.WindowChars - prefix
		}
	}
	return true
}

// readWindow reads back from end while the text is near to a part of some pattern in a bank. It returns where it stopped,
// the length of the longest approximate prefix short of the window, and the top bits of the patterns that the whole window may start.
//
// A bit of rows[e] says that the characters read match some terms from that bit's on, with at most e errors.
func readWindow[T input.Text](letters *machine.Letters, text T, end, masks int) (start, prefix int, survivors uint64) {
	var rows [roomForWindowErrors + 1]uint64
	var older [roomForWindowErrors + 1]uint64
	var previous uint64
	for e := range Plan.WindowErrors + 1 {
		rows[e] = ^uint64(0)
	}
	prefix = Plan.WindowErrors // so few characters may all be errors
	for read := 1; end > 0; read++ {
		column, width := int(text[end-1]), 1
		if column >= utf8.RuneSelf {
			var letter rune
			letter, width = input.DecodeLast(text, end)
			column = utf8.RuneSelf + machine.Class(letters, letter)
		}
		end -= width

		equal, fewer := Plan.WindowMasks[masks+column], rows[0]
		row := fewer << 1 & equal
		rows[0] = row
		for e := 1; e <= Plan.WindowErrors; e++ {
			old := rows[e]
			if Plan.WindowIndels {
				row = old<<1&equal | (fewer|row)<<1 | fewer // the letter is right or changed; a term is missing; the letter is extra
			} else {
				row = (old&(equal>>1) | fewer) << 1 // the letter is right, or changed
			}
			if Plan.WindowSwaps {
				row |= older[e-1] << 2 & (equal << 1) & previous // or swapped with the last
				older[e-1] = fewer
			}
			rows[e], fewer = row, old
		}
		if Plan.WindowSwaps {
			previous = equal
		}
		if row == 0 || read == Plan.WindowChars {
			return end, prefix, row & Plan.FieldTops
		}
		if row&Plan.FieldTops != 0 {
			prefix = max(prefix, read)
		}
	}
	return 0, prefix, 0
}
