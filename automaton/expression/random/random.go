// Package random makes regular expressions, and texts that match them or nearly do.
//
// It serves dictgen's tests, and is not API.
package random

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/dictgen/dictgen/automaton/expression"
)

var (
	literals   = strings.Fields(`a b a b k s K é É ſ _ 1 \n \x20 \. ab ab ba key sk \x{212A} \x{FFFD} 字 \Qa.\E \141 { ]`)
	classes    = strings.Fields(`. . [ab] [Aa] [^a] [a-k] [k-s] \w \W \d \s \S \pL \PL \p{Lu} \p{^Greek} [^\W1] [[:upper:]] [[:^alpha:]é] []a] [a-] [\x00-\x{10FFFF}] [^\s\S]`)
	assertions = strings.Fields(`^ $ \b \b \B \A \z (?m:^) (?m:$)`)
	flags      = strings.Fields(`(?i) (?i) (?-i) (?s) (?m) (?U) (?is-m)`)
	groups     = strings.Fields(`( (?: (?: (?i: (?-i: (?s: (?P<name>`)
	repeats    = strings.Fields(`? ? * * + + *? ?? +? {1,4}? {2} {0,2} {1,3} {2,} {0} {5} {0,9}`)
	letters    = append(strings.Split("aaabbbkKsSAéÉſ\u212a_1.字\ufffdλ  \n", ""), "\xff", "\xc3", "\xa9", "key", "ab")
)

func pick(r *rand.Rand, from []string) string { return from[r.IntN(len(from))] }

// Expression returns a valid expression that cannot match an empty span.
func Expression(r *rand.Rand) string {
	for {
		pattern := choice(r, r.IntN(3))
		if e, err := expression.Parse(pattern, 0); err == nil && !e.Empty {
			return pattern
		}
	}
}

// MaybeEmpty returns an expression that may match an empty span.
func MaybeEmpty(r *rand.Rand) string {
	return pick(r, []string{"", "", "^", `\b`, `(?m:^)`}) + "(?:" + Expression(r) + ")" + pick(r, []string{"*", "?", "*?", "??", ""}) + pick(r, []string{"", "", "$", `\B`})
}

func choice(r *rand.Rand, depth int) string {
	var b strings.Builder
	for range 1 + r.IntN(5) {
		switch n := r.IntN(20); {
		case n < 2:
			b.WriteString(pick(r, assertions))
		case n < 3:
			b.WriteString(pick(r, flags))
			continue
		case n < 7:
			b.WriteString(pick(r, classes))
		case n < 11 && depth > 0:
			b.WriteString(pick(r, groups) + choice(r, depth-1) + ")")
		default:
			b.WriteString(pick(r, literals))
		}
		if n := r.IntN(100); n < 25 {
			b.WriteString(pick(r, repeats))
		} else if n < 27 { // enough to fill a word of positions
			fmt.Fprintf(&b, "{%d,%d}", r.IntN(3), 30+r.IntN(70))
		}
	}
	if r.IntN(4) == 0 {
		b.WriteString("|" + choice(r, depth))
	}
	return b.String()
}

// Text returns at least length bytes of matches of the patterns, whole and broken, among other letters.
func Text(r *rand.Rand, patterns []string, length int) string {
	var matches []string
	for _, pattern := range patterns {
		e, _ := expression.Parse(pattern, 0)
		for range 2 + min(length/40, 4) {
			matches = append(matches, spell(r, e.Tree))
		}
	}
	var b strings.Builder
	for b.Len() < length {
		switch match := pick(r, matches); r.IntN(8) {
		case 0, 1:
			b.WriteString(match)
		case 2:
			b.WriteString(match[:r.IntN(len(match)+1)])
		case 3:
			b.WriteString(strings.ToUpper(match[r.IntN(len(match)+1):]))
		case 4:
			b.WriteString(strings.Repeat(pick(r, letters), r.IntN(1+length/8)))
		default:
			b.WriteString(pick(r, letters))
		}
	}
	return b.String()
}

// spell returns a text that a node matches, unless an assertion or an empty set is in the way.
func spell(r *rand.Rand, n *expression.Node) (text string) {
	switch n.Op {
	case expression.Chars:
		var ends []string
		for first, end := range n.Set.Ranges() {
			ends = append(ends, string(first), string(end-1))
		}
		for _, letter := range letters {
			if runes := []rune(letter); len(runes) == 1 && n.Set.Has(runes[0]) {
				ends = append(ends, letter)
			}
		}
		if len(ends) > 0 {
			return pick(r, ends)
		}
	case expression.Choice:
		return spell(r, n.Parts[r.IntN(len(n.Parts))])
	case expression.Sequence:
		for _, part := range n.Parts {
			text += spell(r, part)
		}
	case expression.Repeat:
		for i := 0; i < n.Min || i != n.Max && r.IntN(2) == 0; i++ {
			text += spell(r, n.Parts[0])
		}
	}
	return text
}
