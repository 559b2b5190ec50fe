package record

import "slices"

// The test makes its texts from the samples as variants and build do, so that
// the file need not hold them. Change templates/test/texts.tmpl with them.

// variants returns sample i alone, in context, and nearly.
func variants(samples []string, i int) []string {
	s, next := samples[i], samples[(i+1)%len(samples)]
	head, tail := s[:len(s)/2], s[len(s)/2+1:]
	return []string{
		s, " " + s + ".", "x" + s, s + "é", head + s + next,
		s[1:], s[:len(s)-1], head + tail, head + "~" + tail,
	}
}

// A longText has samples across multiples of Edge.
type longText struct {
	Length, Edge int
	Digest       uint64
}

func (l longText) build(samples []string) string {
	seed := uint32(l.Edge)
	random := func(n int) int {
		seed = seed*1664525 + 1013904223
		return int(seed>>8) % n
	}
	var text []byte
	for len(text) < l.Length {
		s := samples[random(len(samples))]
		text = append(text, s[:random(len(s))]...)
		s = samples[random(len(samples))]
		for start := (len(text)/l.Edge+1)*l.Edge - random(len(s)+1); len(text) < start; {
			text = append(text, "   .,\n"[random(6)])
		}
		text = append(append(text, s...), " "[random(2):]...)
	}
	return string(text[:l.Length])
}

// chooseLongTexts goes from dense to sparse. Matchers work in chunks that
// double from 1 KiB to 16 KiB, so 40,000 bytes hold a chunk of each size.
func chooseLongTexts(samples []string, work estimate) []longText {
	longest := len(slices.MaxFunc(samples, func(a, b string) int { return len(a) - len(b) }))
	texts := []longText{
		{Length: 2000, Edge: 1}, {Length: 4000, Edge: 16}, {Length: 8000, Edge: 64},
		{Length: 40000, Edge: 256}, {Length: 40000 + 3*longest, Edge: 4096},
	}
	for i := range texts {
		for texts[i].Length > 64 && work.of(texts[i].Length) > budget/int64(len(texts)) {
			texts[i].Length /= 2
		}
	}
	return texts
}
