package input

import (
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/lint"
	"github.com/dictgen/dictgen/gen/spec"
)

// Remarks holds the findings about the patterns, each kind in the order of the list.
type Remarks struct {
	Never  []Remark `json:"neverReported"`
	Partly []Remark `json:"partlyReported"`
	Hidden []Remark `json:"hiddenAsWritten"`
	Shrunk []Remark `json:"shrunk"`
	Inside []Remark `json:"inside"`
	Short  []Remark `json:"short"`
}

// A Remark is about one pattern, and perhaps another.
type Remark struct {
	Mention
	Cause string   `json:"cause,omitempty"`
	Other *Mention `json:"other,omitempty"`

	Phrase     *Mention `json:"phrase,omitempty"`     // the allowed phrase that hides it
	Kept       string   `json:"kept,omitempty"`       // what is left of one that shrinks
	ReportedBy []string `json:"reportedBy,omitempty"` // the only methods that can report it
}

// A Mention names a pattern or a phrase, and its file and line.
type Mention struct {
	Number  int    `json:"number"`
	Pattern string `json:"pattern"`
	Place   string `json:"place"`
}

func (m Mention) String() string { return ucd.Excerpt(m.Pattern) + " at " + m.Place }

// Remarks compares the patterns, which must have been checked.
func (in *Input) Remarks() (Remarks, error) {
	found, err := lint.Find(in.Spec.Patterns, in.Spec.Rules)
	if err != nil {
		return Remarks{}, in.Locate(err)
	}
	all := Remarks{Never: []Remark{}, Partly: []Remark{}, Inside: in.remarks(found.Inside), Short: in.remarks(found.Short)}
	for i, r := range in.remarks(found.Never) {
		if methods := in.Spec.Methods & reporters(found.Never[i], in.Spec.Rules); methods != 0 {
			r.ReportedBy = methods.Names()
			all.Partly = append(all.Partly, r)
		} else {
			all.Never = append(all.Never, r)
		}
	}
	in.addSurprises(&all)
	return all, nil
}

// Mention returns a pattern with its place.
func (in *Input) Mention(pattern int) Mention {
	return Mention{pattern, in.Spec.Patterns[pattern], in.place(pattern)}
}

func (in *Input) remarks(findings []lint.Finding) []Remark {
	remarks := make([]Remark, len(findings))
	for i, f := range findings {
		remarks[i] = Remark{Mention: in.Mention(f.Pattern), Cause: string(f.Cause)}
		if f.Other != lint.None {
			remarks[i].Other = new(in.Mention(f.Other))
		}
	}
	return remarks
}

// reporters returns the methods that can report a pattern although, for that cause, Find cannot.
func reporters(f lint.Finding, rules automaton.Options) spec.Methods {
	switch {
	case f.Cause == lint.Repeat:
		return repeatReporters(rules)
	case f.Cause == lint.Prefix:
		return spec.Which | spec.Lookup | spec.Suffix
	case f.Cause == lint.Earlier && f.Pattern < f.Other:
		return spec.Which | spec.Classify | spec.Lookup | spec.Prefix | spec.Suffix
	case f.Cause == lint.Earlier:
		return spec.Which | spec.Lookup | spec.Prefix | spec.Suffix
	}
	return 0
}

func (in *Input) addSurprises(e *Remarks) {
	e.Hidden, e.Shrunk = []Remark{}, []Remark{}
	for _, h := range in.surprises.Hidden {
		r := Remark{Mention: in.Mention(h.Pattern), Phrase: &Mention{h.Phrase, in.Spec.Rules.Allow[h.Phrase], in.phrasePlace(h.Phrase)}}
		if h.Always {
			r.Cause = string(lint.Allowed)
			e.Never = append(e.Never, r)
		} else {
			e.Hidden = append(e.Hidden, r)
		}
	}
	slices.SortFunc(e.Never, func(a, b Remark) int { return a.Number - b.Number })
	for _, s := range in.surprises.Shrunk {
		e.Shrunk = append(e.Shrunk, Remark{Mention: in.Mention(s.Pattern), Kept: s.Kept})
	}
}
