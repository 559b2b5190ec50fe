package byteset

import "unicode/utf8"

// Whole is the unit of shares: a set that covers all of a text has this share.
const Whole = 1024

// Share estimates how many of every [Whole] bytes of prose or source code have the value b.
func Share(b int) int64 {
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

// Share estimates how many of every [Whole] bytes of a text are in s.
func (s Set) Share() (total int64) {
	for b := range 256 {
		if s.Has(b) {
			total += Share(b)
		}
	}
	return min(total, Whole)
}

// Complement returns the bytes that s lacks.
func (s Set) Complement() Set { return Set{^s[0], ^s[1], ^s[2], ^s[3]} }
