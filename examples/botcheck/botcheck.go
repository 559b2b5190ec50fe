// Package botcheck tells robots from people by their user agents. It is a
// library whose callers may replace its list, and it has no other engine:
// the rules that were compiled in run on the generated tables, and For
// searches for the rest.
package botcheck

// With -stale log, a new rule needs no go generate until the next release.
//go:generate go tool dictgen -name compiled -regexp -fold ascii -methods classify,for -stale log -column Rules botcheck.go

// Rules are the usual ones, as regular expressions that ignore ASCII case. The first that matches wins.
var Rules = []string{
	`googlebot(-\w+)?`,
	`bingbot`,
	`^curl/`,
	`^python-requests/`,
	`headless\w*`,
	`\b(crawler|spider)\b`,
}

// A Checker applies a list of rules. It is safe for concurrent use.
type Checker struct{ rules *compiledEdited }

// New returns a checker for any list, such as [Rules] with some more or fewer.
// Its error gives the index of a rule that is wrong.
func New(rules []string) (*Checker, error) {
	matcher, err := compiled.For(rules)
	if err != nil {
		return nil, err
	}
	return &Checker{matcher}, nil
}

// Robot returns the index of the first rule that matches agent, and the text that it matches.
func (c *Checker) Robot(agent string) (rule int, name string, ok bool) {
	m, ok := c.rules.ClassifyString(agent)
	return m.Pattern, agent[m.Start:m.End], ok
}
