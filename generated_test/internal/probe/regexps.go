package probe

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
)

// regexps is a list as a program would compile it, from the patterns as they are written. It shares no code with the engine.
type regexps struct {
	each   []*regexp.Regexp
	joined *regexp.Regexp // has a group round each expression
}

// compileRegexps returns nil if the job has a rule that package regexp lacks.
func compileRegexps(job *Job) *regexps {
	rules := job.Rules
	if !rules.Regexp || rules.Fold == automaton.FoldASCII || rules.Words || len(rules.Allow) > 0 {
		return nil
	}
	r := new(regexps)
	var sources []string
	for _, pattern := range job.Patterns {
		if rules.Fold == automaton.FoldUnicode {
			pattern = "(?i)" + pattern
		}
		re := regexp.MustCompile(pattern)
		if rules.Spans == automaton.LongestSpans {
			re.Longest()
		}
		r.each, sources = append(r.each, re), append(sources, "("+pattern+")")
	}
	if rules.Spans == automaton.RegexpSpans && rules.Match == automaton.First {
		r.joined, _ = regexp.Compile(strings.Join(sources, "|")) // an open \Q swallows its parenthesis
	}
	return r
}

// askRegexp answers by package regexp, where that alone decides the answer.
func (o *oracle) askRegexp(method, text string) (r result, decides bool) {
	switch {
	case o.regexps == nil:
		return r, false
	case method == "Which":
		for i, re := range o.regexps.each {
			if re.MatchString(text) {
				r.Numbers = append(r.Numbers, i)
			}
		}
		r.OK = true
	case method == "Contains":
		r.OK = len(o.want("Which", text).Numbers) > 0
	case method == "Classify":
		for i, re := range o.regexps.each {
			if span := re.FindStringIndex(text); span != nil {
				return one(automaton.Match{Pattern: i, Start: span[0], End: span[1]}, true), true
			}
		}
		r = one(automaton.Match{}, false)
	case method == "Mask":
		r.Text = masked(text, o.regexps.loop(text), o.mask())
	case method == "All" && o.regexps.joined != nil:
		r.Matches = o.regexps.findJoined(text)
	case method == "All" && (o.Rules.Match == automaton.Overlapping || len(o.Patterns) == 1):
		r.Matches = o.regexps.loop(text)
	default:
		return r, false
	}
	return r, true
}

// loop returns the matches of each expression alone, by end, start and number.
func (r *regexps) loop(text string) (matches []automaton.Match) {
	for i, re := range r.each {
		for _, span := range re.FindAllStringIndex(text, -1) {
			matches = append(matches, automaton.Match{Pattern: i, Start: span[0], End: span[1]})
		}
	}
	slices.SortStableFunc(matches, func(a, b automaton.Match) int { return cmp.Or(a.End-b.End, a.Start-b.Start) })
	return matches
}

func (r *regexps) findJoined(text string) (matches []automaton.Match) {
	for _, groups := range r.joined.FindAllStringSubmatchIndex(text, -1) {
		pattern := 0
		for group := 1; groups[2*group] < 0; pattern++ {
			group += 1 + r.each[pattern].NumSubexp()
		}
		matches = append(matches, automaton.Match{Pattern: pattern, Start: groups[0], End: groups[1]})
	}
	return matches
}

func masked(text string, matches []automaton.Match, mask rune) string {
	covered := make([]bool, len(text))
	for _, m := range matches {
		copy(covered[m.Start:], slices.Repeat([]bool{true}, m.End-m.Start))
	}
	var out []byte
	for at := range text {
		if _, width := utf8.DecodeRuneInString(text[at:]); covered[at] {
			out = utf8.AppendRune(out, mask)
		} else {
			out = append(out, text[at:at+width]...)
		}
	}
	return string(out)
}

// checkSubmatches tries each match of the list against the engine, and each match of each expression alone against package regexp.
func (t trial) checkSubmatches(text string) {
	if t.submatches == nil {
		return
	}
	data := []byte(text)
	check := func(m automaton.Match, want []int, judge string) {
		for _, submatch := range t.submatches {
			if got := submatch([]int{7}, data, m); got[0] != 7 || !slices.Equal(got[1:], want) {
				t.Fatalf("Submatch of %v in %.300q appends to [7] and gives %v; %s has %v", m, text, got, judge, want)
			}
		}
	}
	for _, m := range t.want("All", text).Matches {
		check(m, t.engine.Submatch(nil, data, m), "the engine")
	}
	if t.regexps != nil {
		for i, re := range t.regexps.each {
			for _, groups := range re.FindAllSubmatchIndex(data, 50) {
				check(automaton.Match{Pattern: i, Start: groups[0], End: groups[1]}, groups, "package regexp")
			}
		}
	}
}

func (t trial) checkGroupNames() {
	index, ok := method[func(int, string) int](t.matcher, "SubexpIndex")
	if !ok {
		return
	}
	for i, pattern := range t.Patterns {
		re := regexp.MustCompile(pattern)
		for _, name := range append([]string{"name", "absent"}, re.SubexpNames()...) {
			if got, want := index(i, name), re.SubexpIndex(name); got != want {
				t.Errorf("SubexpIndex(%d, %q) = %d, want %d", i, name, got, want)
			}
		}
	}
}
