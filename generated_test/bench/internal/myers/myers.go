// Package myers is the baseline for approximate search: Myers's bit-parallel
// edit distance, run over the text once for each pattern.
package myers

import "fmt"

// A Searcher finds patterns within a Levenshtein distance, counted in characters.
type Searcher struct {
	distance int
	// Each character of the list has a symbol; all others share symbol 0.
	symbols  map[rune]uint8
	ascii    [128]uint8
	patterns [][]uint8
	text     []uint8 // reused between searches
}

// New takes patterns of 1 to 64 characters, with at most 255 different ones in all.
func New(patterns []string, distance int) (*Searcher, error) {
	s := &Searcher{distance: distance, symbols: map[rune]uint8{}}
	for _, p := range patterns {
		var encoded []uint8
		for _, r := range p {
			if s.symbols[r] == 0 {
				s.symbols[r] = uint8(len(s.symbols) + 1)
			}
			if int(r) < len(s.ascii) {
				s.ascii[r] = s.symbols[r]
			}
			encoded = append(encoded, s.symbols[r])
		}
		if len(encoded) == 0 || len(encoded) > 64 || len(s.symbols) > 255 {
			return nil, fmt.Errorf("pattern %q is beyond the baseline's limits", p)
		}
		s.patterns = append(s.patterns, encoded)
	}
	return s, nil
}

// Count is the number of (pattern, end) pairs within the distance.
// It decodes the text only once.
func (s *Searcher) Count(text string) int {
	s.text = s.text[:0]
	for _, r := range text {
		if int(r) < len(s.ascii) {
			s.text = append(s.text, s.ascii[r])
		} else {
			s.text = append(s.text, s.symbols[r])
		}
	}
	count := 0
	for _, p := range s.patterns {
		count += countEnds(p, s.text, s.distance)
	}
	return count
}

// countEnds keeps one column of the distance table as two bit vectors: the rows
// that are one more, and one less, than the row above.
func countEnds(pattern, text []uint8, distance int) int {
	var positions [256]uint64
	for i, symbol := range pattern {
		positions[symbol] |= 1 << i
	}
	lastRow := uint(len(pattern)-1) % 64
	plus, minus := ^uint64(0), uint64(0)
	errors, count := len(pattern), 0
	for _, symbol := range text {
		x := positions[symbol] | minus
		diagonal := ((x&plus + plus) ^ plus) | x
		rose, fell := minus|^(diagonal|plus), plus&diagonal
		errors += int(rose>>lastRow&1) - int(fell>>lastRow&1)
		plus, minus = fell<<1|^(diagonal|rose<<1), rose<<1&diagonal
		if errors <= distance {
			count++
		}
	}
	return count
}
