package matcher

import "unicode/utf8"

// dictAlign compares count terms, from first on, with the text from at on. It goes forwards if
// step is 1 and backwards if it is -1. Until visit returns false, it is given each offset that the
// terms reach with at most the spare errors, the nearest first, and the fewest errors for it.
//
// This is Shift-And on a band of diagonals. After j letters, bit d of rows[e] says
// that they match j+d-dictBand terms with at most e errors.
func dictAlign[T dictText](text T, at, step, first, count, spare int, visit func(at, errors int) bool) {
	var rows [dictDistance + 1]uint64
	var older [dictDistance + 1]uint64
	var previous uint64
	for e := range rows {
		if banded {
			rows[e] = (2<<e - 1) << dictBand
		} else {
			rows[e] = 1
		}
	}
	for j := 0; rows[spare] != 0; j++ {
		if whole := uint64(1) << (count - j + dictBand); rows[spare]&whole != 0 {
			errors := 0
			for rows[errors]&whole == 0 {
				errors++
			}
			if !visit(at, errors) {
				return
			}
		}
		next := at + step>>1 // the byte that comes next
		if j == count+dictBand || uint64(next) >= uint64(len(text)) {
			return
		}
		letter, width := rune(text[next]), 1
		if letter >= utf8.RuneSelf && step > 0 {
			letter, width = dictDecode(text, at)
		} else if letter >= utf8.RuneSelf {
			letter, width = dictDecodeLast(text, at)
		}
		at += step * width

		class := dictTermClass(letter)
		var equal uint64
		for i := max(0, j-dictBand); i < min(count, j+dictBand+1); i++ {
			equal |= uint64(dictOneIf(standsFor(terms[first+step*i], class))) << ((i - j + dictBand) & 63)
		}
		if !hasErrors {
			rows[0] &= equal
		} else {
			old := rows
			rows[0] &= equal
			for e := 1; e < len(rows); e++ {
				if banded {
					// The letter is right, changed or extra; or a term is missing.
					rows[e] = old[e]&equal | old[e-1] | old[e-1]>>1 | rows[e-1]<<1
				} else {
					rows[e] = old[e]&equal | old[e-1] // the letter is right, or changed
				}
				if swaps {
					rows[e] |= older[e-1] & (equal << 1) & (previous >> 1) // or swapped with the last
				}
			}
			if swaps {
				older, previous = old, equal
			}
		}
	}
}

// dictTermsOf returns where a pattern's terms lie in their table.
func dictTermsOf(pattern int) (first, last int) {
	return termStarts[pattern], termStarts[pattern+1]
}

func standsFor(term, class int) bool {
	if hasWildcards {
		return dictStandsFor(term, class)
	}
	return term == class
}

// dictStandsFor reports whether a term takes a class of letters. The terms after the classes are wildcards.
func dictStandsFor(term, class int) bool {
	if term >= termClasses {
		bit := (term-termClasses)*termClasses + class
		return wildcards[bit>>3]>>(bit&7)&1 != 0
	}
	return term == class
}
