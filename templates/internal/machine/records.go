package machine

import (
	"math/bits"

	"github.com/dictgen/dictgen/templates/internal/input"
)

//dictgen:inline
func stepByRecords(m *Machine, state int, letter rune) int {
	// A state is the offset of its record, which starts with its kind, a capital if it accepts:
	//
	//	d: a target for each class
	//	l: a fallback, a count, and then that many classes and their targets
	//	c: a fallback and one class, whose target is the next record
	//	o: the same, and that record follows its output
	class := classOf(m, letter)
	for {
		kind, body := m.Records[state]|0x20, state+(1+m.OpenWidth)
		if kind == 'd' {
			return unpack(m.TargetWidth, m.Records, body+m.TargetWidth*class)
		}
		first := unpack(m.ClassWidth, m.Records, body+m.TargetWidth)
		classes := body + (m.TargetWidth + m.ClassWidth)
		if kind != 'l' {
			if first == class {
				return classes + m.OutputWidth*input.OneIf(kind == 'o')
			}
		} else if i := placeOfClass(m, classes, first, class); i < first {
			return unpack(m.TargetWidth, m.Records, classes+m.ClassWidth*first+m.TargetWidth*i)
		}
		state = unpack(m.TargetWidth, m.Records, body)
	}
}

//dictgen:inline
func placeOfClass(m *Machine, at, count, class int) int {
	if m.ClassWidth == 1 {
		return findByte(m.Records, at, count, class)
	}
	return findClass(m, at, count, class)
}

// findClass returns the place of class among the count at an offset, which are in order, or count.
func findClass(m *Machine, at, count, class int) int {
	for low, high := 0, count; low < high; {
		middle := (low + high) / 2
		if found := unpack(m.ClassWidth, m.Records, at+m.ClassWidth*middle); found == class {
			return middle
		} else if found < class {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return count
}

// findByte returns the place of class among the count at data[at:], or count or more.
// It compares eight at once, and looks for the first zero byte in the difference.
func findByte(data string, at, count, class int) int {
	const ones = 0x0101010101010101
	for i := 0; ; i += 8 {
		difference := input.Load64(data[at+i:at+i+8]) ^ uint64(byte(class)^Plan.Flip1)*ones
		if zeros := (difference - ones) &^ difference & (0x80 * ones); zeros != 0 || i+8 >= count {
			return i + bits.TrailingZeros64(zeros)/8
		}
	}
}

//dictgen:inline
func unpack(width int, data string, at int) int {
	if width == 1 {
		return unpack1(data, at)
	} else if width == 2 {
		return unpack2(data, at)
	} else if width == 3 {
		return unpack3(data, at)
	}
	return unpack4(data, at)
}

// unpack1 returns the number in one byte of a packed table.
func unpack1(data string, at int) int { return int(data[at] ^ Plan.Flip1) }

// unpack2 returns the number in two bytes of a packed table.
func unpack2(data string, at int) int { return int(input.Load16(data[at:at+2])) ^ Plan.Flip2 }

// unpack3 returns the number in three bytes of a packed table, which has a fourth to read.
func unpack3(data string, at int) int { return int(input.Load32(data[at:at+4])&0xFFFFFF) ^ Plan.Flip3 }

// unpack4 returns the number in four bytes of a packed table.
func unpack4(data string, at int) int { return int(input.Load32(data[at:at+4]) ^ Plan.Flip4) }
