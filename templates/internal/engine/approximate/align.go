package approximate

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/engine/batch"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/list"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/wordchar"
)

const roomForDistance = 31

// Occurrence returns the occurrence of a pattern at an end, if it has one.
//
//dictgen:inline
func Occurrence[T input.Text](text T, pattern, end int) (occurrence.Match, bool) {
	return bestSpan(text, pattern, end, false)
}

// Reach returns the most characters that an occurrence of a pattern can have.
func Reach(pattern int) int {
	first, last := termsOf(pattern)
	return last - first + Plan.Distance
}

// bestSpan returns the occurrence of a pattern at an end: the span with the fewest errors, then the shortest.
func bestSpan[T input.Text](text T, pattern, end int, anchored bool) (m occurrence.Match, ok bool) {
	if Plan.WholeWords && wordchar.CutsUnless(list.StemOf(pattern)&list.OpenEnd, text, end) {
		return m, false
	}
	first, last := termsOf(pattern)
	align(text, end, -1, last-1, last-first, mostErrors(last-first), func(start, errors int) bool {
		if (!Plan.HasErrors || !ok || errors < m.Errors) && (!batch.MayAnchor() || start == 0 || !anchored) &&
			!(Plan.WholeWords && wordchar.CutsUnless(list.StemOf(pattern)&list.OpenStart, text, start)) {
			if Plan.HasErrors {
				m, ok = occurrence.Match{Pattern: pattern, Start: start, End: end, Errors: errors}, true
			} else {
				m, ok = occurrence.Match{Pattern: pattern, Start: start, End: end}, true
			}
		}
		return Plan.HasErrors && (!ok || m.Errors > 0)
	})
	return m, ok
}

// mostErrors returns how many errors a pattern of some length may have.
//
//dictgen:inline
func mostErrors(length int) int {
	if Plan.CharsPerError > 0 {
		return min(Plan.Distance, length/Plan.CharsPerError)
	}
	return Plan.Distance
}

// align compares count terms, from first on, with the text from at on. It goes forwards if
// step is 1 and backwards if it is -1. Until visit returns false, it is given each offset that the
// terms reach with at most the spare errors, the nearest first, and the fewest errors for it.
//
// This is Shift-And on a band of diagonals. After j letters, bit d of rows[e] says
// that they match j+d-band terms with at most e errors.
func align[T input.Text](text T, at, step, first, count, spare int, visit func(at, errors int) bool) {
	var rows [roomForDistance + 1]uint64
	var older [roomForDistance + 1]uint64
	var previous uint64
	for e := range Plan.Distance + 1 {
		rows[e] = firstRow(e)
	}
	for j := 0; rows[spare] != 0; j++ {
		if whole := uint64(1) << (count - j + Plan.Band); rows[spare]&whole != 0 {
			errors := 0
			for rows[errors]&whole == 0 {
				errors++
			}
			if !visit(at, errors) {
				return
			}
		}
		next := at + step>>1 // the byte that comes next
		if j == count+Plan.Band || uint64(next) >= uint64(len(text)) {
			return
		}
		letter, width := rune(text[next]), 1
		if findsParts() && letter >= utf8.RuneSelf && step > 0 {
			letter, width = input.Decode(text, at)
		} else if letter >= utf8.RuneSelf {
			letter, width = input.DecodeLast(text, at)
		}
		at += step * width

		class := machine.Class(&Plan.Term, letter)
		var equal uint64
		for i := max(0, j-Plan.Band); i < min(count, j+Plan.Band+1); i++ {
			equal |= uint64(input.OneIf(standsFor(Plan.Terms[first+step*i], class))) << ((i - j + Plan.Band) & 63)
		}
		if !Plan.HasErrors {
			rows[0] &= equal
		} else {
			old := rows
			rows[0] &= equal
			for e := 1; e <= Plan.Distance; e++ {
				if Plan.HasIndels {
					// The letter is right, changed or extra; or a term is missing.
					rows[e] = old[e]&equal | old[e-1] | old[e-1]>>1 | rows[e-1]<<1
				} else {
					rows[e] = old[e]&equal | old[e-1] // the letter is right, or changed
				}
				if Plan.HasSwaps {
					rows[e] |= older[e-1] & (equal << 1) & (previous >> 1) // or swapped with the last
				}
			}
			if Plan.HasSwaps {
				older, previous = old, equal
			}
		}
	}
}

// termsOf returns where a pattern's terms lie in their table.
func termsOf(pattern int) (first, last int) {
	return Plan.TermStarts[pattern], Plan.TermStarts[pattern+1]
}

//dictgen:inline
func standsFor(term, class int) bool {
	if Plan.HasWildcards {
		return termAllows(term, class)
	}
	return term == class
}

// termAllows reports whether a term takes a class of letters. The terms after the classes are wildcards.
func termAllows(term, class int) bool {
	if term >= Plan.TermClasses {
		bit := (term-Plan.TermClasses)*Plan.TermClasses + class
		return Plan.Wildcards[bit>>3]>>(bit&7)&1 != 0
	}
	return term == class
}

// firstRow returns the diagonals that so many errors reach before any letter.
//
//dictgen:inline
func firstRow(errors int) uint64 {
	if Plan.HasIndels {
		return uint64(2<<errors-1) << Plan.Band
	}
	return 1
}
