package automaton

import (
	"iter"
	"math"
	"regexp"
	"slices"
	"sync"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/sieve"
)

// A compiled is one pattern as package regexp runs it.
type compiled struct {
	anywhere *regexp.Regexp
	// Package regexp cannot start in mid-text, so this takes one character of context before the match.
	afterOne func() *regexp.Regexp
}

func newRegexps(patterns []string, options Options) (*Matcher, error) {
	expressions, err := expression.ParseList(patterns, alphabet.Fold(options.Fold))
	if err != nil {
		return nil, err
	}
	dict, err := alphabet.Spell(patterns, alphabet.Rules{})
	if err != nil {
		return nil, err
	}
	m := &Matcher{options: options, patterns: slices.Clone(patterns), dict: dict, span: math.MaxInt / 2}
	m.characters = m.Dictionary
	m.sieve = sync.OnceValue(func() *sieve.Sieve {
		list, _ := expression.ParseList(m.patterns, alphabet.Fold(options.Fold)) // they were read once
		return sieve.New(list)
	})
	for _, e := range expressions {
		source := e.Source
		m.regexps = append(m.regexps, compiled{longest(source), sync.OnceValue(func() *regexp.Regexp { return longest(expression.AfterOne(source)) })})
	}
	return m, nil
}

func longest(source string) *regexp.Regexp {
	re := regexp.MustCompile(source) // it has been parsed
	re.Longest()
	return re
}

// find returns the leftmost and longest match from an offset on, or an End of 0.
func (re compiled) find(text []byte, from int) Match {
	if from == 0 {
		if span := re.anywhere.FindIndex(text); span != nil {
			return Match{Start: span[0], End: span[1]}
		}
		return Match{}
	}
	from = charStart(text, from-1)
	span := re.afterOne().FindIndex(text[from:])
	if span == nil {
		return Match{}
	}
	_, width := utf8.DecodeRune(text[from+span[0]:])
	return Match{Start: from + span[0] + width, End: from + span[1]}
}

// A finder returns the next match of one pattern in its text, as [compiled.find] does. A pattern's offsets must not fall.
type finder func(pattern, from int) Match

func (m *Matcher) plainFinder(text []byte) finder {
	return func(pattern, from int) Match { return m.regexps[pattern].find(text, from) }
}

// siftedFinder gives the same matches, but shows package regexp only the stretches that could hold one.
func (m *Matcher) siftedFinder(text []byte) finder {
	stretches := m.sieve().Stretches(text)
	return func(pattern, from int) Match {
		for ; len(stretches[pattern]) > 0; stretches[pattern] = stretches[pattern][1:] {
			if s := stretches[pattern][0]; from < s.End {
				_, width := utf8.DecodeRune(text[s.End:]) // for assertions to see
				if match := m.regexps[pattern].find(text[:s.End+width], max(from, s.Start)); match.End > 0 {
					return match
				}
			}
		}
		return Match{}
	}
}

// firstOfEach returns the first match of each pattern that has one.
func (m *Matcher) firstOfEach(find finder) (found []Match) {
	for i := range m.regexps {
		if match := find(i, 0); match.End > 0 {
			match.Pattern = i
			found = append(found, match)
		}
	}
	return found
}

func (m *Matcher) whichRegexps(text []byte) (patterns []int) {
	for i, re := range m.regexps {
		if re.anywhere.Match(text) {
			patterns = append(patterns, i)
		}
	}
	return patterns
}

func (m *Matcher) regexpsAtStart(text []byte) []Match {
	return slices.DeleteFunc(m.firstOfEach(m.plainFinder(text)), func(match Match) bool { return match.Start > 0 })
}

func (m *Matcher) regexpMatches(find finder) iter.Seq[Match] {
	return func(yield func(Match) bool) {
		s := selector{kind: m.options.Match}
		for next := m.firstOfEach(find); len(next) > 0; {
			best := slices.MinFunc(next, s.compare)
			if !yield(best) {
				return
			}
			for i, match := range next {
				if match.Start < best.End {
					next[i] = find(match.Pattern, best.End)
					next[i].Pattern = match.Pattern
				}
			}
			next = slices.DeleteFunc(next, func(match Match) bool { return match.End == 0 })
		}
	}
}

func (s *stream) drainRegexps(yield func(Match) bool) bool {
	find := s.plainFinder(s.window)
	if s.sifted {
		find = s.siftedFinder(s.window)
	}
	for match := range s.regexpMatches(find) {
		if !yield(match) {
			return false
		}
	}
	s.from = len(s.window)
	return true
}

func (m *Matcher) mustBeLiteral(method string) {
	if m.regexps != nil {
		panic("automaton: " + method + " does not take regular expressions")
	}
}
