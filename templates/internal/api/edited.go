package api

import (
	"io"
	"iter"

	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/overlay"
	"github.com/dictgen/dictgen/templates/internal/selection"
	"github.com/dictgen/dictgen/templates/internal/stream"
)

// Edited is [Dict] with a list that differs from the compiled one. It never changes, and is safe for concurrent use.
//
//dictgen:public
type Edited struct{ edits overlay.Edits }

// Edit returns a matcher for the list less remove, and then plus add. The pattern add[k] has number Len()+k.
// One that repeats another never matches, and to remove what is not there does nothing.
func (Matcher) Edit(add, remove []string) (*Edited, error) {
	edits, err := overlay.Edit(add, remove)
	if err != nil {
		return nil, err
	}
	return &Edited{edits}, nil
}

// For returns a matcher for exactly this list, under the same rules. Its numbers are indexes into the list.
// A pattern that was compiled in is searched for by the compiled tables, and keeps its labels.
func (Matcher) For(list []string) (*Edited, error) {
	edits, err := overlay.For(list)
	if err != nil {
		return nil, err
	}
	return &Edited{edits}, nil
}

// Len returns the number of patterns, any removed ones included.
func (e *Edited) Len() int { return e.edits.Len() }

// Pattern returns pattern i as it was listed or added. It panics if i is out of range.
func (e *Edited) Pattern(i int) string { return e.edits.Pattern(i) }

// Label returns the label of pattern i; an added one has none. It panics if i is out of range.
func (e *Edited) Label(i int) string {
	if i = e.edits.Origin(i); i < 0 {
		return ""
	}
	return Matcher{}.Label(i)
}

// Labels yields the labels of pattern i; an added one has none. It panics if i is out of range.
func (e *Edited) Labels(i int) iter.Seq[string] {
	if i = e.edits.Origin(i); i < 0 {
		return func(func(string) bool) {}
	}
	return Matcher{}.Labels(i)
}

// Value returns the value of pattern i; an added one has the zero value. It panics if i is out of range.
func (e *Edited) Value(i int) (_ Value) {
	if i = e.edits.Origin(i); i < 0 {
		return
	}
	return Matcher{}.Value(i)
}

// Contains is like [Matcher.Contains].
func (e *Edited) Contains(text []byte) bool { return contains(text, &e.edits) }

// ContainsString is like [Matcher.ContainsString].
func (e *Edited) ContainsString(text string) bool { return contains(text, &e.edits) }

// Find is like [Matcher.Find].
func (e *Edited) Find(text []byte) (occurrence.Match, bool) { return find(text, &e.edits) }

// FindString is like [Matcher.FindString].
func (e *Edited) FindString(text string) (occurrence.Match, bool) { return find(text, &e.edits) }

// All is like [Matcher.All].
func (e *Edited) All(text []byte) iter.Seq[occurrence.Match] {
	return func(yield func(occurrence.Match) bool) { selection.Matches(text, &e.edits, yield) }
}

// AllString is like [Matcher.AllString].
func (e *Edited) AllString(text string) iter.Seq[occurrence.Match] {
	return func(yield func(occurrence.Match) bool) { selection.Matches(text, &e.edits, yield) }
}

// Count is like [Matcher.Count].
func (e *Edited) Count(text []byte) int { return count(text, &e.edits) }

// CountString is like [Matcher.CountString].
func (e *Edited) CountString(text string) int { return count(text, &e.edits) }

// Lookup is like [Matcher.Lookup].
func (e *Edited) Lookup(text []byte) (pattern int, ok bool) { return selection.Lookup(text, &e.edits) }

// LookupString is like [Matcher.LookupString].
func (e *Edited) LookupString(text string) (pattern int, ok bool) {
	return selection.Lookup(text, &e.edits)
}

// Prefix is like [Matcher.Prefix].
func (e *Edited) Prefix(text []byte) (occurrence.Match, bool) {
	return selection.Prefix(text, &e.edits)
}

// PrefixString is like [Matcher.PrefixString].
func (e *Edited) PrefixString(text string) (occurrence.Match, bool) {
	return selection.Prefix(text, &e.edits)
}

// Suffix is like [Matcher.Suffix].
func (e *Edited) Suffix(text []byte) (occurrence.Match, bool) {
	return selection.Suffix(text, &e.edits)
}

// SuffixString is like [Matcher.SuffixString].
func (e *Edited) SuffixString(text string) (occurrence.Match, bool) {
	return selection.Suffix(text, &e.edits)
}

// Replace is like [Matcher.Replace].
func (e *Edited) Replace(text []byte, with func(occurrence.Match) string) []byte {
	return replace(text, &e.edits, with)
}

// ReplaceString is like [Matcher.ReplaceString].
func (e *Edited) ReplaceString(text string, with func(occurrence.Match) string) string {
	return replaceString(text, &e.edits, with)
}

// Mask is like [Matcher.Mask].
func (e *Edited) Mask(text []byte, mask rune) []byte {
	return masked(text, covered(text, &e.edits), mask)
}

// MaskString is like [Matcher.MaskString].
func (e *Edited) MaskString(text string, mask rune) string { return maskString(text, &e.edits, mask) }

// Which is like [Matcher.Which]. It may allocate for numbers past those of the compiled list.
func (e *Edited) Which(text []byte, set *selection.Set) { which(text, &e.edits, set) }

// WhichString is like [Edited.Which], for a string.
func (e *Edited) WhichString(text string, set *selection.Set) { which(text, &e.edits, set) }

// Scan is like [Matcher.Scan].
func (e *Edited) Scan(r io.Reader) iter.Seq2[occurrence.Match, error] {
	return func(yield func(occurrence.Match, error) bool) { stream.Scan(r, &e.edits, yield) }
}

// ReplaceWriter is like [Matcher.ReplaceWriter].
func (e *Edited) ReplaceWriter(w io.Writer, with func(occurrence.Match) string) io.WriteCloser {
	return stream.NewReplacer(w, &e.edits, with)
}
