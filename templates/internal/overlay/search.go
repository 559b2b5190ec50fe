package overlay

import (
	"github.com/dictgen/dictgen/templates/internal/engine"
	"github.com/dictgen/dictgen/templates/internal/engine/dynamic"
	"github.com/dictgen/dictgen/templates/internal/engine/normalized"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// Compiled returns the engine's search of text.
//
//dictgen:inline
func Compiled[T input.Text](text T, e *Edits, goal occurrence.Goal) occurrence.Engine[T] {
	return engine.New(text, goal, addedKeys(e))
}

//dictgen:inline
func addedKeys(e *Edits) *normalized.Added {
	if !Plan.Active || e == nil {
		return nil
	}
	return e.keys
}

// Hopeless reports whether a quick test shows that nothing occurs in text.
//
//dictgen:inline
func Hopeless[T input.Text](text T, e *Edits) bool {
	return (!Plan.Active || e == nil || !e.adds) && engine.Hopeless(text)
}

//dictgen:inline
func usesNone(e *Edits) bool { return Plan.HasFor && e != nil && e.usesNone }

// Over returns the search for the edited list, given that for the compiled one.
//
//dictgen:inline
func Over[T input.Text](compiled occurrence.Engine[T], text T, e *Edits, goal occurrence.Goal) occurrence.Engine[T] {
	if Plan.Active && engine.Plan.Regex {
		return &expressionSearch[T]{compiled: compiled, edits: e, text: text, goal: goal, added: addedSearches(text, e)}
	}
	if Plan.Active {
		return &editedSearch[T]{compiled: compiled, edits: e, added: dynamic.TrieSearch[T]{Trie: trieOf(e), Text: text}}
	}
	return compiled
}

func trieOf(e *Edits) *dynamic.Trie {
	if e == nil {
		return nil
	}
	return e.trie
}

// editedSearch finds the occurrences of an edited list of literals.
type editedSearch[T input.Text] struct {
	compiled occurrence.Engine[T]
	added    dynamic.TrieSearch[T]
	edits    *Edits
}

// merges reports whether the added patterns have a search of their own.
//
//dictgen:inline
func (s *editedSearch[T]) merges() bool { return !engine.Plan.Normalized && s.added.Trie != nil }

func (s *editedSearch[T]) Advance(limit int, sink occurrence.Sink[T]) bool {
	r := relay[T]{search: s, sink: sink}
	if !s.merges() {
		return s.compiled.Advance(limit, &r)
	}
	return (usesNone(s.edits) || s.compiled.Advance(limit, &r)) && r.takeAdded(occurrence.Match{Start: limit, End: limit})
}

func (s *editedSearch[T]) AtStart(sink occurrence.Sink[T]) bool {
	r := relay[T]{search: s, sink: sink}
	if s.merges() {
		limit := min(len(s.added.Text), s.added.Trie.Longest)
		r.takeAdded(occurrence.Match{Start: limit, End: limit})
	}
	return s.compiled.AtStart(&r)
}

func (s *editedSearch[T]) AtEnd(sink occurrence.Sink[T]) bool {
	r := relay[T]{search: s, sink: sink}
	if s.merges() {
		limit := len(s.added.Text)
		s.added.Rewind(limit - s.added.Trie.Longest)
		r.takeAdded(occurrence.Match{Start: limit, End: limit})
	}
	return s.compiled.(occurrence.Ending[T]).AtEnd(&r)
}

func (s *editedSearch[T]) Rewind(to int) {
	s.compiled.(occurrence.Rewinding).Rewind(to)
	s.added.Rewind(to)
}

// relay takes the occurrences of the compiled list, and passes on those of the edited one.
type relay[T input.Text] struct {
	search *editedSearch[T]
	sink   occurrence.Sink[T]
}

func (r *relay[T]) Take(m occurrence.Match) bool {
	if m.Pattern = r.search.edits.number(m.Pattern); m.Pattern == occurrence.Unwanted {
		return true
	}
	return (!r.search.merges() || r.takeAdded(m)) && r.sink.Take(m)
}

// takeAdded passes on the occurrences of added patterns that come before m.
func (r *relay[T]) takeAdded(m occurrence.Match) bool {
	for added := &r.search.added; ; added.Pop() {
		next := added.Peek(m.End)
		if next.End == 0 || next.End == m.End && (next.Start > m.Start || next.Start == m.Start && next.Pattern > m.Pattern) {
			return true
		}
		if !r.sink.Take(next) {
			return false
		}
	}
}

func (r *relay[T]) Rank(pattern int) int {
	if pattern = r.search.edits.number(pattern); pattern == occurrence.Unwanted {
		return pattern
	}
	return r.sink.Rank(pattern)
}

//dictgen:inline
func (r *relay[T]) Settle(at int) bool { return r.sink.Settle(at) }

//dictgen:inline
func (r *relay[T]) Refuses(m occurrence.Match) bool { return r.sink.Refuses(m) }

//dictgen:inline
func (r *relay[T]) StopsAt(at int) bool { return r.sink.StopsAt(at) }

//dictgen:inline
func (r *relay[T]) From() int { return r.sink.From() }

//dictgen:inline
func (r *relay[T]) Skips(start int) bool { return r.sink.Skips(start) }

//dictgen:inline
func (r *relay[T]) Covers(end int) bool { return r.sink.Covers(end) }
