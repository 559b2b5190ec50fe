package matcher

// Text is searched in chunks that double in size, so that stopping early saves work.
const dictFirstChunk, dictLastChunk = 1 << 10, 16 << 10

// dictSearch is one pass over a text. Its methods return false when the pass is to stop.
type dictSearch[T dictText] struct {
	text       T
	yield      func(DictMatch) bool
	pos, state int  // of the automaton
	frontier   int  // the filter has judged the starts before this
	debt       int  // what the filter has cost lately, less what it has saved
	partial    bool // more text may follow
	from       int  // no match to come starts before this
	every      bool // yield all occurrences, not only the matches
	queue      *dictQueue
	batch      dictBatch
	pending    DictMatch           // a match that a later occurrence may change, unless its End is 0
	held       [mostHeld]DictMatch // occurrences that a later one may end before, in order
	holding    int
}

// dictMatches yields the matches in text.
func dictMatches[T dictText](text T, chunk int, yield func(DictMatch) bool) {
	if inSweeps {
		dictSweep(text, yield)
	} else {
		if hopeless(text) {
			return
		}
		s := dictSearch[T]{text: text, yield: yield}
		if queued {
			s.queue = &dictQueue{}
		}
		pass(s, chunk)
	}
}

// dictOccurrences yields all occurrences in text, in order of their ends or of their starts.
func dictOccurrences[T dictText](text T, yield func(DictMatch) bool) {
	if hopeless(text) {
		return
	}
	s := dictSearch[T]{text: text, yield: yield, every: picks}
	pass(s, dictFirstChunk)
}

func dictContains[T dictText](text T) bool {
	if hopeless(text) {
		return false
	}
	s := dictSearch[T]{text: text, every: picks}
	if !yesOrNo {
		s.yield = func(DictMatch) bool { return false }
	}
	return !pass(s, dictFirstChunk)
}

func hopeless[T dictText](text T) bool {
	return len(text) < dictMinSpan || filtered && !hasLoose && len(text) <= dictShort && !dictMayOccur(text)
}

func pass[T dictText](s dictSearch[T], chunk int) bool {
	if byTokens {
		return s.byWords()
	}
	if restarts {
		return s.restart(chunk)
	}
	return s.run(chunk)
}

func (s *dictSearch[T]) run(chunk int) bool {
	for end := 0; end < len(s.text); chunk = min(2*chunk, dictLastChunk) {
		end += min(chunk, len(s.text)-end)
		if queued {
			safe := end + 1 - dictMaxSpan
			if end == len(s.text) {
				safe = end
			}
			if !s.decide(end, safe) {
				return false
			}
		} else if !advance(s, end) {
			return false
		}
	}
	return true
}

// advance deals with the occurrences that end by limit.
func advance[T dictText](s *dictSearch[T], limit int) bool {
	if aligns {
		return s.gather(limit)
	}
	return drive(s, limit)
}

// drive takes the automaton to limit.
func drive[T dictText](s *dictSearch[T], limit int) bool {
	if filtered {
		return s.scan(limit)
	}
	return s.walk(limit)
}

// proceeds deals with an accepting state, and reports whether the pass goes on.
func proceeds[T dictText](s *dictSearch[T], end, state int) bool {
	if yesOrNo {
		return false
	}
	if aligns {
		return s.suspect(end, state)
	}
	return s.report(end, state)
}

// report deals with the occurrences that end where the automaton is in state.
func (s *dictSearch[T]) report(end, state int) bool {
	for node := dictOutput(state); node != 0; node = links[node] {
		m := occurrence(s.text, node, end)
		if !stands(s.text, m) {
			continue
		}
		if !selects || wantsEvery && s.every {
			if !s.yield(m) {
				return false
			}
		} else if queued && m.Start >= s.from && s.queue.offer(m) {
			return hasRoom(s, end) // any others are shorter, and so lie inside it
		} else if !queued && m.Start >= s.from {
			s.from = end
			return s.yield(m)
		}
	}
	return true
}

func occurrence[T dictText](text T, node, end int) DictMatch {
	if !numbered {
		return DictMatch{Start: back(text, end, lengths[node]), End: end}
	}
	return DictMatch{Pattern: numbers[node], Start: back(text, end, lengths[node]), End: end}
}

// stands reports whether a span that spells a pattern is an occurrence.
func stands[T dictText](text T, m DictMatch) bool {
	return standsAs(text, m, stemOf(m.Pattern))
}

func standsAs[T dictText](text T, m DictMatch, stem int) bool {
	return !(wholeWords && (cutsWord(text, m.End, stem&dictOpenEnd) || cutsWord(text, m.Start, stem&dictOpenStart)) || hasAllow && dictAllowed(text, m))
}
