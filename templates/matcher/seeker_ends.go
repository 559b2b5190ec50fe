package matcher

func dictUnmaskWhole[T dictText](text T) (int, bool) { return (&dictSeeker[T]{text: text}).lookup() }

func dictUnmaskPrefix[T dictText](text T) (DictMatch, bool) {
	return (&dictSeeker[T]{text: text}).prefix()
}

func dictUnmaskSuffix[T dictText](text T) (DictMatch, bool) {
	return (&dictSeeker[T]{text: text}).suffix()
}

func (s *dictSeeker[T]) lookup() (pattern int, ok bool) {
	if hasAllow {
		s.lookForPhrases(0, true)
	}
	s.lookForPatterns(0, true, func(m DictMatch) bool {
		if m.End == len(s.text) && (!ok || m.Pattern < pattern) {
			pattern, ok = m.Pattern, true
		}
		return true
	})
	return pattern, ok
}

func (s *dictSeeker[T]) prefix() (DictMatch, bool) {
	if hasAllow {
		s.lookForPhrases(0, true)
	}
	if s.choose(0, true); s.best.End == 0 {
		return DictMatch{}, false
	}
	return s.best, true
}

// suffix reads the whole text, since an occurrence may be of any length.
func (s *dictSeeker[T]) suffix() (best DictMatch, found bool) {
	s.every = true
	s.run(func(m DictMatch) bool {
		if m.End == len(s.text) && (!found || dictPrecedes(m, best)) {
			best, found = m, true
		}
		return true
	})
	return best, found
}
