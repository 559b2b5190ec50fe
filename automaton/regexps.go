package automaton

import (
	"cmp"
	"iter"
	"math"
	"regexp"
	"slices"
	"sync"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/partial"
	"github.com/dictgen/dictgen/automaton/sieve"
)

// A compiled holds the forms of one pattern that package regexp runs.
type compiled struct {
	anywhere *regexp.Regexp
	// Package regexp cannot start in mid-text, so this takes one character of context before the match.
	afterOne func() *regexp.Regexp
	// These match a whole span, with its groups. Bit 0 of the index adds a character of context before it, and bit 1 one after.
	pinned [4]func() *regexp.Regexp
	// For streams, this tells where a span is still open.
	program func() *partial.Program
}

func newRegexps(patterns []string, options Options) (*Matcher, error) {
	expressions, err := expression.ParseList(patterns, alphabet.Fold(options.Fold), options.EmptySpans)
	if err != nil {
		return nil, err
	}
	dict, err := alphabet.Spell(nonEmpty(patterns), alphabet.Rules{})
	if err != nil {
		return nil, err
	}
	m := &Matcher{options: options, patterns: slices.Clone(patterns), dict: dict, span: math.MaxInt / 2, words: options.WordRules()}
	m.characters = m.Dictionary
	m.sieve = sync.OnceValue(func() *sieve.Sieve {
		list, _ := expression.ParseList(m.patterns, alphabet.Fold(options.Fold), false) // ParseList has accepted them above
		return sieve.New(list)
	})
	for _, e := range expressions {
		m.regexps = append(m.regexps, compile(e.Source, e.Grouped, options))
	}
	if err := m.addAllowed(); err != nil {
		return nil, err
	}
	return m, nil
}

// nonEmpty respells each empty expression as (?:), since a dictionary refuses an empty pattern.
func nonEmpty(patterns []string) []string {
	patterns = slices.Clone(patterns)
	for i := range patterns {
		patterns[i] = cmp.Or(patterns[i], "(?:)")
	}
	return patterns
}

func compile(source, grouped string, options Options) compiled {
	searching := func(source string) *regexp.Regexp {
		re := regexp.MustCompile(source) // it has been parsed
		if options.Spans == LongestSpans {
			re.Longest()
		}
		return re
	}
	c := compiled{anywhere: searching(source), afterOne: sync.OnceValue(func() *regexp.Regexp { return searching(expression.AfterOne(source)) })}
	rules := partial.Rules{InOrder: options.Spans == RegexpSpans, EndWaits: options.Words}
	c.program = sync.OnceValue(func() *partial.Program { return partial.New(source, rules) })
	for i := range c.pinned {
		context := [2]string{"", "(?s:.)"}
		c.pinned[i] = sync.OnceValue(func() *regexp.Regexp {
			return regexp.MustCompile(`\A` + context[i&1] + "(?:" + grouped + ")" + context[i>>1] + `\z`)
		})
	}
	return c
}

// find returns the leftmost span from an offset on.
func (re compiled) find(text []byte, from int) (Match, bool) {
	if from == 0 {
		if span := re.anywhere.FindIndex(text); span != nil {
			return Match{Start: span[0], End: span[1]}, true
		}
		return Match{}, false
	}
	from = charStart(text, from-1)
	span := re.afterOne().FindIndex(text[from:])
	if span == nil {
		return Match{}, false
	}
	_, width := utf8.DecodeRune(text[from+span[0]:])
	return Match{Start: from + span[0] + width, End: from + span[1]}, true
}

// groups returns the offsets of the groups in a match of just text[start:end], or nil if there is none.
func (re compiled) groups(text []byte, start, end int) []int {
	_, before := utf8.DecodeLastRune(text[:start])
	_, after := utf8.DecodeRune(text[end:])
	offsets := re.pinned[min(before, 1)+2*min(after, 1)]().FindSubmatchIndex(text[start-before : end+after])
	for i, offset := range offsets {
		if offset >= 0 {
			offsets[i] += start - before
		}
	}
	if offsets != nil {
		offsets[0], offsets[1] = start, end
	}
	return offsets
}

// Submatch appends to dst the offsets of the groups of a match, and returns the result. They are
// pairs, as [regexp.Regexp.FindSubmatchIndex] gives them: first the whole match, then each group,
// with -1 for a group that took no part.
//
// Pass the whole text in which the match was found, since assertions such as \b look outside it.
// Submatch appends nothing if the expression does not match that span. It panics unless
// [Options.Regexp] is set.
func (m *Matcher) Submatch(dst []int, text []byte, match Match) []int {
	m.mustBeRegexps("Submatch")
	return append(dst, m.regexps[match.Pattern].groups(text, match.Start, match.End)...)
}

// SubexpIndex returns the number of the group with that name in pattern i, or -1 if there is none.
// It panics unless [Options.Regexp] is set.
func (m *Matcher) SubexpIndex(i int, name string) int {
	m.mustBeRegexps("SubexpIndex")
	return m.regexps[i].pinned[0]().SubexpIndex(name)
}

// A finder returns the leftmost span of a pattern in some text, from an offset on. For each
// pattern, the offsets of successive calls must not decrease.
type finder func(pattern, from int) (Match, bool)

func (m *Matcher) plainFinder(text []byte) finder {
	return func(pattern, from int) (Match, bool) { return m.regexps[pattern].find(text, from) }
}

