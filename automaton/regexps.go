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

// firstOfEach returns the first match of each pattern that has one.
func (m *Matcher) firstOfEach(text []byte) (found []Match) {
	for i, re := range m.regexps {
		if match := re.find(text, 0); match.End > 0 {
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
	return slices.DeleteFunc(m.firstOfEach(text), func(match Match) bool { return match.Start > 0 })
}

func (m *Matcher) regexpMatches(text []byte) iter.Seq[Match] {
	return func(yield func(Match) bool) {
		s := selector{kind: m.options.Match}
		for next := m.firstOfEach(text); len(next) > 0; {
			best := slices.MinFunc(next, s.compare)
			if !yield(best) {
				return
			}
			for i, match := range next {
				if match.Start < best.End {
					next[i] = m.regexps[match.Pattern].find(text, best.End)
					next[i].Pattern = match.Pattern
				}
			}
			next = slices.DeleteFunc(next, func(match Match) bool { return match.End == 0 })
		}
	}
}

func (s *stream) drainRegexps(yield func(Match) bool) bool {
	for match := range s.All(s.window) {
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
