package alphabet

import (
	"errors"
	"fmt"

	"github.com/dictgen/dictgen/automaton/ucd"
)

// parseClass reads the `?` or the bracketed class at the start of pattern,
// and returns its letters and its length in bytes.
func parseClass(pattern []byte) (set ucd.Set, negated bool, length int, err error) {
	if pattern[0] == '?' {
		return nil, true, 1, nil
	}
	rest := pattern[1:]
	if len(rest) > 0 && rest[0] == '^' {
		negated, rest = true, rest[1:]
	}
	var ranges []ucd.Set
	for len(rest) > 0 && rest[0] != ']' {
		var lo, hi rune
		if lo, rest, err = parseLiteral(rest); err != nil {
			return nil, false, 0, err
		}
		hi = lo
		if len(rest) > 1 && rest[0] == '-' && rest[1] != ']' {
			if hi, rest, err = parseLiteral(rest[1:]); err != nil {
				return nil, false, 0, err
			}
		}
		if hi < lo {
			return nil, false, 0, fmt.Errorf("the range %q runs backwards; put its lower end first", string([]rune{lo, '-', hi}))
		}
		if lo < 0xD800 && hi > 0xDFFF { // a range of characters holds no invalid bytes
			ranges = append(ranges, ucd.Set{lo, 0xD800})
			lo = 0xE000
		}
		ranges = append(ranges, ucd.Set{lo, hi + 1})
	}
	switch {
	case len(rest) == 0:
		return nil, false, 0, errors.New(`a class is not closed; end it with ], or write \[ for a bracket`)
	case len(ranges) == 0:
		return nil, false, 0, errors.New(`a class is empty; fill it, or write \[ and \] for brackets`)
	}
	return ucd.Union(ranges...), negated, len(pattern) - len(rest) + 1, nil
}

// parseLiteral reads one character, which may follow a backslash.
func parseLiteral(pattern []byte) (letter rune, rest []byte, err error) {
	if pattern[0] == '\\' {
		if pattern = pattern[1:]; len(pattern) == 0 {
			return 0, nil, errors.New(`nothing follows the last backslash; write \\ for a backslash`)
		}
	}
	letter, width := Decode(pattern)
	return letter, pattern[width:], nil
}
