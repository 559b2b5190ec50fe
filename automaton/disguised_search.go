package automaton

import (
	"iter"
	"math"
	"slices"
	"sort"

	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/automaton/wording"
)

// A plainSearch finds the matches in disguised text as it comes. Offsets count from the text's start.
//
// A forward walk finds the longest occurrence for each pattern and end, which is all
// that most kinds need. Longest and First resume inside such occurrences, so they walk
// each group backwards too, for the longest occurrence for each pattern and start.
type plainSearch struct {
	selector
	text                    reading
	patterns, phrases, back walk
	typed                   *stream // finds the phrases, if they are read as typed
	covers                  []Match // allowed phrases, in the order of both their starts and their ends
	checked, checkedEnd     int     // the pieces that have been barred if they touch one, and where they end
	best                    []Match // for each start in a group, from the last
}

func (m *Matcher) newPlainSearch(kind Kind) *plainSearch {
	l := m.disguised
	s := &plainSearch{
		selector: selector{Matcher: m, kind: kind}, text: reading{list: l},
		patterns: walk{trie: l.forward}, phrases: walk{trie: l.allowed},
	}
	if m.allowed != nil {
		s.typed = m.allowed.newStream()
	}
	return s
}

// feed takes the text from s.text.at on, and yields the matches that no more text can change.
func (s *plainSearch) feed(text []byte, last bool, yield func(Match) bool) bool {
	limit := s.readPhrases(text, last)
	if s.refusesTouching() {
		s.barTouching(limit)
	}
	if !s.patterns.forward(&s.text, limit, func(spans []Match) bool { return s.take(spans, yield) }) {
		return false
	}
	// A match can put an end to threads that start inside it, and so settle more.
	for from := -1; from < s.from; {
		from = s.from
		if !s.settle(s.patterns.undecided(&s.text), yield) {
			return false
		}
		s.patterns.threads = slices.DeleteFunc(s.patterns.threads, func(t thread) bool { return t.latest < s.from })
	}
	s.text.forget(s.from, s.patterns.next)
	for len(s.covers) > 0 && s.covers[0].End <= s.from {
		s.covers = s.covers[1:]
	}
	return true
}

// readPhrases reads text and notes the phrases in it. No phrase that is
// yet to be found bears on a cluster that starts before the limit.
func (s *plainSearch) readPhrases(text []byte, last bool) (limit int) {
	start := s.text.at
	s.text.read(text, last)
	switch typed := s.typed; {
	case typed != nil:
		typed.add(text[min(len(text), typed.offset+len(typed.window)-start):])
		typed.drain(last, func(o Match) bool { return s.cover([]Match{typed.absolute(o)}) })
		limit = typed.offset + typed.from
		if i := s.text.ending(limit); i < len(s.text.pieces) { // such a phrase can start inside a cluster
			limit = min(limit, s.text.pieces[i].start)
		}
		return limit
	case s.phrases.trie != nil:
		s.phrases.forward(&s.text, math.MaxInt, s.cover)
		return s.phrases.undecided(&s.text)
	}
	return math.MaxInt
}

// barTouching applies AllowTouching before limit. It marks the clusters and gaps that overlap a
// phrase, so that no occurrence can hold them.
func (s *plainSearch) barTouching(limit int) {
	for ; s.checked < s.text.count() && s.text.piece(s.checked).start < limit; s.checked++ {
		p := s.text.piece(s.checked)
		if s.touches(p.start, p.end) {
			p.letter, p.optional = barred, false
		} else if p.first && s.touches(s.checkedEnd, p.start) {
			p.gap = farGap
		}
		s.checkedEnd = p.end
	}
}

func (s *plainSearch) touches(start, end int) bool {
	n := sort.Search(len(s.covers), func(i int) bool { return s.covers[i].Start >= end })
	return n > 0 && start < s.covers[n-1].End
}

// cover notes allowed phrases that share an end.
func (s *plainSearch) cover(phrases []Match) bool {
	longest := slices.MinFunc(phrases, func(a, b Match) int { return a.Start - b.Start })
	for n := len(s.covers); n > 0 && s.covers[n-1].Start >= longest.Start; n-- {
		s.covers = s.covers[:n-1]
	}
	s.covers = append(s.covers, longest)
	return true
}

// isCovered reports whether a span lies inside an allowed phrase, as then does every span inside it.
func (s *plainSearch) isCovered(o Match) bool {
	n := sort.Search(len(s.covers), func(i int) bool { return s.covers[i].Start > o.Start })
	return n > 0 && o.End <= s.covers[n-1].End
}

