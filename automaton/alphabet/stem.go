package alphabet

import (
	"errors"
	"strings"
)

// A Stem says at which ends of a pattern the word rule is lifted.
type Stem uint8

// The ends.
const (
	OpenStart Stem = 1 << iota
	OpenEnd
)

var errOnlyStars = errors.New("under -stems the pattern has nothing but its stars; remove it")

// CutStars returns a pattern without a star at its start or end. With wildcards, one after a backslash stays.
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
