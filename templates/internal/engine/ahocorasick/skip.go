package ahocorasick

import (
	"math/bits"
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
)

// The prefilter pays for each start that its second stage judges, and for each that it
// passes, in bytes that the automaton could have walked in that time. Too deep
// in debt, it leaves a stretch to the automaton, so no text makes it much the slower way.
const maxDebt, unfilteredStretch = 1 << 10, 32 << 10

// skip is like walk, but skips text where no pattern starts. The automaton still reads no byte twice.
func (s *ahoCorasick[T]) skip(limit int, sink occurrence.Sink[T]) bool {
	if s.frontier < limit && prefilter.Unfilterable(s.text[s.frontier:min(limit+prefilter.Plan.Reach, len(s.text))]) {
		s.frontier = limit
	}
	var blocks [32]prefilter.Block
	for {
		if s.pos < s.frontier && !s.walk(min(s.frontier, limit), sink) || !s.follow(limit, sink) {
			return false
		}
		from := s.frontier
		if from >= limit {
			return true
		}
		var n, next, tried, base int
		switch rest := len(s.text) - from; {
		case rest > prefilter.Plan.Short:
			n, next = prefilter.FirstStage(s.text, from, min(limit, len(s.text)-prefilter.Plan.Reach), blocks[:])
			for _, block := range blocks[:n] {
				tried += bits.OnesCount64(block.Starts)
			}
			n = prefilter.SecondStage(s.text, blocks[:n])
		case Plan.Streams && s.partial:
			s.frontier = limit
			continue
		case rest < prefilter.Plan.Shortest:
			next = limit
		default:
			n, next = prefilter.ShortCandidates(s.text[from:], blocks[:])
			next, base = from+next, from
		}
		for _, block := range blocks[:n] {
			for starts := block.Starts; starts != 0; starts &= starts - 1 {
				start := base + block.At + bits.TrailingZeros64(starts)
				if start >= limit {
					break
				}
				s.skipTo(start)
				if s.frontier, s.debt = start+1, s.debt+Plan.FollowCost; !s.follow(limit, sink) {
					return false
				}
			}
		}
		next = min(next, limit)
		s.skipTo(next)
		s.frontier, s.debt = next, max(0, s.debt+tried*Plan.SecondStageCost-(next-from))
		if s.debt > maxDebt {
			s.frontier, s.debt = next+unfilteredStretch, 0
		}
	}
}

func (s *ahoCorasick[T]) skipTo(start int) {
	if start > s.pos {
		s.pos, s.state = start, 0
	}
}

// follow walks on while an unfinished pattern may have started before the frontier.
func (s *ahoCorasick[T]) follow(limit int, sink occurrence.Sink[T]) bool {
	text, pos, state := s.text, s.pos, s.state
	for past := lettersPast(pos, s.frontier); pos < limit && machine.Open(&Plan.Machine, state) > past; past++ {
		if Plan.ByChars {
			letter, width := rune(text[pos]), 1
			if letter >= utf8.RuneSelf {
				letter, width = input.Decode(text, pos)
			}
			state, pos = machine.Step(&Plan.Machine, state, letter), pos+width
		} else {
			state, pos = machine.Step(&Plan.Machine, state, rune(text[pos])), pos+1
		}
		if machine.Accepts(&Plan.Machine, state) && !proceeds(s.text, pos, state, sink) {
			return false
		}
	}
	s.pos, s.state = pos, state
	return true
}

// lettersPast returns no more than the letters from frontier to pos.
//
//dictgen:inline
func lettersPast(pos, frontier int) int {
	if Plan.ByChars {
		return min(pos-frontier, 0)
	}
	return pos - frontier
}
