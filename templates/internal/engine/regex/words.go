package regex

import (
	"github.com/dictgen/dictgen/templates/internal/engine/literal"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

const roomForHits, roomForSeenWords = 256, 32

// wordWindow holds the words that start in a stretch of text, so that one pass finds those of many matches.
type wordWindow struct {
	from, to int
	hits     [roomForHits]wordHit // in order of their starts
	count    int
	passed   int                      // of the hits, which are of no more use
	seen     [roomForSeenWords]uint64 // a bit for each word
}

// wordHit is a word in a window.
type wordHit struct {
	word        int32
	start, size uint16
}

// findWords fills the window. It ends the window early if there is no room for more.
func (s *regexSearch[T]) findWords() {
	w := &s.words
	if w.count = 0; Plan.Resumes {
		w.passed = 0
	}
	part := s.text[w.from : w.to+min(literal.Plan.MaxBytes, len(s.text)-w.to)]
	if len(part) < len(s.text) && literal.Hopeless(part) {
		return
	}
	literal.New(part).Advance(len(part), occurrence.Yield(func(m occurrence.Match) bool {
		if w.from+m.Start >= w.to {
			return Plan.ByEnd && w.from+m.End < w.to+literal.Plan.MaxBytes
		}
		if Plan.HasGuards {
			w.seen[m.Pattern%(64*Plan.SeenWords)/64] |= 1 << (m.Pattern % 64)
		}
		if Plan.HasLiterals && !isPicking(s) {
			s.offerLiterals(m.Pattern, w.from+m.Start, w.from+m.End)
		}
		if isPicking(s) || hasTriggers(m.Pattern) {
			s.keep(wordHit{int32(m.Pattern), uint16(m.Start), uint16(m.End - m.Start)})
		}
		return s.limit >= 0
	}))
}

//dictgen:inline
func hasTriggers(word int) bool {
	return Plan.HasTriggers && (!Plan.HasLiterals && !Plan.HasGuards || Plan.TriggerStarts[word] < Plan.TriggerStarts[word+1])
}

// keep adds a hit to the window. If that is then full, it ends before the last start.
func (s *regexSearch[T]) keep(hit wordHit) {
	w := &s.words
	i := w.count
	for ; Plan.ByEnd && i > 0 && w.hits[i-1].start > hit.start; i-- {
		w.hits[i] = w.hits[i-1]
	}
	w.hits[i] = hit
	if w.count++; w.count == Plan.Hits {
		end := w.hits[w.count-1].start
		for w.hits[w.count-1].start == end {
			w.count--
		}
		w.to, s.window = w.from+int(end), int(end)/2
	}
}

// followHits offers the matches that the words in the window lead to.
func (s *regexSearch[T]) followHits() {
	w := &s.words
	hits := w.hits[:w.count]
	if Plan.Resumes {
		for w.passed < w.count && w.from+int(hits[w.passed].start) < s.from {
			w.passed++
		}
		hits = hits[w.passed:]
	}
	for _, hit := range hits {
		word, start := int(hit.word), w.from+int(hit.start)
		if start-Plan.LookAhead > s.limit {
			return
		}
		if Plan.HasLiterals && isPicking(s) {
			s.offerLiterals(word, start, start+int(hit.size))
		}
		if Plan.HasTriggers {
			for i := Plan.TriggerStarts[word]; i < Plan.TriggerStarts[word+1]; i++ {
				if a := Plan.TriggerAutomata[i]; s.wants(a) {
					s.try(a, start, lastStart(a, start))
				}
			}
		}
	}
}

// offerLiterals offers a word as a match of the patterns that are only literals.
func (s *regexSearch[T]) offerLiterals(word, start, end int) {
	for i := Plan.LiteralStarts[word]; i < Plan.LiteralStarts[word+1]; i++ {
		m := occurrence.Match{Pattern: Plan.LiteralPatterns[i], Start: start, End: end}
		if isSpelledRight(s.text[start:end], i) && s.admits(m) {
			s.offer(m)
		}
	}
}

// admits reports whether a word is an occurrence that is of use. Where the search does not pick, the sink sees to that.
//
//dictgen:inline
func (s *regexSearch[T]) admits(m occurrence.Match) bool {
	return !isPicking(s) || (!Plan.Separates || m.Start >= s.floor(m.Pattern)) && s.wantsPattern(m.Pattern) && !s.refuses(m)
}

//dictgen:inline
func isSpelledRight[T input.Text](word T, i int) bool {
	return !Plan.HasSpellings || Plan.LiteralSpellings[i] == "" || string(word) == Plan.LiteralSpellings[i]
}

// passesGuards reports whether the text may hold a word of each of an automaton's guards.
func (s *regexSearch[T]) passesGuards(a int) bool {
	if s.words.to-s.words.from < len(s.text) || Plan.Streams && s.horizon <= len(s.text) {
		return true
	}
	var held uint64
	for i := Plan.GuardStarts[a]; i < Plan.GuardStarts[a+1]; i++ {
		word := Plan.GuardWords[i]
		if held |= s.words.seen[word>>7] >> (word >> 1 % 64); word&1 != 0 {
			if held&1 == 0 {
				return false
			}
			held = 0
		}
	}
	return true
}
