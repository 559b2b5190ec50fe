package emit

import (
	"fmt"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
)

// heading returns the comment that opens the matcher's file.
func heading(p *plan.Plan) string {
	var paragraph []string
	for _, m := range p.Summaries {
		paragraph = append(paragraph, fmt.Sprintf("The %s automaton has %d states before minimization and %d after (for %s). Back end: %s; %s.",
			m.Role, m.States, m.Minimized, m.Observes, m.Backend, m.BackendReason))
	}
	if p.Scan.Strategy != spec.AutoStrategy {
		paragraph = append(paragraph, fmt.Sprintf("Strategy: %s; %s.", p.Scan.Strategy, p.Reason))
	}
	text := source.Header(p.Spec, "") + "\n"
	for _, line := range append(paragraph, p.Notes...) {
		text += "// " + wrap(line) + "\n"
	}
	return text
}

// wrap breaks text into the lines of a comment. The caller writes the first line's slashes.
// Wrapping stops at the first quote, so that quoted text stays on one line.
func wrap(text string) string {
	const width = 96
	var out strings.Builder
	for len(text) > width {
		at := strings.LastIndexByte(text[:width], ' ')
		if at < 0 || strings.Contains(text[:at], `"`) {
			break
		}
		out.WriteString(text[:at] + "\n// ")
		text = text[at+1:]
	}
	return out.String() + text
}

// summary returns the matcher's doc comment.
func summary(s *spec.Spec) string {
	r := s.Rules
	text := fmt.Sprintf("matches a fixed list of %d patterns.", len(s.Patterns))
	if len(s.Patterns) == 1 {
		text = "matches one fixed pattern."
	}
	var rules []string
	add := func(applies bool, rule string) {
		if applies {
			rules = append(rules, rule)
		}
	}
	add(r.Regexp, "Each is a regular expression, as package regexp reads it.")
	add(r.Spans == automaton.RegexpSpans, "At each start it has the span that package regexp takes.")
	add(r.Regexp && r.Match > automaton.First, "Its occurrences are the matches that it would have alone.")
	add(r.Fold == automaton.FoldASCII, "The case of ASCII letters is ignored.")
	add(r.Fold == automaton.FoldUnicode, "Case is ignored, as by strings.EqualFold.")
	add(r.Wildcards, "In a pattern, ? and a class in brackets each stand for one character.")
	add(r.Numeric() && r.Metric == automaton.Delta, fmt.Sprintf("Each byte is a number, which in an occurrence may differ from its pattern's by up to %d.", r.Distance))
	add(r.Numeric() && r.Metric == automaton.Gamma, fmt.Sprintf("Each byte is a number. Those of an occurrence may differ from its pattern's by up to %d in all.", r.Distance))
	add(r.Distance > 0 && !r.Numeric(), fmt.Sprintf("An occurrence may be at a %s distance of up to %d from its pattern.", r.Metric, r.Distance))
	add(r.CharsPerError > 0, fmt.Sprintf("It may have only one error for each %d characters of the pattern.", r.CharsPerError))
	add(r.Ignore != 0, "Text is read in its plain form, ignoring "+strings.ReplaceAll(r.Ignore.String(), ",", ", ")+".")
	add(len(r.Alike) > 0, "A character may stand for one that it looks like.")
	add(r.Words && !r.Stems, "An occurrence never cuts a word.")
	add(r.Stems, "An occurrence cuts a word only at an end where its pattern has a star.")
	add(r.MinLetters > 0, fmt.Sprintf("An occurrence needs as many true letters as its pattern has, up to %d.", r.MinLetters))
	add(len(r.Allow) > 0 && r.AllowRule&automaton.AllowTouching == 0, "Nothing occurs inside an allowed phrase.")
	add(r.AllowRule&automaton.AllowTouching != 0, "No occurrence overlaps an allowed phrase.")
	add(r.AllowRule&automaton.AllowTyped != 0, "Those phrases are found as they are typed.")
	add(s.Methods.Has(planning.Picking), [...]string{
		automaton.Longest:     "Of occurrences that overlap, the match is the leftmost, then the longest.",
		automaton.First:       "Of occurrences that overlap, the match is the leftmost, then the first listed.",
		automaton.Earliest:    "Of occurrences that overlap, the match is the first to end, then the longest.",
		automaton.Overlapping: "Every occurrence is a match; they come in order of end, start and pattern.",
		automaton.Merged:      "Occurrences that overlap are one match, with the pattern of the leftmost, then the longest.",
	}[r.Match])
	if len(rules) > 0 {
		text += "\n//\n// " + wrap(strings.Join(rules, " "))
	}
	// Quoted text stays on one line, so each of these has its own.
	if r.IgnoreChars != "" {
		text += "\n// The characters of " + ucd.Quote(r.IgnoreChars) + " are dropped."
	}
	if r.Words && r.BreakChars != "" {
		text += "\n// The characters of " + ucd.Quote(r.BreakChars) + " are not word characters."
	}
	if r.Words && r.JoinChars != "" {
		text += "\n// The characters of " + ucd.Quote(r.JoinChars) + " are word characters between two others."
	}
	return "// " + s.Name + " " + text
}

// preferred says which occurrence Prefix, or else Suffix, returns.
func preferred(r automaton.Options, prefix bool) string {
	switch {
	case r.Distance > 0:
		return "closest, then shortest,"
	case prefix && r.Match == automaton.First:
		return "first listed"
	}
	return "longest"
}
