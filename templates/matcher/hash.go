package matcher

import "math/bits"

// dictLookupByHash hashes text to the only pattern that it can be, and compares the two.
func dictLookupByHash[T dictText](text T) (pattern int, ok bool) {
	n := len(text)
	if n < shortestKey || n > longestKey {
		return 0, false
	}
	// Two words hold all of a text of up to 16 bytes, and the ends of a longer one.
	var head, tail uint64
	switch {
	case shortestKey >= 8 || longestKey > 16 && n > 16:
		head, tail = dictLoad64(text), dictLoad64(text[n-8:])
	case shortestKey >= 4 || longestKey >= 4 && n >= 4:
		inner := n / 8 * 4
		head = uint64(dictLoad32(text)) | uint64(dictLoad32(text[n-4:]))<<32
		tail = uint64(dictLoad32(text[inner:])) | uint64(dictLoad32(text[n-4-inner:]))<<32
	default:
		head, tail = uint64(text[0])|uint64(text[n/2])<<8, uint64(text[n-1])
	}
	if foldsASCII {
		head, tail = dictLower(head), dictLower(tail)
	}
	hash := dictMix(head^headMultiplier, tail^hashSeed) + uint64(n)
	if hashesWhole {
		for at := 8; at < n-8; at += 8 {
			hash = dictMix(folded(dictLoad64(text[at:]))^headMultiplier, hash)
		}
	}
	if salted {
		hash ^= uint64(salts[int(hash>>bucketShift)])
	}
	pattern = slots[int(hash*slotMultiplier>>slotShift)]
	if !keepsEnds {
		if differs(text, spelling(pattern)) {
			return 0, false
		}
		return pattern, true
	}
	difference := (head ^ ends[2*pattern]) | (tail ^ ends[2*pattern+1]) | uint64(n^len(spelling(pattern)))
	if longestKey > 16 && n > 16 && difference == 0 && differs(text, spelling(pattern)) {
		return 0, false
	}
	return pattern * dictOneIf(difference == 0), difference == 0
}

func folded(word uint64) uint64 {
	if foldsASCII {
		return dictLower(word)
	}
	return word
}

func differs[T dictText](text T, pattern string) bool {
	if foldsASCII {
		return !dictEqualFold(text, pattern)
	}
	return string(text) != pattern
}

func dictMix(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	return high ^ low
}

// dictLower lowers the ASCII capitals among eight bytes. The sums carry into bit 7 from 'A' on, and after 'Z'.
func dictLower(word uint64) uint64 {
	const ones = 0x0101010101010101
	low := word & (0x7F * ones)
	capitals := (low + (0x80-'A')*ones) &^ (low + (0x7F-'Z')*ones) &^ word & (0x80 * ones)
	return word | capitals>>2
}

func dictEqualFold[T dictText](text T, pattern string) bool {
	if len(text) != len(pattern) {
		return false
	}
	for i := range len(text) {
		if a, b := text[i], pattern[i]; a != b && (a^b != 0x20 || a|0x20 < 'a' || a|0x20 > 'z') {
			return false
		}
	}
	return true
}
