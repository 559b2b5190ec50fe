package matcher

// wordBefore reports whether the visible cluster before an offset is a word character.
func (s *dictSeeker[T]) wordBefore(start int) bool {
	if hasJoiners {
		if role, at := s.roleBefore(start); role == dictJoiner {
			return s.joins(at, start)
		}
	}
	role, _ := s.roleBefore(start)
	return role == dictWordChar
}

// wordAfter reports whether the visible cluster after an offset is a word character.
func (s *dictSeeker[T]) wordAfter(end int) bool {
	if hasJoiners {
		if role, at := s.roleAfter(end); role == dictJoiner {
			return s.joins(end, at)
		}
	}
	role, _ := s.roleAfter(end)
	return role == dictWordChar
}

// joins reports whether a joiner stands between two word characters.
func (s *dictSeeker[T]) joins(start, end int) bool {
	before, _ := s.roleBefore(start)
	after, _ := s.roleAfter(end)
	return before == dictWordChar && after == dictWordChar
}

// roleBefore returns the role and the start of the last visible cluster before an offset.
func (s *dictSeeker[T]) roleBefore(end int) (role, start int) {
	for end > 0 {
		letter, width := dictDecodeLast(s.text, end)
		end -= width
		if kind := charKinds[dictPlainClass(letter)]; kind&dictInvisible == 0 && (kind&dictAttaches == 0 || isFirst(s, end)) {
			return dictRole(letter), end
		}
	}
	if streams {
		return s.earlier[-end], -1
	}
	return dictSeparator, 0
}

// roleAfter returns the role of the first visible cluster from an offset on, and the end of its first character.
func (s *dictSeeker[T]) roleAfter(at int) (role, end int) {
	for at < len(s.text) {
		letter, kind, end := dictKindAt(s.text, at)
		if at = end; kind&(dictAttaches|dictInvisible) == 0 {
			return dictRole(letter), end
		}
	}
	if streams {
		s.starved = s.partial
	}
	return dictSeparator, at
}
