package normalized

import (
	"math/bits"
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/engine/literal"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

const (
	skeletonBody = 1 << 10                         // how much of a skeleton is searched at a time
	skeletonTail = 16 + 2*roomForSkeletonWidth + 1 // room for the longest literal, which starts in the body
	longestASCII = 16 << 10                        // how much ASCII is searched at a time
)

// Hopeless reports whether a short text has no candidate for a pattern of the list. That is the whole search for most.
//
//dictgen:inline
func Hopeless[T input.Text](text T) bool { return !mayHide(text) }

// mayHide reports whether a text is long, or has a candidate.
func mayHide[T input.Text](text T) bool {
	const short = 128
	if len(text) > short || Plan.StartsOnMark && len(text) > 0 && text[0] >= utf8.RuneSelf {
		return true
	}
	if Plan.HasOptional && nextOptional(text, 0) < len(text) {
		return true
	}
	if Plan.CopiesASCII && asciiRun(text) == len(text) {
		return hasCandidate(text)
	}
	var out [short + roomForSkeletonWidth + 1]byte
	end, n := addSkeleton(text, 0, out[:], 0, short)
	return end < len(text) || hasCandidate(out[:n])
}

func hasCandidate[T input.Text](skeleton T) bool {
	return !literal.Hopeless(skeleton) &&
		!literal.New(skeleton).Advance(len(skeleton), occurrence.Yield(func(occurrence.Match) bool { return false }))
}

// candidateSet has a bit for each offset in a skeleton at which an occurrence may start.
type candidateSet [longestASCII / 64]uint64

func (starts *candidateSet) add(at int) { starts[at>>6] |= 1 << (at & 63) }

// findCandidates adds those that lie before limit.
func findCandidates[T input.Text](skeleton T, limit int, starts *candidateSet) {
	literal.New(skeleton).Advance(len(skeleton), occurrence.Yield(func(m occurrence.Match) bool {
		if m.Start < limit {
			starts.add(m.Start)
		}
		return true
	}))
}

//dictgen:inline
func (s *normalizer[T]) resumesAt() int {
	if Plan.Streams || Plan.Touching {
		return input.CharStart(s.text, min(s.next, len(s.text)-1))
	}
	return 0
}

// tryCandidates tries those from s.next on.
func (s *normalizer[T]) tryCandidates(sink occurrence.Sink[T]) bool {
	if s.hasOwnEmoji() {
		return s.tryEveryStart(sink)
	}
	var starts candidateSet
	var out [skeletonBody + skeletonTail]byte
	text := s.text
	chunk := skeletonBody
	for from := s.resumesAt(); from < len(text); {
		if Plan.CopiesASCII && !s.hasAdded() {
			// ASCII is its own skeleton.
			if run := asciiRun(text[from:min(len(text), from+chunk)]); run > 128 {
				body := run - literal.Plan.MaxBytes
				findCandidates(text[from:from+run], body, &starts)
				for i, word := range starts[:(body+63)/64] {
					for starts[i] = 0; word != 0; word &= word - 1 {
						if !s.try(from+64*i+bits.TrailingZeros64(word), sink) {
							return false
						}
					}
				}
				from, chunk = from+body, min(2*chunk, longestASCII)
				continue
			}
		}
		if Plan.AlignsPairs && !s.hasAdded() && len(text)-from > 256 {
			var ok bool
			if from, ok = s.tryAligned(from, &starts, sink); !ok {
				return false
			}
		}
		next, body := addSkeleton(text, from, out[:], 0, skeletonBody)
		tail, n := addSkeleton(text, next, out[:], body, body+literal.Plan.MaxBytes+Plan.SkeletonWidth)
		findCandidates(out[:n], body, &starts)
		if s.hasAdded() {
			s.added.findCandidates(out[:], body, &starts)
		}
		s.addHidden(text[:tail], from, out[:], body, &starts)
		if s.isPartial() {
			// More text may complete a literal, or the four bytes by which an added pattern is known.
			for at := max(0, n-max(literal.Plan.MaxBytes, 4)); at < body; at++ {
				starts.add(at)
			}
		}
		// Make the skeleton again, to find where each candidate came from.
		at, done := from, 0
		for i, word := range starts[:(body+63)/64] {
			for starts[i] = 0; word != 0; word &= word - 1 {
				place := 64*i + bits.TrailingZeros64(word)
				at, done = addSkeleton(text, at, out[:], done, place)
				if !s.try(at, sink) {
					return false
				}
				if Plan.Stretches && utf8.RuneStart(out[place]) { // Any letter of a run may be the first.
					_, width := utf8.DecodeRune(out[place:n])
					last, _ := addSkeleton(text, at, out[:], done, place+width)
					for start, fresh := at, 0; start <= last && start < len(text); {
						if fresh += input.OneIf(start >= s.next); !s.try(start, sink) {
							return false
						}
						// Under earliest a match ends the threads, and then a later start has its own.
						if Plan.SkipsRuns && !Plan.PrefersEarliest && fresh > 4 {
							start, fresh = s.nextStart(start, last, sink), 0
						} else {
							_, _, start = kindAt(text, start)
						}
					}
				}
			}
		}
		from = next
	}
	return true
}

// tryAligned tries the candidates from an offset on, while the text and its skeleton keep in step. It returns where it stopped.
func (s *normalizer[T]) tryAligned(from int, starts *candidateSet, sink occurrence.Sink[T]) (next int, ok bool) {
	var out [alignedBody + skeletonTail]byte
	for {
		run := alignedSkeleton(s.text[from:], &out)
		if run <= 128 {
			return from, true
		}
		body := input.CharStart(s.text, from+run-literal.Plan.MaxBytes) - from
		findCandidates(out[:run], body, starts)
		for i, word := range starts[:(body+63)/64] {
			for starts[i] = 0; word != 0; word &= word - 1 {
				if !s.try(from+64*i+bits.TrailingZeros64(word), sink) {
					return from, false
				}
			}
		}
		from += body
	}
}
