package inplace

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/internal/api"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/selection"
)

type match = occurrence.Match

// A searcher has the methods that a matcher keeps when it is edited.
type searcher interface {
	All([]byte) iter.Seq[match]
	AllString(string) iter.Seq[match]
	Contains([]byte) bool
	ContainsString(string) bool
	Count([]byte) int
	CountString(string) int
	Find([]byte) (match, bool)
	FindString(string) (match, bool)
	Lookup([]byte) (int, bool)
	LookupString(string) (int, bool)
	Mask([]byte, rune) []byte
	MaskString(string, rune) string
	Prefix([]byte) (match, bool)
	PrefixString(string) (match, bool)
	Replace([]byte, func(match) string) []byte
	ReplaceString(string, func(match) string) string
	Suffix([]byte) (match, bool)
	SuffixString(string) (match, bool)
	Which([]byte, *selection.Set)
	WhichString(string, *selection.Set)
	Classify([]byte) (match, bool)
	ClassifyString(string) (match, bool)
	Submatch([]int, []byte, match) []int
	SubmatchString([]int, string, match) []int
	SubexpIndex(int, string) int
	Scan(io.Reader) iter.Seq2[match, error]
	ReplaceWriter(io.Writer, func(match) string) io.WriteCloser
}

// A trial asks the chosen methods about one text.
type trial struct {
	*testing.T
	methods spec.Methods
	engine  *automaton.Matcher
	text    string
	data    []byte
}

func (t trial) equal(what, got, want string) {
	if got != want {
		at := 0
		for at < min(len(got), len(want)) && got[at] == want[at] {
			at++
		}
		at = max(0, at-40)
		t.Fatalf("%s on %d bytes, %.300q, from byte %d of the answer:\ngot  %.200q\nwant %.200q", what, len(t.text), t.text, at, got[at:], want[at:])
	}
}

// check compares both forms of a method with the engine's, by how they print.
func check[Got, Want any](t trial, method spec.Methods, ofBytes func([]byte) Got, ofString func(string) Got, engine func([]byte) Want) {
	if t.methods.Has(method) {
		want := fmt.Sprint(engine(t.data))
		t.equal(method.String(), fmt.Sprint(ofBytes(t.data)), want)
		t.equal(method.String()+" of a string", fmt.Sprint(ofString(t.text)), want)
	}
}

// These give a method the shape that check takes.

func found[T, V any](method func(T) (V, bool)) func(T) string {
	return func(text T) string { return fmt.Sprint(method(text)) }
}

func collected[T, V any](method func(T) iter.Seq[V]) func(T) []V {
	return func(text T) []V {
		for range method(text) {
			break // which panics if the sequence goes on
		}
		return slices.Collect(method(text))
	}
}

func given[T string | []byte, V any](method func(T, V) T, argument V) func(T) string {
	return func(text T) string { return string(method(text, argument)) }
}

func members[T any](t trial, method func(T, *selection.Set)) func(T) []int {
	return func(text T) []int {
		var set selection.Set
		method(text, &set)
		all := collected((*selection.Set).All)(&set)
		if set.Len() != len(all) || set.Has(-1) || set.Has(0) != slices.Contains(all, 0) {
			t.Errorf("Len or Has is wrong for the set %v", all)
		}
		return all
	}
}

func show[M match | automaton.Match](m M) string { return fmt.Sprint(m) }

func (t trial) checkSearches(m searcher) {
	e := t.engine
	check(t, spec.All, collected(m.All), collected(m.AllString), func(text []byte) []automaton.Match { return slices.Collect(e.All(text)) })
	check(t, spec.Contains, m.Contains, m.ContainsString, e.Contains)
	check(t, spec.Count, m.Count, m.CountString, e.Count)
	check(t, spec.Find, found(m.Find), found(m.FindString), found(e.Find))
	check(t, spec.Lookup, found(m.Lookup), found(m.LookupString), found(e.Lookup))
	check(t, spec.Prefix, found(m.Prefix), found(m.PrefixString), found(e.Prefix))
	check(t, spec.Suffix, found(m.Suffix), found(m.SuffixString), found(e.Suffix))
	check(t, spec.Mask, given(m.Mask, '•'), given(m.MaskString, '•'), given(e.Mask, '•'))
	check(t, spec.Replace, given(m.Replace, show[match]), given(m.ReplaceString, show[match]), given(e.Replace, show[automaton.Match]))
	check(t, spec.Which, members(t, m.Which), members(t, m.WhichString), e.Which)
	check(t, spec.Classify, found(m.Classify), found(m.ClassifyString), found(e.Classify))
	if t.methods.Has(spec.Submatch) {
		for want := range e.All(t.data) {
			groups := fmt.Sprint(e.Submatch([]int{7}, t.data, want))
			t.equal("Submatch", fmt.Sprint(m.Submatch([]int{7}, t.data, match(want))), groups)
			t.equal("SubmatchString", fmt.Sprint(m.SubmatchString([]int{7}, t.text, match(want))), groups)
			t.equal("SubexpIndex", fmt.Sprint(m.SubexpIndex(want.Pattern, "name")), fmt.Sprint(e.SubexpIndex(want.Pattern, "name")))
		}
	}
	if t.methods.Has(spec.Stream) {
		t.checkStreams(m)
	}
}

