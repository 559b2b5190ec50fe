package probe

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/automaton"
)

// An oracle keeps the engine's results, since several matchers share a job and the engine is slow.
type oracle struct {
	*Job
	engine      *automaton.Matcher
	overlapping *automaton.Matcher // yields every occurrence, if the job merges them
	regexps     *regexps           // nil unless package regexp can judge the job
	known       map[question]result
}

type question struct{ method, text string }

func newOracle(job *Job) (*oracle, error) {
	engine, err := automaton.New(job.Patterns, job.Rules)
	o := &oracle{Job: job, engine: engine, known: map[question]result{}}
	if err == nil {
		o.regexps = compileRegexps(job)
	}
	if rules := job.Rules; err == nil && rules.Match == automaton.Merged {
		rules.Match = automaton.Overlapping
		o.overlapping, err = automaton.New(job.Patterns, rules)
	}
	for text, want := range job.Replaced {
		o.known[question{"Replace", text}] = result{Text: want}
	}
	for text, want := range job.Masked {
		o.known[question{"Mask", text}] = result{Text: want}
	}
	return o, err
}

func (o *oracle) want(method, text string) result {
	r, ok := o.known[question{method, text}]
	if !ok {
		r = o.ask(method, text)
		o.known[question{method, text}] = r
	}
	return r
}

func (o *oracle) ask(method, text string) result {
	if r, decides := o.askRegexp(method, text); decides {
		return r
	}
	data := []byte(text)
	switch method {
	case "All":
		return result{Matches: slices.Collect(o.engine.All(data))}
	case "Count":
		return result{Numbers: []int{len(o.want("All", text).Matches)}}
	case "Replace":
		var out []byte
		copied := 0
		for _, m := range o.want("All", text).Matches {
			out, copied = append(append(out, text[copied:m.Start]...), o.replacement(m)...), m.End
		}
		return result{Text: string(out) + text[copied:]}
	case "Contains":
		return result{OK: o.engine.Contains(data)}
	case "Find":
		return one(o.engine.Find(data))
	case "Classify":
		return one(o.engine.Classify(data))
	case "Which":
		return result{Numbers: o.engine.Which(data), OK: true}
	case "Mask":
		return result{Text: string(o.engine.Mask(data, o.mask()))}
	case "Lookup":
		return numbered(o.engine.Lookup(data))
	case "Prefix":
		return one(o.engine.Prefix(data))
	case "Suffix":
		return one(o.engine.Suffix(data))
	case "IsPrefix":
		return result{OK: o.engine.IsPrefix(data)}
	case "IsSuffix":
		return result{OK: o.engine.IsSuffix(data)}
	case "IsFactor":
		return result{OK: o.engine.IsFactor(data)}
	case "IsSubsequence":
		return result{OK: o.engine.IsSubsequence(data)}
	case "Complete":
		return result{Numbers: slices.Collect(o.engine.Complete(data))}
	case "Containing":
		return result{Numbers: o.engine.Containing(data), OK: true}
	}
	panic("probe: the engine has no method " + method)
}

// replacement is the label or else shows the whole match; every third pattern is deleted.
func (j *Job) replacement(m automaton.Match) string {
	switch {
	case len(j.Labels) > 0:
		return j.Labels[m.Pattern]
	case m.Pattern%3 == 2:
		return ""
	}
	return fmt.Sprint(m)
}

func (j *Job) mask() rune { return cmp.Or(j.Mask, '•') }