// siftedFinder finds the same spans as plainFinder, but shows package regexp only the stretches of
// text that could hold one.
func (m *Matcher) siftedFinder(text []byte) finder {
	stretches := m.sieve().Stretches(text)
	return func(pattern, from int) (Match, bool) {
		for ; len(stretches[pattern]) > 0; stretches[pattern] = stretches[pattern][1:] {
			if s := stretches[pattern][0]; from < s.End {
				_, width := utf8.DecodeRune(text[s.End:]) // for assertions to see
				if match, ok := m.regexps[pattern].find(text[:s.End+width], max(from, s.Start)); ok {
					return match, true
				}
			}
		}
		return Match{}, false
	}
}

// ruled returns a finder that skips the spans which Words or Allow refuse. It also sets
// Match.Pattern.
func (m *Matcher) ruled(text []byte, find finder) finder { return m.ruledBefore(text, find, endless) }

// ruledBefore is like ruled, but counts only the allowed phrases that start before offset.
func (m *Matcher) ruledBefore(text []byte, find finder, offset int) finder {
	return func(pattern, from int) (Match, bool) {
		for from <= len(text) {
			match, ok := find(pattern, from)
			if !ok {
				break
			}
			match.Pattern = pattern
			if match, ok := m.uncut(text, match); ok && !m.isAllowedBefore(text, match, offset) {
				return match, true
			}
			_, width := utf8.DecodeRune(text[match.Start:])
			from = match.Start + max(width, 1)
		}
		return Match{}, false
	}
}

// uncut applies Words to a span. Under LongestSpans, it shortens a span that ends inside a word to
// the longest that does not.
func (m *Matcher) uncut(text []byte, match Match) (_ Match, ok bool) {
	if m.cutsWord(text, match.Start) {
		return match, false
	}
	if ok = !m.cutsWord(text, match.End); m.options.Spans == RegexpSpans {
		return match, ok
	}
	for !ok && match.End > match.Start {
		match.End = charStart(text, match.End-1)
		ok = !m.cutsWord(text, match.End) && m.regexps[match.Pattern].groups(text, match.Start, match.End) != nil
	}
	return match, ok
}

// firstOfEach returns the first match of each pattern that has one, in list order. It stops once it
// has most matches.
func (m *Matcher) firstOfEach(find finder, most int) (found []Match) {
	for i := 0; i < len(m.regexps) && len(found) < most; i++ {
		if match, ok := find(i, 0); ok {
			found = append(found, match)
		}
	}
	return found
}

func (m *Matcher) whichRegexps(text []byte) (patterns []int) {
	for _, match := range m.firstOfEach(m.ruled(text, m.plainFinder(text)), len(m.regexps)) {
		patterns = append(patterns, match.Pattern)
	}
	return patterns
}

func (m *Matcher) regexpsAtStart(text []byte) []Match {
	return slices.DeleteFunc(m.firstOfEach(m.ruled(text, m.plainFinder(text)), len(m.regexps)), func(match Match) bool { return match.Start > 0 })
}

func (m *Matcher) regexpMatches(find finder, kind Kind) iter.Seq[Match] {
	m.mustHaveSpans()
	return func(yield func(Match) bool) {
		s := selector{kind: kind}
		s.pickSpans(m.firstOfEach(find, len(m.regexps)), find, yield)
	}
}

// pickSpans yields the matches of expressions, given the next span of each. It stops at a span that
// more input could change, whose end is endless. It returns the spans that are next then, and
// whether yield wants more.
func (s *selector) pickSpans(next []Match, find finder, yield func(Match) bool) (_ []Match, more bool) {
	alone := s.kind == Overlapping || s.kind == Merged // each expression is searched for as if there were no other
	for len(next) > 0 {
		best := slices.MinFunc(next, s.compareSpans)
		if !s.yieldGroupBefore(best.Start, yield) {
			return next, false
		}
		switch {
		case best.End == endless:
			return next, true
		case len(s.unsettled) > 0:
			s.unsettled[0].end = max(s.unsettled[0].end, best.End)
		case s.kind == Merged:
			s.unsettled = append(s.unsettled, group{best.Start, best.End, best, true})
		case !yield(best):
			return next, false
		}
		for i, match := range next {
			if match == best || !alone && match.Start < best.End {
				next[i], _ = find(match.Pattern, best.End)
			}
		}
		next = slices.DeleteFunc(next, func(match Match) bool { return match.End == 0 })
	}
	return next, s.yieldGroupBefore(endless, yield)
}

// compareSpans is like compare. Under Overlapping, which orders by end, it assumes that an open
// span ends as early as it could.
func (s *selector) compareSpans(a, b Match) int {
	soonest := func(match Match) Match {
		if s.kind == Overlapping && match.End == endless {
			match.End = match.Start
		}
		return match
	}
	return s.compare(soonest(a), soonest(b))
}

// yieldGroupBefore yields the merged match so far, if a span from start on cannot join it.
func (s *selector) yieldGroupBefore(start int, yield func(Match) bool) bool {
	if len(s.unsettled) == 0 || start < s.unsettled[0].end {
		return true
	}
	g := s.unsettled[0]
	s.unsettled = s.unsettled[:0]
	return yield(Match{Pattern: g.lead.Pattern, Start: g.start, End: g.end})
}
