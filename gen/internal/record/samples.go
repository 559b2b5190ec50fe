package record

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"maps"
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// The size of the sample. docs/testing.md states it.
const (
	maxPatterns = 256
	maxMutated  = 64 // of those, how many also appear in another case, in disguise or with errors
	maxAllowed  = 64
	maxBytes    = 80 << 10 // room for a pattern of 64 KiB
)

// chooseSamples returns texts that match or that a rule refuses, none of them empty,
// and how many patterns they come from.
func chooseSamples(s *spec.Spec, dict *alphabet.Dictionary, work estimate) (samples []string, patterns int) {
	bytesLeft, workLeft := maxBytes, int64(budget)
	affordable := func(text string) bool {
		cost := work.ofVariants(text)
		if text == "" || len(text) > bytesLeft || cost > workLeft {
			return false
		}
		bytesLeft, workLeft = bytesLeft-len(text), workLeft-cost
		return true
	}

	spell := newSpeller(s, dict)
	byPattern := map[int][]string{}
	var allowed []string
	phrases, drawn := draw(s.Rules.Allow, maxAllowed), draw(s.Patterns, maxPatterns)
	for turn, i := range drawn {
		if text := spell.instance(i); affordable(text) {
			byPattern[i] = []string{text}
			if turn < maxMutated {
				for _, other := range spell.others(i, text) {
					if !slices.Contains(byPattern[i], other) && affordable(other) {
						byPattern[i] = append(byPattern[i], other)
					}
				}
			}
		}
		if turn == 0 { // here, so that neither list can use up the other's share
			for _, j := range phrases {
				for _, text := range spell.phraseTexts(s.Rules.Allow[j], drawn) {
					if bytesLeft > maxBytes/2 && workLeft > budget/2 && affordable(text) {
						allowed = append(allowed, text)
					}
				}
			}
		}
	}
	for _, i := range slices.Sorted(maps.Keys(byPattern)) {
		samples = append(samples, byPattern[i]...)
	}
	if len(samples) == 0 { // the engine is too slow for any whole pattern, or each example is empty
		samples = []string{cmp.Or(s.Patterns[0][:min(len(s.Patterns[0]), 64)], " ")}
	}
	return append(samples, allowed...), len(byPattern)
}

// draw returns the places of up to limit of the texts, by their lots. A text
// that joins the list then displaces one at most, wherever it stands.
func draw(texts []string, limit int) []int {
	places, lots := make([]int, len(texts)), make([]int, len(texts))
	for i, text := range texts {
		places[i], lots[i] = i, lot(text)
	}
	slices.SortFunc(places, func(a, b int) int { return cmp.Or(lots[a]-lots[b], a-b) })
	return places[:min(len(places), limit)]
}

// lot returns a number below 1<<30 that looks random, and depends on text alone.
func lot(text string) int {
	sum := sha256.Sum256([]byte(text))
	return int(binary.BigEndian.Uint32(sum[:]) >> 2)
}

// A longText has samples across multiples of edge.
type longText struct {
	length, edge int
	digest       uint64
}

// chooseLongTexts goes from dense to sparse. Matchers work in chunks that
// double from 1 KiB to 16 KiB, so 40,000 bytes hold a chunk of each size.
func chooseLongTexts(samples []string, work estimate) []longText {
	longest := len(slices.MaxFunc(samples, func(a, b string) int { return len(a) - len(b) }))
	texts := []longText{
		{length: 2000, edge: 1}, {length: 4000, edge: 16}, {length: 8000, edge: 64},
		{length: 40000, edge: 256}, {length: 40000 + 3*longest, edge: 4096},
	}
	for i := range texts {
		for texts[i].length > 64 && work.of(texts[i].length) > budget/int64(len(texts)) {
			texts[i].length /= 2
		}
	}
	return texts
}

// The bounds on the mixed texts. docs/testing.md states them.
const (
	mixedPerSample = 1000
	maxMixedBytes  = 1 << 20
)

// maxMixedTexts is lowered by the project's own tests, which generate hundreds of matchers.
var maxMixedTexts = 8000

// mixedLength returns the bytes to which those texts are cut.
func mixedLength(rules automaton.Options) int {
	if rules.IgnoreChars != "" && len(rules.Alike) > 0 && (rules.Match == automaton.Earliest || rules.Match == automaton.Overlapping) {
		// After a longer run of characters that may be read or dropped, the start of a span is not exact. docs/matching.md says so.
		return 64
	}
	return 20000
}

// countMixedTexts returns how many the engine can afford, if some lists share its time.
func countMixedTexts(samples []string, work estimate, lists int) (count int) {
	bytesLeft, workLeft := maxMixedBytes/lists, int64(budget/lists)
	work.methods &^= spec.Submatch // which is not asked about these
	for ; count < min(maxMixedTexts, mixedPerSample*len(samples))/lists; count++ {
		text := matcher.MixedText(samples, count)
		if bytesLeft, workLeft = bytesLeft-len(text), workLeft-work.of(len(text)); bytesLeft < 0 || workLeft < 0 {
			break
		}
	}
	return count
}
