package probe

import (
	"io"
	"iter"
	"reflect"
	"slices"
	"unsafe"

	"github.com/dictgen/dictgen/automaton"
)

// A Subject is a generated matcher in the engine's types.
type Subject struct {
	// Search calls each method that may not allocate. It is generated code,
	// since an iterator is free only where the compiler can see it.
	Search func(data []byte, text string)

	CPU    level // nil without vector kernels
	Vector func() bool

	matcher       reflect.Value
	edited        bool // it came from Edit or For
	rebind        func(edited reflect.Value) *Subject
	calls         []call
	submatches    []func(dst []int, text []byte, m automaton.Match) []int // each form
	scan          func(io.Reader) iter.Seq2[automaton.Match, error]
	replaceWriter func(io.Writer, replacer) io.WriteCloser
}

// A level is an atomic.Int32, or its stand-in for an older Go.
type level interface {
	Load() int32
	Store(int32)
}

type replacer = func(automaton.Match) string

// A call is one form of a method that takes a text.
type call struct {
	method, form string
	run          func(job *Job, text []byte) result
}

// A result holds what any method returns.
type result struct {
	Matches []automaton.Match
	Numbers []int
	Text    string
	OK      bool
}

// Bind completes s with the methods of a matcher whose matches have type M.
// It panics if one has the wrong signature.
func Bind[M, Matcher any](matcher Matcher, s Subject) *Subject {
	s.matcher = reflect.ValueOf(matcher)
	bind[M](&s)
	s.rebind = func(edited reflect.Value) *Subject {
		other := &Subject{matcher: edited, edited: true}
		bind[M](other)
		return other
	}
	return &s
}

func bind[M any](s *Subject) {
	bindForm[M](s, "", func(text []byte) []byte { return text })
	// Without a copy, the string keeps the address that the trial chose.
	bindForm[M](s, "String", func(text []byte) string { return unsafe.String(unsafe.SliceData(text), len(text)) })
	if scan, ok := method[func(io.Reader) iter.Seq2[M, error]](s.matcher, "Scan"); ok {
		s.scan = func(r io.Reader) iter.Seq2[automaton.Match, error] {
			return func(yield func(automaton.Match, error) bool) {
				scan(r)(func(m M, err error) bool { return yield(convert(m), err) })
			}
		}
	}
	if open, ok := method[func(io.Writer, func(M) string) io.WriteCloser](s.matcher, "ReplaceWriter"); ok {
		s.replaceWriter = func(w io.Writer, with replacer) io.WriteCloser {
			return open(w, func(m M) string { return with(convert(m)) })
		}
	}
}

