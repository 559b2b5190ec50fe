package gen

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/input"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

// Input is the lists that [list.Read] has read, and how to check them. Only Lists is required.
type Input struct {
	Lists []*list.List // the patterns and their labels
	Allow *list.List   // the allowed phrases
	Alike []Alikes

	FormatGiven bool // the user named the lists' format, so patterns like regular expressions are meant as text
	SpansGiven  bool // the user chose Rules.Spans, so the longest span is meant where package regexp takes another
	EngineOnly  bool // the spec is for package automaton, and no code will be generated
	NoSpans     bool // where a match ends will not be used, whatever the methods are

	// Each of these may be nil.
	Warn  func(warning error)      // is told each warning, as "file:line: cause; what to do"
	Fits  func(s *spec.Spec) error // may refuse the filled spec, before anything large is built
	Lacks func(name string) bool   // reports a name that a label cannot use, since the package does not declare it
}

// Alikes is look-alikes from a table, or from a list of typed characters with their meanings as labels.
type Alikes struct {
	Table []automaton.Alike
	List  *list.List
}

// Prepared knows the file and line of each pattern in a spec.
type Prepared struct{ in *input.Input }

// These are the parts of what dictgen explain -json says about patterns, with the same fields.
type (
	Remarks = input.Remarks
	Remark  = input.Remark
	Mention = input.Mention
)

// Prepare replaces the patterns and labels of s with those of the lists, and makes it ready for [Generate].
// It refuses the lists that the command refuses, and gives the same warnings but for those in [list.List.Warnings].
func Prepare(s *spec.Spec, from Input) (*Prepared, error) {
	in := &input.Input{Spec: s, Lists: from.Lists, Allow: from.Allow, Compiled: !from.EngineOnly}
	in.Warn = func(warnings ...error) {
		for _, warning := range warnings {
			if from.Warn != nil {
				from.Warn(warning)
			}
		}
	}
	if err := in.Fill(); err != nil {
		return nil, err
	}
	for _, alikes := range from.Alike {
		if err := in.AddAlikes(alikes.Table, alikes.List); err != nil {
			return nil, err
		}
	}
	s.Rules = s.Options()
	if err := s.Rules.Validate(); err != nil {
		return nil, err
	}
	if from.Fits != nil {
		if err := from.Fits(s); err != nil {
			return nil, in.Locate(err)
		}
	}
	s.Begin("looking for repeats")
	spans := !from.NoSpans && s.Methods.Has(spec.Find|spec.All|spec.Prefix|spec.Replace|spec.Mask|spec.Stream|spec.Classify|spec.Submatch)
	if err := in.Check(spans && !from.SpansGiven, from.FormatGiven); err != nil {
		return nil, err
	}
	if err := in.CheckValues(from.Lacks); err != nil {
		return nil, err
	}
	return &Prepared{in}, nil
}

// Locate rewords an error of [Generate] to name the line of each bad pattern or phrase.
func (p *Prepared) Locate(err error) error { return p.in.Locate(err) }

// Mention returns the pattern with that number, and its file and line.
func (p *Prepared) Mention(pattern int) Mention { return p.in.Mention(pattern) }

// Remarks compares the patterns with each other, which takes about as long as building their automaton.
func (p *Prepared) Remarks() (Remarks, error) { return p.in.Remarks() }