// take handles spans that share an end: it yields them, or adds the best to a group that settle
// decides later.
func (s *plainSearch) take(spans []Match, yield func(Match) bool) bool {
	spans = slices.DeleteFunc(spans, s.isCovered)
	if len(spans) == 0 {
		return true
	}
	if s.kind == Overlapping {
		slices.SortFunc(spans, s.compare)
		return !slices.ContainsFunc(spans, func(o Match) bool { return !yield(o) })
	}
	o := slices.MinFunc(spans, s.compare)
	if s.kind == Earliest {
		s.patterns.threads = s.patterns.threads[:0]
		return yield(o)
	}
	s.join(group{o.Start, o.End, o, true})
	return true
}

// settle yields the matches of the groups, given that every occurrence which starts before safe has been found.
func (s *plainSearch) settle(safe int, yield func(Match) bool) bool {
	settled := 0
	for _, g := range s.unsettled {
		if g.start >= safe {
			break
		}
		if s.kind != Merged && !s.pick(g, safe, yield) {
			return false
		}
		if g.end > safe {
			break
		}
		if settled++; s.kind == Merged && !yield(Match{Pattern: g.lead.Pattern, Start: g.start, End: g.end}) {
			return false
		}
	}
	s.from, s.unsettled = max(s.from, safe), slices.Delete(s.unsettled, 0, settled)
	return true
}

// pick yields those matches of a group that start before safe.
func (s *plainSearch) pick(g group, safe int, yield func(Match) bool) bool {
	from := max(s.from, g.start)
	if from >= min(safe, g.end) {
		return true
	}
	s.back.trie, s.best = s.disguised.backward(), s.best[:0]
	s.back.backward(s.text.pieces[s.text.ending(from):s.text.ending(g.end)], func(spans []Match) {
		if spans = slices.DeleteFunc(spans, s.isCovered); len(spans) > 0 && spans[0].Start < safe {
			s.best = append(s.best, slices.MinFunc(spans, s.compare))
		}
	})
	for _, o := range slices.Backward(s.best) {
		if o.Start >= s.from {
			if s.from = o.End; !yield(o) {
				return false
			}
		}
	}
	return true
}

// disguisedMatches yields the matches of a kind, or at least all that start at lastStart or before.
func (m *Matcher) disguisedMatches(text []byte, kind Kind, lastStart int) iter.Seq[Match] {
	return func(yield func(Match) bool) {
		s := m.newPlainSearch(kind)
		s.text.pieces = make([]textPiece, 0, min(len(text), 64))
		for window, end, last := 64, 0, false; !last && s.from <= lastStart; window = min(2*window, 4096) {
			end += min(len(text)-end, window)
			if last = end == len(text); !s.feed(text[s.text.at:end], last, yield) {
				return
			}
		}
	}
}

// disguisedPinned returns the longest occurrence of each pattern that starts or ends with text.
func (m *Matcher) disguisedPinned(text []byte, start, end bool) (found []Match) {
	lastStart := len(text)
	if start {
		lastStart = 0
	}
	places := map[int]int{} // from a pattern to its place in found
	for o := range m.disguisedMatches(text, Overlapping, lastStart) {
		if o.Start > lastStart || end && o.End != len(text) {
			continue
		}
		if place, ok := places[o.Pattern]; ok {
			found[place] = o
		} else {
			places[o.Pattern], found = len(found), append(found, o)
		}
	}
	return found
}

var errDisguiseTooLong = wording.Errorf("{|automaton: }a possible match is still open after %d MiB, which is the limit in a stream; "+
	"break up the long run of repeated or ignored characters in the input, or take some values out of {-ignore}", plain.MaxHeld>>20)

// drainDisguised does the work of drain for disguised text. It checks the limit on held text as
// drainRegexps does.
func (s *stream) drainDisguised(last bool, yield func(Match) bool) bool {
	search := s.search
	inWindow := func(o Match) bool {
		return yield(Match{Pattern: o.Pattern, Start: o.Start - s.offset, End: o.End - s.offset})
	}
	for seen := -1; seen < len(s.window); {
		seen = min(len(s.window), search.from-s.offset+plain.MaxHeld+1)
		if !search.feed(s.window[search.text.at-s.offset:seen], false, inWindow) {
			return false
		}
		if seen-(search.from-s.offset) > plain.MaxHeld {
			s.failure = errDisguiseTooLong
			return true
		}
	}
	return !last || search.feed(s.window[search.text.at-s.offset:], true, inWindow)
}
