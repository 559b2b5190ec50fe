package main

import (
	"flag"
	"fmt"
	"os"
	"slices"

	"github.com/dictgen/dictgen/automaton"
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
	Partly []remark `json:"partlyReported"`
	Hidden []remark `json:"hiddenAsWritten"`
	Shrunk []remark `json:"shrunk"`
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

	Phrase     *mention `json:"phrase,omitempty"`     // the allowed one that hides it
	Kept       string   `json:"kept,omitempty"`       // what is left of one that shrinks
	ReportedBy []string `json:"reportedBy,omitempty"` // the only methods that can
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
		Inside: j.remarks(in, odd.Inside), Short: j.remarks(in, odd.Short),
	}
	e.Never, e.Partly = j.unmatched(in, odd.Never)
	j.addSurprises(&e, in)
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

// unmatched parts the patterns that All never yields by whether another of the chosen methods can report them.
func (j *job) unmatched(in *input, findings []oddity.Finding) (never, partly []remark) {
	never, partly = []remark{}, []remark{}
	for _, r := range j.remarks(in, findings) {
		if methods := j.spec.Methods & reporters(r.Cause, j.spec.Rules); methods != 0 {
			r.ReportedBy = methods.Names()
			partly = append(partly, r)
		} else {
			never = append(never, r)
		}
	}
	return never, partly
}

// reporters returns the methods that can report a pattern although, for that cause, All cannot.
func reporters(cause oddity.Cause, rules automaton.Options) spec.Methods {
	switch {
	case cause == oddity.Repeat && rules.Regexp:
		return spec.Which
	case cause == oddity.Prefix:
		return spec.Which | spec.Lookup | spec.Suffix
	case cause == oddity.Earlier:
		return spec.Which | spec.Lookup | spec.Prefix | spec.Suffix
	}
	return 0
}

func (j *job) addSurprises(e *explanation, in *input) {
	e.Hidden, e.Shrunk = []remark{}, []remark{}
	for _, h := range in.surprises.Hidden {
		r := remark{mention: j.mention(in, h.Pattern), Phrase: &mention{h.Phrase, j.spec.Rules.Allow[h.Phrase], in.phrasePlace(h.Phrase)}}
		if h.Always {
			r.Cause = oddity.Allowed
			e.Never = append(e.Never, r)
		} else {
			e.Hidden = append(e.Hidden, r)
		}
	}
	slices.SortFunc(e.Never, func(a, b remark) int { return a.Number - b.Number })
	for _, s := range in.surprises.Shrunk {
		e.Shrunk = append(e.Shrunk, remark{mention: j.mention(in, s.Pattern), Kept: s.Kept})
	}
}