func bindForm[M any, T []byte | string](s *Subject, form string, view func([]byte) T) {
	add := func(name string, run func(*Job, T) result) {
		s.calls = append(s.calls, call{name, form, func(job *Job, text []byte) result { return run(job, view(text)) }})
	}
	if f, ok := method[func(T) iter.Seq[M]](s.matcher, "All"+form); ok {
		add("All", func(_ *Job, text T) (r result) {
			all := f(text)
			for range all { // it must stop when asked, and start again from the beginning
				break
			}
			for m := range all {
				r.Matches = append(r.Matches, convert(m))
			}
			return r
		})
	}
	for _, name := range []string{"Contains", "IsPrefix", "IsSuffix", "IsFactor", "IsSubsequence"} {
		if f, ok := method[func(T) bool](s.matcher, name+form); ok {
			add(name, func(_ *Job, text T) result { return result{OK: f(text)} })
		}
	}
	for _, name := range []string{"Find", "Classify", "Prefix", "Suffix"} {
		if f, ok := method[func(T) (M, bool)](s.matcher, name+form); ok {
			add(name, func(_ *Job, text T) result {
				m, ok := f(text)
				return one(convert(m), ok)
			})
		}
	}
	if f, ok := method[func([]int, T, M) []int](s.matcher, "Submatch"+form); ok {
		s.submatches = append(s.submatches, func(dst []int, text []byte, m automaton.Match) []int { return f(dst, view(text), generated[M](m)) })
	}
	if f, ok := method[func(T) int](s.matcher, "Count"+form); ok {
		add("Count", func(_ *Job, text T) result { return result{Numbers: []int{f(text)}} })
	}
	if f, ok := method[func(T) (int, bool)](s.matcher, "Lookup"+form); ok {
		add("Lookup", func(_ *Job, text T) result { return numbered(f(text)) })
	}
	if f, ok := method[func(T, func(M) string) T](s.matcher, "Replace"+form); ok {
		add("Replace", func(job *Job, text T) result {
			return result{Text: string(f(text, func(m M) string { return job.replacement(convert(m)) }))}
		})
	}
	if f, ok := method[func(T, rune) T](s.matcher, "Mask"+form); ok {
		add("Mask", func(job *Job, text T) result { return result{Text: string(f(text, job.mask()))} })
	}
	if f, ok := method[func(T) iter.Seq[int]](s.matcher, "Complete"+form); ok {
		add("Complete", func(_ *Job, text T) result {
			all := f(text)
			for range all {
				break
			}
			return result{Numbers: slices.Collect(all)}
		})
	}
	for name, idle := range map[string]T{"Which": T(""), "Containing": T("\x00\x01\x02 in no pattern")} {
		if f := s.matcher.MethodByName(name + form); f.IsValid() {
			add(name, func(job *Job, text T) result {
				set := reflect.New(f.Type().In(1).Elem())
				f.Call([]reflect.Value{reflect.ValueOf(text), set})
				if !job.Rules.EmptySpans { // or the idle text may match
					f.Call([]reflect.Value{reflect.ValueOf(idle), set}) // it adds, and so may not clear
				}
				return members(set.Interface().(patternSet), len(job.Patterns))
			})
		}
	}
}

type patternSet interface {
	Has(int) bool
	Len() int
}

// members lists a set, and is OK if Has and Len agree with the list.
func members(set patternSet, patterns int) result {
	all, _ := method[func() iter.Seq[int]](reflect.ValueOf(set), "All")
	r := result{Numbers: slices.Collect(all())}
	r.OK = set.Len() == len(r.Numbers)
	for i := range patterns {
		_, listed := slices.BinarySearch(r.Numbers, i)
		r.OK = r.OK && set.Has(i) == listed
	}
	return r
}

func method[F any](matcher reflect.Value, name string) (f F, ok bool) {
	if m := matcher.MethodByName(name); m.IsValid() {
		if want := reflect.TypeFor[F](); m.Type() != want {
			m = reflect.MakeFunc(want, m.Call) // for an older Go an iterator is a plain func, which is assignable to iter's types
		}
		return m.Interface().(F), true
	}
	return f, false
}

func convert[M any](match M) automaton.Match {
	v := reflect.ValueOf(&match).Elem()
	m := automaton.Match{Pattern: int(v.Field(0).Int()), Start: int(v.Field(1).Int()), End: int(v.Field(2).Int())}
	if v.NumField() > 3 {
		m.Errors = int(v.Field(3).Int())
	}
	return m
}

// generated is the reverse of [convert], for a match without errors.
func generated[M any](m automaton.Match) (match M) {
	for i, n := range []int{m.Pattern, m.Start, m.End} {
		reflect.ValueOf(&match).Elem().Field(i).SetInt(int64(n))
	}
	return match
}

func one(m automaton.Match, ok bool) result { return result{Matches: []automaton.Match{m}, OK: ok} }

func numbered(pattern int, ok bool) result { return result{Numbers: []int{pattern}, OK: ok} }

// levels returns the CPU levels that this machine can run: 1 is portable code, 2 and 3 the kernels.
func (s *Subject) levels() []int32 {
	if s.CPU == nil {
		return []int32{1}
	}
	if s.CPU.Store(0); s.Vector() {
		return []int32{1, 2, 3}[:s.CPU.Load()]
	}
	return []int32{1}
}
