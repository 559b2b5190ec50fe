package matcher

import "math/bits"

func unpack(width int, data string, at int) int {
	if width == 1 {
		return dictUnpack1(data, at)
	} else if width == 2 {
		return dictUnpack2(data, at)
	} else if width == 3 {
		return dictUnpack3(data, at)
	}
	return dictUnpack4(data, at)
}

// dictUnpack1 returns the number in one byte of a packed table.
func dictUnpack1(data string, at int) int { return int(data[at] ^ flip1) }

// dictUnpack2 returns the number in two bytes of a packed table.
func dictUnpack2(data string, at int) int { return int(dictLoad16(data[at:at+2])) ^ flip2 }

// dictUnpack3 returns the number in three bytes of a packed table, which has a fourth to read.
func dictUnpack3(data string, at int) int { return int(dictLoad32(data[at:at+4])&0xFFFFFF) ^ flip3 }

// dictUnpack4 returns the number in four bytes of a packed table.
func dictUnpack4(data string, at int) int { return int(dictLoad32(data[at:at+4]) ^ flip4) }

// dictFindByte returns the place of class among the count at data[at:], or count or more.
// It compares eight at once, and looks for the first zero byte in the difference.
func dictFindByte(data string, at, count, class int) int {
	const ones = 0x0101010101010101
	for i := 0; ; i += 8 {
		difference := dictLoad64(data[at+i:at+i+8]) ^ uint64(class^flip1)*ones
		if zeros := (difference - ones) &^ difference & (0x80 * ones); zeros != 0 || i+8 >= count {
			return i + bits.TrailingZeros64(zeros)/8
		}
	}
}

func dictLoad16[T dictText](b T) uint16 { return uint16(b[1])<<8 | uint16(b[0]) }

func dictLoad32[T dictText](b T) uint32 {
	return uint32(b[3])<<24 | uint32(b[2])<<16 | uint32(b[1])<<8 | uint32(b[0])
}

func dictLoad64[T dictText](b T) uint64 {
	return uint64(b[7])<<56 | uint64(b[6])<<48 | uint64(b[5])<<40 | uint64(b[4])<<32 |
		uint64(b[3])<<24 | uint64(b[2])<<16 | uint64(b[1])<<8 | uint64(b[0])
}

// dictOneIf compiles without a branch.
func dictOneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
