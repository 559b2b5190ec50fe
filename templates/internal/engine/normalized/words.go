package normalized

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/wordchar"
)

// mayEndKey reports whether the rule of words lets a key end at an offset.
//
//dictgen:inline
func (s *normalizer[T]) mayEndKey(i, end int) bool {
	return !Plan.WholeWords || keyOwner(s.added, i)&1 == 0 || !s.wordAfter(end)
}

// wordBefore reports whether the visible cluster before an offset is a word character.
func (s *normalizer[T]) wordBefore(start int) bool {
	if wordchar.Plan.HasJoiners {
		if role, at := s.roleBefore(start); role == wordchar.Joiner {
			return s.joins(at, start)
		}
	}
	role, _ := s.roleBefore(start)
	return role == wordchar.WordChar
}

// wordAfter reports whether the visible cluster after an offset is a word character.
func (s *normalizer[T]) wordAfter(end int) bool {
	if wordchar.Plan.HasJoiners {
		if role, at := s.roleAfter(end); role == wordchar.Joiner {
			return s.joins(end, at)
		}
	}
	role, _ := s.roleAfter(end)
	return role == wordchar.WordChar
}

// joins reports whether a joiner stands between two word characters.
func (s *normalizer[T]) joins(start, end int) bool {
	before, _ := s.roleBefore(start)
	after, _ := s.roleAfter(end)
	return before == wordchar.WordChar && after == wordchar.WordChar
}

//dictgen:inline
func (s *normalizer[T]) first() int {
	if Plan.Streams {
		return s.origin
	}
	return 0
}

// roleBefore returns the role and the start of the last visible cluster before an offset.
func (s *normalizer[T]) roleBefore(end int) (role, start int) {
	for end > s.first() {
		if Plan.DropsEscapes {
			if start := escapeAround(s.context(), end-1); start < end-1 && escapeEnd(s.context(), start) == end {
				end = start
				continue
			}
		}
		letter, width := input.DecodeLast(s.context(), end)
		end -= width
		if kind := Plan.Kinds[classOfChar(letter)]; kind&kindInvisible == 0 && (kind&kindAttaches == 0 || s.startsInput(end)) {
			return wordchar.Role(letter), end
		}
	}
	if Plan.Streams {
		return s.earlier[input.OneIf(end < 0)], -1
	}
	return wordchar.Separator, 0
}

// roleAfter returns the role of the first visible cluster from an offset on, and the end of its first character.
func (s *normalizer[T]) roleAfter(at int) (role, end int) {
	for at < len(s.context()) {
		letter, kind, end := kindAt(s.context(), at)
		if at = end; kind&(kindAttaches|kindInvisible) == 0 {
			return wordchar.Role(letter), end
		}
	}
	if Plan.Streams {
		s.starved = s.partial
	}
	return wordchar.Separator, at
}
