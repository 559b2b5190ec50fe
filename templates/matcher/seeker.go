package matcher

// dictSeeker finds the occurrences in disguised text. It tries, in order, each start that the
// screen passes, and reads on from there in plain form. Its methods return false when it is to stop.
//
// A run of one letter has many starts and no limit. So the threads of the starts that have been tried are
// taken along, and a later start gives up where it joins one of them: it could find nothing new.
type dictSeeker[T dictText] struct {
	text    T
	edits   *DictEdited
	every   bool   // yield all occurrences, not only the matches
	partial bool   // more text may follow
	starved bool   // and is needed
	slid    bool   // text came before
	earlier [2]int // the roles of its last two visible clusters, the last first

	next    int       // the starts before this have been tried
	from    int       // no match to come starts before this
	reach   int       // the end of the allowed phrases that have started
	best    DictMatch // at the start that is being tried, unless its End is 0
	pending DictMatch // a merged match that may grow, unless its End is 0

	at       int         // how far tried has been taken
	tried    dictThreads // of the starts before next
	ahead    dictThreads // the same, further on
	own      dictThreads // of the start that is being tried
	cluster  dictCluster
	spelling [4 * 64]byte
}

// dictUnmask yields the matches in text.
func dictUnmask[T dictText](text T, yield func(DictMatch) bool) {
	if dictMayHide(text) {
		s := dictSeeker[T]{text: text}
		s.run(yield)
	}
}

// dictUnmaskAll yields the occurrences in text, in order of their starts, but for some that lie inside others of their pattern.
func dictUnmaskAll[T dictText](text T, yield func(DictMatch) bool) bool {
	if !dictMayHide(text) {
		return true
	}
	s := dictSeeker[T]{text: text, every: true}
	return s.run(yield)
}

func (s *dictSeeker[T]) run(yield func(DictMatch) bool) bool {
	if startsOnMark && s.next == 0 && len(s.text) > 0 && !s.try(0, yield) || !s.screen(yield) || !s.catchUp(len(s.text), yield) {
		return false
	}
	if streams {
		s.next = len(s.text)
	}
	return true
}

// try deals with a start. If it runs out of text, it may be called again.
func (s *dictSeeker[T]) try(start int, yield func(DictMatch) bool) bool {
	if start < s.next || !s.mayStart(start) {
		return !(streams && s.starved)
	}
	if s.next = start; !s.catchUp(start, yield) {
		return false
	}
	bound := wholeWords && !s.wordBefore(start)
	if hasAllow && !s.lookForPhrases(start, bound) {
		return false
	}
	seed := dictThread{start: ifByEnd(start), reach: ifByEnd(ifAllow(s.reach))}
	if !hasSelection || wantsEvery && s.every {
		if !s.lookForPatterns(start, bound, yield) {
			return false
		}
		if loops {
			s.beginPatterns(&s.tried, seed, bound)
		}
	} else if ordersByEnd {
		s.beginPatterns(&s.tried, seed, bound)
	} else if merges || start >= s.from {
		if !s.choose(start, bound) {
			return false
		}
		if loops {
			if prefersFirst {
				seed.floor = s.best.Pattern
			}
			s.beginPatterns(&s.tried, seed, bound)
		}
		if merges && s.pending.End != 0 {
			s.pending.End = max(s.pending.End, s.best.End)
		} else if merges {
			s.pending = s.best
		} else if s.best.End != 0 {
			if s.from = s.best.End; !yield(s.best) {
				return false
			}
		}
	}
	if hasAllow && loops {
		s.beginPhrases(&s.tried, seed, bound)
	}
	s.next = start + 1
	return true
}

// mayStart reports whether a cluster starts at an offset, and is not dropped.
func (s *dictSeeker[T]) mayStart(at int) bool {
	_, kind, _ := dictKindAt(s.text, at)
	if kind&dictAttaches != 0 && !(startsOnMark && isFirst(s, at)) {
		return false
	}
	if streams && startsOnMark && kind&dictAttaches != 0 && s.partial && dictReadCluster(&s.cluster, s.text, at) == len(s.text) {
		s.starved = true // marks with no letter: more of them could change anything
		return false
	}
	dictReadCluster(&s.cluster, s.text, at)
	return s.cluster.n > 0
}

func isFirst[T dictText](s *dictSeeker[T], start int) bool { return start == 0 && !(streams && s.slid) }

