// Package list holds the patterns as they were listed.
package list

// Settings are those of this package.
type Settings struct {
	Count    int
	HasStems bool // some pattern has a star that lifts the rule of words, or an edit can add one

	// Patterns gives the patterns as they were listed.
	Patterns []string
	// Stems says at which ends each pattern has a star.
	Stems []int
}

// Plan has their values.
var Plan Settings

// A pattern's stem has a bit for each end at which a star lifts the rule of words.
const OpenStart, OpenEnd = 1, 2

// StemOf returns the stem of a pattern.
//
//dictgen:inline
func StemOf(pattern int) int {
	if Plan.HasStems {
		return Plan.Stems[pattern]
	}
	return 0
}

// Spelling returns the text that a literal pattern stands for.
//
//dictgen:inline
func Spelling(pattern int) string {
	if Plan.HasStems {
		rest, _ := CutStars(Plan.Patterns[pattern])
		return rest
	}
	return Plan.Patterns[pattern]
}

// CutStars returns a pattern, which is not empty, without the stars at its ends.
func CutStars(pattern string) (rest string, stem int) {
	if pattern[0] == '*' {
		pattern, stem = pattern[1:], OpenStart
	}
	if last := len(pattern) - 1; last >= 0 && pattern[last] == '*' {
		pattern, stem = pattern[:last], stem|OpenEnd
	}
	return pattern, stem
}
