package normalized

import "github.com/dictgen/dictgen/templates/internal/occurrence"

// try deals with a start. If it runs out of text, it may be called again.
func (s *normalizer[T]) try(start int, sink occurrence.Sink[T]) bool {
	if start < s.next || !s.mayStart(start) {
		return !s.isStarved()
	}
	if s.next = start; !s.catchUp(start, sink) {
		return false
	}
	bound := Plan.WholeWords && !s.wordBefore(start)
	if s.findsPhrases() && !s.lookForPhrases(start, bound, sink) {
		return false
	}
	if s.isOuter() {
		if !s.passPhrase(start, sink) {
			return false
		}
	} else if s.goesByEnd() {
		s.beginPatterns(&s.tried, thread{start: start, reach: s.reach, letters: s.tried.lettersRead()}, bound)
	} else if !sink.Skips(start) {
		if !s.lookForPatterns(start, bound, sink) || sink.StopsAt(start+1) {
			return false
		}
		if Plan.Stretches {
			s.beginPatterns(&s.tried, thread{start: start, floor: s.bestRank()}, bound)
		}
	}
	if s.findsPhrases() && Plan.Stretches {
		beginPhrases(&s.tried, thread{start: start}, bound)
	}
	s.next = start + 1
	return true
}

// bestRank returns the lowest rank that has been found at this start, where ranks matter.
//
//dictgen:inline
func (s *normalizer[T]) bestRank() int {
	if Plan.PrefersFirst {
		return s.best
	}
	return 0
}

// mayStart reports whether a cluster starts at an offset, and is not dropped.
func (s *normalizer[T]) mayStart(at int) bool {
	_, kind, _ := kindAt(s.text, at)
	if kind&kindAttaches != 0 && !(Plan.StartsOnMark && s.startsInput(at)) {
		return false
	}
	if Plan.StartsOnMark && s.isPartial() && kind&kindAttaches != 0 && readCluster(&s.cluster, s.text, at) == len(s.text) {
		s.starved = true // These marks have no letter, so more of them could change anything.
		return false
	}
	readCluster(&s.cluster, s.text, at)
	return s.cluster.n > 0
}

func (s *normalizer[T]) lookForPatterns(start int, bound bool, sink occurrence.Sink[T]) bool {
	if s.own.n = 0; Plan.PrefersFirst && Plan.Stretches {
		s.best = occurrence.Unwanted
	}
	s.beginPatterns(&s.own, thread{letters: s.own.lettersRead()}, bound)
	return s.look(start, sink)
}

func (s *normalizer[T]) lookForPhrases(start int, bound bool, sink occurrence.Sink[T]) bool {
	s.own.n = 0
	beginPhrases(&s.own, thread{}, bound)
	return s.look(start, sink)
}

// beginPatterns adds the first threads of a start. If that is bound, no word goes on there.
func (s *normalizer[T]) beginPatterns(set *threadSet, seed thread, bound bool) {
	if set.begin(seed, Plan.FreePatterns, Plan.BoundPatterns); Plan.WholeWords && bound {
		set.begin(seed, Plan.BoundPatterns, len(Plan.Keys))
	}
	if s.hasAdded() {
		if set.begin(seed, len(Plan.Keys), len(Plan.Keys)+s.added.free); Plan.WholeWords && bound {
			set.begin(seed, len(Plan.Keys)+s.added.free, len(Plan.Keys)+len(s.added.keys))
		}
	}
}

func beginPhrases(set *threadSet, seed thread, bound bool) {
	if set.begin(seed, 0, Plan.BoundPhrases); Plan.WholeWords && bound {
		set.begin(seed, Plan.BoundPhrases, Plan.FreePatterns)
	}
}

// look reads on from a start with its own threads, and gives what they find outside the allowed phrases, the shortest first.
func (s *normalizer[T]) look(start int, sink occurrence.Sink[T]) bool {
	own := &s.own
	if own.gap = maxDropped; Plan.Stretches { // The gap is full, so nothing starts on a dropped cluster.
		s.ahead.become(&s.tried)
	}
	var run stillRun
	for end := start; own.n > 0 && end < len(s.text); {
		if Plan.PlainASCII && own.n == 1 {
			end = s.followASCII(own, end, len(s.text))
		}
		if Plan.PlainPairs && own.n == 1 {
			end = s.followPairs(own, end, len(s.text))
		}
		if s.isInside(&run, end) {
			if end += run.width; Plan.MinLetters > 0 {
				own.letters += s.cluster.letters()
			}
		} else {
			from := end
			end = s.read(from, sink)
			if s.step(own); Plan.Stretches && own.n > 0 && s.ahead.n > 0 {
				s.step(&s.ahead)
				own.keep(func(t *thread) bool { return s.isNew(t) })
			}
			if Plan.SkipsRuns && own.still && (s.ahead.n == 0 || s.ahead.still) {
				run = stillRun{width: end - from, limit: s.runLimit(from, end, len(s.text)), best: s.bestRank()}
			}
		}
		if s.isStarved() {
			s.starved = own.n > 0
			return !s.starved
		}
		if own.gap > 0 || s.phraseReaches(end) {
			continue
		}
		for _, t := range own.all[:own.n] {
			for i := t.low; i < t.high && len(keyAt(s.added, i)) == t.depth && !hasSkipped(&t); i++ {
				counts := s.hasLetters(i, own.letters-t.letters) && s.mayEndKey(i, end)
				if s.isStarved() || counts && !s.found(i, start, end, sink) {
					return false
				}
			}
		}
	}
	return true
}

// phraseReaches reports whether an allowed phrase that starts no later covers the text up to an offset.
//
//dictgen:inline
func (s *normalizer[T]) phraseReaches(end int) bool { return Plan.HasAllow && end <= s.reach }

// found deals with a key that the start which is being tried has reached.
//
//dictgen:inline
func (s *normalizer[T]) found(i, start, end int, sink occurrence.Sink[T]) bool {
	if isPhrase(i) {
		s.reach = end
		return true
	}
	if Plan.PrefersFirst && Plan.Stretches && s.goal.Picks() && !(Plan.Refusable && sink.Refuses(occurrence.Match{Start: start, End: end})) {
		s.best = min(s.best, sink.Rank(keyOwner(s.added, i)>>1))
	}
	return sink.Take(occurrence.Match{Pattern: keyOwner(s.added, i) >> 1, Start: start, End: end})
}

// isNew reports whether a thread may find what that of no earlier start has.
func (s *normalizer[T]) isNew(t *thread) bool {
	twin := s.ahead.find(0, t)
	return twin == nil || Plan.HasOptional && twin.skipped > t.skipped || Plan.PrefersFirst && !isPhrase(t.low) && twin.floor < s.best
}

// read takes in the cluster at an offset, and returns its end.
//
//dictgen:inline
func (s *normalizer[T]) read(at int, sink occurrence.Sink[T]) int {
	if !Plan.Streams && !Plan.Barriers {
		return readCluster(&s.cluster, s.text, at)
	}
	end := readCluster(&s.cluster, s.text, at)
	if s.isPartial() && end == len(s.text) {
		// More marks may follow. They could go before those that are there.
		if s.starved = true; s.cluster.n <= len(s.cluster.chars) {
			s.cluster.n = min(s.cluster.n, 1)
		}
	}
	if Plan.Barriers && sink.Refuses(occurrence.Match{Start: at, End: end}) {
		s.cluster.n = len(s.cluster.chars) + 1 // it is in no occurrence
	}
	return end
}
