// Package explain describes a matcher and its list, as text or as JSON.
package explain

import (
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/spec"
)

// An Explanation holds all that dictgen explain says, in the shape of its JSON.
type Explanation struct {
	Name     string   `json:"name"`
	Files    []string `json:"files"` // without the test
	Patterns int      `json:"patterns"`
	Shortest int      `json:"shortestBytes"`
	Longest  int      `json:"longestBytes"`
	Allowed  int      `json:"allowedPhrases"`
	Match    string   `json:"match"`
	Spans    string   `json:"spans,omitempty"` // of expressions
	Methods  []string `json:"methods"`
	gen.Report
	gen.Remarks

	Common   string   `json:"commonFactor"`
	Shared   []factor `json:"sharedFactors"`
	Repeated []factor `json:"repetitions"`

	// These are nil without -distance.
	Confusable []confusable `json:"confusable,omitzero"`
	CutShort   []string     `json:"cutShort,omitzero"` // the keys of listings that may lack entries

	Costs  []expressionCost `json:"expressions,omitempty"`
	Costly []costly         `json:"costly,omitempty"`
}

// maxFactors is how many shared substrings, and how many repeated ones, are listed.
const maxFactors = 5

// A factor is a substring of a pattern. Count is the number of patterns that hold it or, for a repetition, how often that pattern does.
type factor struct {
	Text   string      `json:"text"`
	Count  int         `json:"count"`
	Errors *int        `json:"errors,omitempty"` // of a repetition under -distance
	In     gen.Mention `json:"in"`
}

// A confusable is two patterns within the distance of each other. Other is listed first.
type confusable struct {
	gen.Mention
	Other  gen.Mention `json:"other"`
	Errors int         `json:"errors"`
}

type expressionCost struct {
	gen.Mention
	gen.Expression
}

// New explains out, which was generated from s. The lists of in filled s.
func New(s *spec.Spec, in *gen.Prepared, out *gen.Output) (*Explanation, error) {
	remarks, err := in.Remarks()
	if err != nil {
		return nil, err
	}
	survey := gen.Factors(s.Patterns, s.Rules, maxFactors)
	if out.Report.Strategy == "" { // nothing scans
		remarks.Short = []gen.Remark{}
	}

	e := &Explanation{
		Name: s.Name, Patterns: len(s.Patterns), Shortest: len(s.Patterns[0]), Allowed: len(s.Rules.Allow),
		Match: s.Rules.Match.String(), Methods: s.Methods.Names(), Report: out.Report, Remarks: remarks,
	}
	if s.Rules.Regexp {
		e.Spans = s.Rules.Spans.String()
	}
	e.Common, e.Shared, e.Repeated = survey.Common, []factor{}, []factor{}
	for _, f := range survey.Shared {
		e.Shared = append(e.Shared, factor{Text: f.Text, Count: f.Count, In: in.Mention(f.First)})
	}
	for _, f := range survey.Repeated {
		e.Repeated = append(e.Repeated, factor{Text: f.Text, Count: f.Count, In: in.Mention(f.First)})
	}
	if s.Rules.Distance > 0 {
		if err := e.addNear(s, in); err != nil {
			return nil, err
		}
	}
	for i, cost := range out.Report.Expressions {
		e.Costs = append(e.Costs, expressionCost{in.Mention(i), cost})
	}
	e.Costly = costliest(e.Costs)
	for _, file := range out.Files {
		e.Files = append(e.Files, file.Name)
	}
	for _, pattern := range s.Patterns {
		e.Shortest, e.Longest = min(e.Shortest, len(pattern)), max(e.Longest, len(pattern))
	}
	return e, nil
}

// addNear fills in the listings that allow errors.
func (e *Explanation) addNear(s *spec.Spec, in *gen.Prepared) error {
	survey, err := gen.Near(s.Patterns, s.Rules, maxFactors)
	if err != nil {
		return in.Locate(err)
	}
	e.Repeated, e.Confusable, e.CutShort = []factor{}, []confusable{}, []string{}
	for _, r := range survey.Repetitions {
		e.Repeated = append(e.Repeated, factor{Text: r.Text, Count: r.Count, Errors: &r.Errors, In: in.Mention(r.Pattern)})
	}
	for _, p := range survey.Pairs {
		e.Confusable = append(e.Confusable, confusable{in.Mention(p.Second), in.Mention(p.First), p.Errors})
	}
	if survey.RepetitionsCut {
		e.CutShort = append(e.CutShort, "repetitions")
	}
	if survey.PairsCut {
		e.CutShort = append(e.CutShort, "confusable")
	}
	return nil
}
