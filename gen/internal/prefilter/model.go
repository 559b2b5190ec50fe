package prefilter

import (
	"hash/crc32"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	modelBytes   = 1 << 15 // of the text that prefilters are tried on
	modelLetters = 1 << 17 // of the list that the text is modelled on
)

// A model is a guess at the text that a list will be run on: text that looks
// like the list, and like English or a log where the list shows no habit.
type model struct {
	text   []byte   // modelBytes, and room to read past them
	counts [256]int // of each byte, plus one
}

// newModel writes a text with a Markov model of the list. Each letter is drawn from those that
// follow the same two letters in the list. A single occurrence is weak evidence, so a letter that
// occurs there n times is rejected one time in n. The model then tries one letter of context, then
// none, and last ordinary text in the same script.
func newModel(p *prefixes) *model {
	const separator = -1
	type context struct {
		order  int
		before [2]rune
	}
	type event struct {
		context
		letter rune
	}
	contexts := func(a, b rune) [3]context {
		return [3]context{{2, [2]rune{a, b}}, {1, [2]rune{b}}, {}}
	}
	followers, counts := map[context][]rune{}, map[event]int{}
	previous := ""
	oneIn := uint32(1) << bits.Len(uint(len(p.all)*8/modelLetters))
	for _, pattern := range p.all {
		text := pattern.text
		if crc32.ChecksumIEEE([]byte(text))%oneIn != 0 {
			continue
		}
		text = withoutRuns(text)
		a, b := rune(separator), rune(separator)
		for at, letter := range text + " " {
			if at == len(text) {
				letter = separator
			}
			// A start that many patterns share is one piece of evidence.
			if !strings.HasPrefix(previous, text[:min(at+1, len(text))]) || at == len(text) {
				for _, c := range contexts(a, b) {
					followers[c] = append(followers[c], letter)
					counts[event{c, letter}]++
				}
			}
			a, b = b, letter
		}
		previous = text
	}

	m, random, ordinary := new(model), rand.NewPCG(1, 2), ordinaryBytes()
	// Each letter uses the same random numbers whatever the list is, and picks from sorted choices.
	// So one more pattern changes little of the text, and seldom changes the plan.
	for _, seen := range followers {
		slices.Sort(seen)
	}
	for a, b := rune(separator), rune(separator); len(m.text) < modelBytes+2*maxPrefix; {
		numbers, chances := random.Uint64(), random.Uint64()
		draw := func(turn, n int) int { return pick(numbers, turn, n) }
		letter := rune(ordinary[draw(3, len(ordinary))])
		for turn, c := range contexts(a, b) {
			if seen := followers[c]; len(seen) > 0 {
				drawn := seen[draw(turn, len(seen))]
				if pick(chances, turn, counts[event{c, drawn}]) > 0 {
					letter = drawn
					break
				}
				if n := neighbours(drawn); c.order == 0 && n > 0 {
					letter = drawn ^ rune(draw(3, n))
				}
			}
		}
		if a, b = b, letter; letter == separator {
			letter = ' '
		}
		m.text = utf8.AppendRune(m.text, letter)
	}
	for b := range m.counts {
		m.counts[b] = 1
	}
	for _, b := range m.text[:modelBytes] {
		m.counts[b]++
	}
	// The letters of a script share their bytes, so none of those is rare in it.
	beyondASCII := 0
	for _, count := range m.counts[utf8.RuneSelf:] {
		beyondASCII += count
	}
	for b := utf8.RuneSelf; b < len(m.counts); b++ {
		m.counts[b] = max(m.counts[b], beyondASCII/64)
	}
	return m
}

// pick returns a number under n, by one of the four quarters of a random word.
func pick(random uint64, quarter, n int) int {
	return int(random >> (16 * quarter) & 0xFFFF * uint64(n) >> 16)
}

// neighbours returns the size of the aligned block around a letter whose other letters are likely
// in the same text. They share its UTF-8 lead byte. It returns 0 for ASCII, symbols and emoji.
func neighbours(letter rune) int {
	switch {
	case 0xC0 <= letter && letter < 0x2000, 0x3000 <= letter && letter < 0x3400: // alphabets and kana
		return 32
	case 0x3400 <= letter && letter < 0xD800: // ideographs and Hangul
		return 2048
	}
	return 0
}

// withoutRuns keeps one unit of each run, such as ----- or ../../../. A run
// would count as a habit of the list, and the model would write little else.
func withoutRuns(text string) string {
	const longestUnit, fewestUnits, shortestRun = 3, 3, 5
	var kept []byte
	for len(text) > 0 {
		keep, pass := 1, 1
		for unit := 1; unit <= longestUnit && pass == 1; unit++ {
			run := unit
			for run < len(text) && text[run] == text[run-unit] {
				run++
			}
			if run >= maxPrefix { // a prefilter would see nothing else of the pattern
				return string(kept) + text
			}
			if run >= max(fewestUnits*unit, shortestRun) {
				keep, pass = unit, run-run%unit
			}
		}
		kept, text = append(kept, text[:keep]...), text[pass:]
	}
	return string(kept)
}

// ordinaryBytes returns ASCII in roughly the proportions of prose, code and logs.
func ordinaryBytes() string {
	const letters = "etaoinsrhldcumfpgwybvkxjqz"
	weights := [len(letters)]int{90, 66, 60, 56, 52, 52, 48, 45, 38, 30, 30, 22, 21, 18, 16, 15, 14, 14, 14, 11, 8, 6, 2, 1, 1, 1}
	var text strings.Builder
	for i, weight := range weights {
		text.WriteString(strings.Repeat(letters[i:i+1], weight))
		text.WriteString(strings.Repeat(strings.ToUpper(letters[i:i+1]), weight/24))
	}
	for b := byte('!'); b <= '~'; b++ {
		text.WriteByte(b)
	}
	return text.String() + strings.Repeat(" ", 150) + strings.Repeat("0123456789..,,\n\n-/:\"'", 4)
}

func byText(a, b prefix) int { return strings.Compare(a.text, b.text) }
