package gen

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/input"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

// Input holds the lists that [Prepare] puts into a spec, and says how to check them. Only Lists is
// required.
type Input struct {
	// Lists holds the patterns and their labels. Patterns are numbered through the lists in order.
	Lists []*list.List

	// Allow, if not nil, holds the phrases that replace those in the spec's Rules.Allow.
	Allow *list.List

	// Alike holds look-alikes to add to the spec's Rules.Alike.
	Alike []Alikes

	// FormatGiven says that the lists are known to be plain text. It silences the warning that
	// their patterns look like regular expressions.
	FormatGiven bool

	// SpansGiven says that Rules.Spans was chosen on purpose. It silences the warning that package
	// regexp could pick a shorter span.
	SpansGiven bool

	// EngineOnly says that the spec is for automaton.New and not for Generate. When Prepare lists
	// the bad expressions, it then leaves out those that are only too large to generate.
	EngineOnly bool

	// NoSpans says that the caller will not use where matches end, whatever the spec's methods are.
	// It silences the same warning as SpansGiven.
	NoSpans bool

	// Warn, if not nil, is called with each warning. Its text is "file:line: cause; remedy".
	Warn func(warning error)

	// Fits, if not nil, is called with the filled spec before anything large is built. It can
	// return an error to refuse a list that would take too much memory.
	Fits func(s *spec.Spec) error

	// Lacks, if not nil, reports whether the output package does not declare a name. If the spec
	// has a ValueType, Prepare refuses a label that uses such a name.
	Lacks func(name string) bool
}

// Alikes is a source of look-alikes. Either field may be nil.
type Alikes struct {
	Table []automaton.Alike // ready-made pairs, such as plain.Leet
	List  *list.List        // each pattern is a character as it is typed, and its labels are those meant
}

// Prepared knows the file and line of each pattern that [Prepare] put into a spec. It refers to
// that spec, whose patterns and rules must not change afterwards.
type Prepared struct{ in *input.Input }

// Remarks lists the patterns that may not do what their author expects. Each field is a slice of
// [Remark], in the order of the patterns:
//
//	Never  // no chosen method can report the pattern
//	Partly // only the methods in ReportedBy can report it
//	Hidden // an allowed phrase that is spelled otherwise keeps it from being found as written
//	Shrunk // it starts or ends with ignored characters, and so matches without them
//	Inside // it lies inside the pattern Other
//	Short  // it is so short that the search can skip little text
type Remarks = input.Remarks

// A Remark is about one pattern. It has these fields:
//
//	Mention             // the pattern
//	Cause      string   // in Never and Partly: "repeat", "allowed", "prefix" or "earlier"
//	Other      *Mention // the pattern that wins against it or holds it, or nil
//	Phrase     *Mention // the allowed phrase that hides it, or nil
//	Kept       string   // in Shrunk: what is left of the pattern
//	ReportedBy []string // in Partly: the names of the methods that can report it
//
// The cause "repeat" means that the pattern equals Other, and "allowed" that it reads as an allowed
// phrase. Under [automaton.First], "prefix" means that it starts with Other, which is listed first.
// Under [automaton.Earliest], "earlier" means that Other ends inside it.
type Remark = input.Remark

// A Mention names a pattern or an allowed phrase, and says where it came from. Its String method
// gives both, as in "cat" at pets.txt:3. It has these fields:
//
//	Number  int    // the index in Spec.Patterns, or for a phrase in Options.Allow
//	Pattern string // its text
//	Place   string // "file:line"
type Mention = input.Mention

// Prepare replaces the patterns and labels of s with those of the lists, and checks them for
// [Generate].
//
// It refuses bad patterns, a repeat whose label would be lost, and a label that is not a value of
// the spec's ValueType. It warns of likely mistakes, such as repeats and patterns in the wrong
// syntax. These messages start with the file and line. Prepare does not pass on
// [list.List.Warnings].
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

// Locate rewords an error from [Generate] to start with the file and line of the bad pattern or
// phrase, and adds a line for each of the next few that are bad. Any other error gets the first
// list's name. Locate returns nil if err is nil.
func (p *Prepared) Locate(err error) error {
	if err == nil {
		return nil
	}
	return p.in.Locate(err)
}

// Mention returns the pattern with that number, together with its file and line.
func (p *Prepared) Mention(pattern int) Mention { return p.in.Mention(pattern) }

// Remarks compares the patterns with each other, and returns those that may not match as expected.
// It takes about as long as building their automaton.
func (p *Prepared) Remarks() (Remarks, error) { return p.in.Remarks() }