func checkText(test *testing.T, methods spec.Methods, e *automaton.Matcher, text string) {
	t, m := trial{test, methods, e, text, []byte(text)}, api.Dict
	t.checkSearches(m)
	check(t, spec.IsPrefix, m.IsPrefix, m.IsPrefixString, e.IsPrefix)
	check(t, spec.IsSuffix, m.IsSuffix, m.IsSuffixString, e.IsSuffix)
	check(t, spec.IsFactor, m.IsFactor, m.IsFactorString, e.IsFactor)
	check(t, spec.IsSubsequence, m.IsSubsequence, m.IsSubsequenceString, e.IsSubsequence)
	check(t, spec.Complete, collected(m.Complete), collected(m.CompleteString), collected(e.Complete))
	check(t, spec.Containing, members(t, m.Containing), members(t, m.ContainingString), e.Containing)
}

var errBroken = errors.New("broken")

// checkStreams gives the text whole, and in pieces of two sizes. One stream ends in an error.
func (t trial) checkStreams(s searcher) {
	matches, replaced := fmt.Sprint(slices.Collect(t.engine.All(t.data))), ""
	if t.methods.Has(spec.Replace) {
		replaced = string(t.engine.Replace(t.data, show))
	}
	for _, size := range []int{1 + len(t.data), 1 + len(t.data)/2000, 3 + len(t.data)/17} {
		var readers []io.Reader
		for piece := range slices.Chunk(t.data, size) {
			readers = append(readers, bytes.NewReader(piece))
		}
		var got []match
		for m, err := range s.Scan(io.MultiReader(readers...)) {
			if got = append(got, m); err != nil {
				t.Fatal(err)
			}
		}
		t.equal(fmt.Sprint("Scan by ", size), fmt.Sprint(got), matches)
		if t.methods.Has(spec.Replace) {
			t.equal(fmt.Sprint("ReplaceWriter by ", size), t.write(s, size), replaced)
		}
	}
	for range s.Scan(iotest.DataErrReader(strings.NewReader(t.text))) {
		break // which panics if the sequence goes on
	}
	var last error
	for _, last = range s.Scan(io.MultiReader(strings.NewReader(t.text), iotest.ErrReader(errBroken))) {
	}
	if !errors.Is(last, errBroken) {
		t.Fatalf("Scan of a broken reader ends with %v", last)
	}
}

func (t trial) write(s searcher, size int) string {
	var out strings.Builder
	w := s.ReplaceWriter(&out, show)
	for piece := range slices.Chunk(t.data, size) {
		if n, err := w.Write(piece); n != len(piece) || err != nil {
			t.Fatalf("Write of %d bytes = %d, %v", len(piece), n, err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func checkEntries(t *testing.T, s *spec.Spec) {
	m := api.Dict
	if m.Len() != len(s.Patterns) {
		t.Fatalf("Len() = %d", m.Len())
	}
	for i, pattern := range s.Patterns {
		if m.Pattern(i) != pattern || s.Labels != nil && m.Label(i) != s.Labels[i] ||
			s.Methods.Has(spec.Labels) && !slices.Equal(collected(m.Labels)(i), s.LabelsOf(i)) {
			t.Fatalf("entry %d is not as it was listed, with the labels %q", i, s.LabelsOf(i))
		}
		if s.ValueType != "" {
			if want, _ := strconv.Atoi(s.Labels[i]); m.Value(i) != want {
				t.Fatalf("Value(%d) = %d, want %d", i, m.Value(i), want)
			}
		}
	}
}
