package probe

import (
	"regexp"

	"github.com/dictgen/dictgen/automaton"
)

// askRegexp answers by package regexp on the patterns as they are written, where that alone decides the answer.
func (o *oracle) askRegexp(method, text string) (r result, decides bool) {
	if !o.Rules.Regexp || o.Rules.Fold == automaton.FoldASCII || method != "Which" && (method != "All" || len(o.Patterns) > 1) {
		return r, false
	}
	for i, pattern := range o.Patterns {
		if o.Rules.Fold == automaton.FoldUnicode {
			pattern = "(?i)" + pattern
		}
		re := regexp.MustCompile(pattern)
		if re.Longest(); method == "All" {
			for _, span := range re.FindAllStringIndex(text, -1) {
				r.Matches = append(r.Matches, automaton.Match{Start: span[0], End: span[1]})
			}
		} else if r.OK = true; re.MatchString(text) {
			r.Numbers = append(r.Numbers, i)
		}
	}
	return r, true
}
