package main

import (
	"flag"
	"fmt"
	"os"

	"github.com/dictgen/dictgen/cmd/dictgen/internal/oddity"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/printable"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/spec"
)

var explainFlags = flagGroup{"Results", func(f *flag.FlagSet, s *settings) {
	f.BoolVar(&s.json, "json", false, "print JSON, with every listing in full")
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
	Methods  []string `json:"methods"`
	gen.Report
	Never  []remark `json:"neverReported"`
	Inside []remark `json:"inside"`
	Short  []remark `json:"short"`

	Common   string   `json:"commonFactor"`
	Shared   []factor `json:"sharedFactors"`
	Repeated []factor `json:"repetitions"`

	Costs []expressionCost `json:"expressions,omitempty"`
}

// maxFactors is how many of the longest are looked for, of each kind.
const maxFactors = 5

// A factor is part of a pattern. Its count is of the patterns that hold it or, for a repetition, of its occurrences in that one.
type factor struct {
	Text  string  `json:"text"`
	Count int     `json:"count"`
	In    mention `json:"in"`
}

type expressionCost struct {
	mention
	gen.Expression
}

// A remark is about one pattern, and perhaps another.
type remark struct {
	mention
	Cause oddity.Cause `json:"cause,omitempty"`
	Other *mention     `json:"other,omitempty"`
}

type mention struct {
	Number  int    `json:"number"`
	Pattern string `json:"pattern"`
	Place   string `json:"place"`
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
	odd, err := oddity.Find(s.Patterns, s.Rules)
	if err != nil {
		return in.locate(err)
	}
	survey := gen.Factors(s.Patterns, s.Rules, maxFactors)
	if out.Report.Strategy == "" { // nothing scans
		odd.Short = nil
	}

	e := explanation{
		Name: s.Name, Patterns: len(s.Patterns), Shortest: len(s.Patterns[0]), Allowed: len(s.Rules.Allow),
		Match: s.Rules.Match.String(), Methods: s.Methods.Names(), Report: out.Report,
		Never: j.remarks(in, odd.Never), Inside: j.remarks(in, odd.Inside), Short: j.remarks(in, odd.Short),
	}
	e.Common, e.Shared, e.Repeated = survey.Common, []factor{}, []factor{}
	for _, f := range survey.Shared {
		e.Shared = append(e.Shared, factor{f.Text, f.Count, j.mention(in, f.First)})
	}
	for _, f := range survey.Repeated {
		e.Repeated = append(e.Repeated, factor{f.Text, f.Count, j.mention(in, f.First)})
	}
	for i, cost := range out.Report.Expressions {
		e.Costs = append(e.Costs, expressionCost{j.mention(in, i), cost})
	}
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

func (j *job) mention(in *input, pattern int) mention {
	return mention{pattern, j.spec.Patterns[pattern], in.place(pattern)}
}

func (j *job) remarks(in *input, findings []oddity.Finding) []remark {
	remarks := make([]remark, len(findings))
	for i, f := range findings {
		remarks[i] = remark{mention: j.mention(in, f.Pattern), Cause: f.Cause}
		if f.Other != oddity.None {
			remarks[i].Other = new(j.mention(in, f.Other))
		}
	}
	return remarks
}
