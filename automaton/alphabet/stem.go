package alphabet

import (
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/wording"
)

// A Stem says at which ends of a pattern the word rule is lifted.
type Stem uint8

// The ends.
const (
	OpenStart Stem = 1 << iota
	OpenEnd
)

var errOnlyStars = wording.Errorf("under {-stems} the pattern has nothing but its stars; remove it")

// CutStars removes a star from the start and the end of a pattern, and reports which ends had one.
// With wildcards, a final star that is escaped by a backslash is kept.
func CutStars(pattern string, wildcards bool) (rest string, stem Stem, err error) {
	rest, ok := strings.CutPrefix(pattern, "*")
	if ok {
		stem |= OpenStart
	}
	if before, ok := strings.CutSuffix(rest, "*"); ok && (!wildcards || (len(before)-len(strings.TrimRight(before, `\`)))%2 == 0) {
		rest, stem = before, stem|OpenEnd
	}
	if rest == "" && pattern != "" {
		err = errOnlyStars
	}
	return rest, stem, err
}

// Stem returns the stem of a pattern, which is 0 unless the rules read stars.
func (d *Dictionary) Stem(pattern int) Stem {
	if d.stems == nil {
		return 0
	}
	return d.stems[pattern]
}

// HasStems reports whether any pattern has a star.
func (d *Dictionary) HasStems() bool {
	return slices.ContainsFunc(d.stems, func(stem Stem) bool { return stem != 0 })
}

// Twins returns the patterns that differ from an earlier one in their stars alone.
func (d *Dictionary) Twins() (twins []int) {
	seen := make(map[string]bool, len(d.Words))
	var key []byte
	for i, word := range d.Words {
		if key = appendKey(key[:0], word); word != nil && seen[string(key)] {
			twins = append(twins, i)
		}
		seen[string(key)] = true
	}
	return twins
}
