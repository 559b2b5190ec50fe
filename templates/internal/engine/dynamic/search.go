package dynamic

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// TrieSearch finds the occurrences of a [Trie] one at a time, in order of end, start and pattern.
type TrieSearch[T input.Text] struct {
	Trie   *Trie // nil if nothing was added
	Text   T
	pos    int
	state  int32
	ending int32 // the next of the patterns that end at pos
}

// Peek returns the next occurrence if it ends by limit. Otherwise its End is 0.
func (s *TrieSearch[T]) Peek(limit int) occurrence.Match {
	t, text, pos, state, ending := s.Trie, s.Text, s.pos, s.state, s.ending
	for ending == 0 && pos < limit {
		if state == 0 {
			if pos = skipAdded(t, text, pos, limit); pos >= limit {
				break
			}
		}
		letter, width := foldedLetter(text, pos)
		state, pos = t.step(state, t.classOf(letter)), pos+width
		ending = t.states[state].ending
	}
	if s.pos, s.state, s.ending = pos, state, ending; ending == 0 || pos > limit {
		return occurrence.Match{}
	}
	start := pos - int(t.endings[ending].letters)
	if Plan.ByChars {
		start = input.Back(text, pos, pos-start)
	}
	return occurrence.Match{Pattern: int(t.endings[ending].pattern), Start: start, End: pos}
}

// Pop passes over the occurrence that Peek returned.
func (s *TrieSearch[T]) Pop() { s.ending = s.Trie.endings[s.ending].next }

// Unfinished returns an offset before which no occurrence to come starts.
func (s *TrieSearch[T]) Unfinished() int {
	letters := int(max(s.Trie.states[s.state].open, s.Trie.endings[s.ending].letters))
	if Plan.ByChars {
		return input.Back(s.Text, s.pos, letters)
	}
	return s.pos - letters
}

// Slide says that the text is about to lose its first n bytes.
//
//dictgen:inline
func (s *TrieSearch[T]) Slide(n int) { s.pos -= n }

// Rewind starts afresh at an offset.
func (s *TrieSearch[T]) Rewind(to int) {
	if Plan.ByChars {
		to = input.CharStart(s.Text, to)
	}
	s.pos, s.state, s.ending = max(to, 0), 0, 0
}

// skipAdded passes over the starts that the prefilter refuses, until about limit.
func skipAdded[T input.Text](t *Trie, text T, at, limit int) int {
	for limit = min(limit, len(text)-7); at < limit; at += t.stride {
		if t.grams[t.slot(input.Load32(text[at+t.stride-1:]))] || Plan.ByChars && input.Load64(text[at:])&0x8080808080808080 != 0 {
			break
		}
	}
	return at
}

func (t *Trie) classOf(letter rune) int32 {
	if Plan.ByChars && letter >= 256 {
		return t.wide[letter]
	}
	return t.classes[byte(letter)]
}

func (t *Trie) step(state, class int32) int32 {
	for int(state)*t.width >= len(t.rows) {
		low, high := t.states[state].firstChild, t.states[state+1].firstChild
		for low < high {
			if middle := (low + high) / 2; t.states[middle].class == class {
				return middle
			} else if t.states[middle].class < class {
				low = middle + 1
			} else {
				high = middle
			}
		}
		state = t.states[state].fallback
	}
	return t.rows[int(state)*t.width+int(class)]
}
