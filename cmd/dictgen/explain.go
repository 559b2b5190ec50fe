package main

import (
	"flag"
	"fmt"
	"os"

	"github.com/dictgen/dictgen/cmd/dictgen/internal/printable"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/spec"
)

var explainFlags = flagGroup{"Results", func(f *flag.FlagSet, s *settings) {
	f.BoolVar(&s.json, "json", false, "print JSON, with the entries that the text leaves out")
}}

// An explanation is all that explain says, in the shape of its JSON.
type explanation struct {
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

// maxFactors is how many of the longest are looked for, of each kind.
const maxFactors = 5

// A factor is part of a pattern. Its count is of the patterns that hold it or, for a repetition, of its occurrences in that one.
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

func explain(j *job) error {
	in, _, err := j.prepare()
	if err != nil {
		return err
	}
	s := &j.spec
	s.Tests = spec.NoTests
	out, err := j.build(in)
	if err != nil {
		return err
	}
	j.console.begin("comparing patterns")
	remarks, err := in.Remarks()
	if err != nil {
		return err
	}
	survey := gen.Factors(s.Patterns, s.Rules, maxFactors)
	if out.Report.Strategy == "" { // nothing scans
		remarks.Short = []gen.Remark{}
	}

	e := explanation{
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
			return err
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
	j.console.endProgress()
	if j.json {
		return printable.JSON(os.Stdout, e, "  ")
	}
	_, err = fmt.Print(printable.Lines(e.text()))
	return err
}

// addNear fills in the listings that allow errors.
func (e *explanation) addNear(s *spec.Spec, in *input) error {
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