func ifByEnd(n int) int {
	if ordersByEnd {
		return n
	}
	return 0
}

func ifAllow(n int) int {
	if hasAllow {
		return n
	}
	return 0
}

const dictNoPattern = 1<<31 - 1

// choose finds the best occurrence at a start.
func (s *dictSeeker[T]) choose(start int, bound bool) bool {
	s.best = DictMatch{Pattern: dictNoPattern}
	return s.lookForPatterns(start, bound, func(m DictMatch) bool {
		if prefersFirst && m.Pattern <= s.best.Pattern || !prefersFirst && (m.End > s.best.End || m.Pattern < s.best.Pattern) {
			s.best = m
		}
		return true
	})
}

func (s *dictSeeker[T]) lookForPatterns(start int, bound bool, yield func(DictMatch) bool) bool {
	s.own.n = 0
	s.beginPatterns(&s.own, dictThread{}, bound)
	return s.look(start, yield)
}

func (s *dictSeeker[T]) lookForPhrases(start int, bound bool) bool {
	s.own.n = 0
	s.beginPhrases(&s.own, dictThread{}, bound)
	return s.look(start, func(m DictMatch) bool {
		s.reach = m.End
		return true
	})
}

// beginPatterns adds the first threads of a start. If that is bound, no word goes on there.
func (s *dictSeeker[T]) beginPatterns(set *dictThreads, seed dictThread, bound bool) {
	if set.begin(seed, firstKey, boundKeys); wholeWords && bound {
		set.begin(seed, boundKeys, keyCount)
	}
	if takesEdits && s.edits != nil {
		if set.begin(seed, keyCount, keyCount+s.edits.free); wholeWords && bound {
			set.begin(seed, keyCount+s.edits.free, keyCount+len(s.edits.keys))
		}
	}
}

func (s *dictSeeker[T]) beginPhrases(set *dictThreads, seed dictThread, bound bool) {
	if set.begin(seed, 0, boundPhrases); wholeWords && bound {
		set.begin(seed, boundPhrases, firstKey)
	}
}

// look reads on from a start with its own threads, and yields what they find outside the allowed phrases, the shortest first.
func (s *dictSeeker[T]) look(start int, yield func(DictMatch) bool) bool {
	own := &s.own
	if own.gap = dictMaxGap; loops { // so nothing starts on a dropped cluster
		s.ahead.become(&s.tried)
	}
	for end := start; own.n > 0 && end < len(s.text); {
		if skims && own.n == 1 {
			end = s.skim(own, end, len(s.text))
		}
		end = s.read(end)
		if s.step(own); loops && own.n > 0 && s.ahead.n > 0 {
			s.step(&s.ahead)
			own.keep(func(t *dictThread) bool { return s.isNew(t) })
		}
		if streams && s.starved {
			s.starved = own.n > 0
			return !s.starved
		}
		if own.gap > 0 || hasAllow && end <= s.reach {
			continue
		}
		for _, t := range own.all[:own.n] {
			for i := t.low; i < t.high && len(key(s, i)) == t.depth; i++ {
				counts := isKept(s, i) && !(wholeWords && owner(s, i)&1 != 0 && s.wordAfter(end))
				if streams && s.starved || counts && !yield(DictMatch{Pattern: owner(s, i) >> 1, Start: start, End: end}) {
					return false
				}
			}
		}
	}
	return true
}

func isKept[T dictText](s *dictSeeker[T], i int) bool {
	return !takesEdits || s.edits == nil || i < firstKey || !s.edits.removed[owner(s, i)>>1]
}

// isNew reports whether a thread may find what that of no earlier start has.
func (s *dictSeeker[T]) isNew(t *dictThread) bool {
	twin := s.ahead.find(0, t)
	return twin == nil || prefersFirst && t.low >= firstKey && twin.floor < s.best.Pattern
}

// read takes in the cluster at an offset, and returns its end.
func (s *dictSeeker[T]) read(at int) int {
	end := dictReadCluster(&s.cluster, s.text, at)
	if streams && s.partial && end == len(s.text) {
		// More marks may follow. They could go before those that are there.
		if s.starved = true; s.cluster.n <= len(s.cluster.pieces) {
			s.cluster.n = min(s.cluster.n, 1)
		}
	}
	return end
}
