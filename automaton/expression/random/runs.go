package random

import (
	"math/rand/v2"
	"strings"
)

var (
	runClasses = []string{`\w`, `\w`, `[a-k]`, `[a-k]`, `\d`, `[a-z-]`, `\pL`, `\p{Lu}`, `[я字𐐀]`, `\S`, `.`, `[^aя]`, `[a\x{FFFD}]`}
	runCounts  = []string{`+`, `+`, `{1}`, `{2}`, `{1,3}`, `{3,}`, `{3,5}`, `{8,13}`, `{12,}`, `{33,40}`, `{63,}`, `{64,70}`, `{65,}`}
	runLetters = []string{"a", "k", "z", "A", "7", "_", "-", " ", "\n", "я", "Я", "\u212a", "字", "—", "𐐀", "\U0010FFFF", "\ufffd", "\xd1", "\x8f", "\xe5\xad"}
)

// ClassRun returns an expression that repeats one class, and may have \b at either end.
func ClassRun(r *rand.Rand) string {
	ends := []string{"", `\b`}
	return pick(r, ends) + "(" + pick(r, runClasses) + pick(r, runCounts) + ")" + pick(r, ends)
}

// Runs returns at least length bytes in runs, short and long, of one or two characters. Some are not valid UTF-8.
func Runs(r *rand.Rand, length int) string {
	var b strings.Builder
	for b.Len() < length {
		pair := []string{pick(r, runLetters), pick(r, runLetters)}[:1+r.IntN(2)]
		lengths := []int{1, 1, 1, 2, 1 + r.IntN(16), 1 + r.IntN(16), 62 + r.IntN(5), 1 + r.IntN(150)}
		for range lengths[r.IntN(len(lengths))] {
			b.WriteString(pick(r, pair))
		}
		b.WriteString(pick(r, []string{"", " "}))
	}
	return b.String()
}
