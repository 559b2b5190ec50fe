package emit

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
)

// selecting are the methods that depend on the match kind.
const selecting = spec.Find | spec.All | spec.Count | spec.Replace | spec.Stream

// A view is what the templates see: the plan, and its packed tables.
type view struct {
	*plan.Plan
	*pack.Set

	Machine, Allow  *machine
	Parts, Machines []*machine
	Filter          *filterView
	Near            *nearView
	Hash            *hashView
	Queue           *queue

	MinSpan, MaxSpan, AllowSpan int

	PatternText, LabelText          *pack.Texts
	LabelIndex, WordBytes, WordRuns *pack.Column
}

func newView(p *plan.Plan) *view {
	v := &view{Plan: p, Set: &pack.Set{Name: source.Name(p.Name)}}
	v.MinSpan, v.MaxSpan = p.Spans()
	if p.Methods.Numbered() {
		v.addTexts()
	}
	if p.Hash != nil {
		v.Hash = newHashView(v.Set, p.Hash, p.Patterns)
	}
	if p.Main != nil {
		v.Machine = v.addMachine("", p.Main)
	}
	if p.Allow != nil {
		v.Allow, v.AllowSpan = v.addMachine("Allow", p.Allow), plan.LongestBytes(p.Allow.Dict)
	}
	for _, part := range p.Parts {
		noun := strings.TrimPrefix(part.Method.String(), "is")
		title := strings.ToUpper(noun[:1]) + noun[1:]
		m := v.addMachine("Is"+title, part.Machine)
		m.Method, m.Part = "Is"+title, strings.Replace(noun, "factor", "substring", 1)
		v.Parts = append(v.Parts, m)
	}
	if p.Aligns {
		v.Near = newNearView(v.Set, p)
	}
	if p.Filter != nil {
		v.Filter = newFilterView(v.Set, p, v.Machine)
	}
	if v.Selects() && (p.Rules.Match != automaton.Earliest || p.Rules.Distance > 0) {
		v.Queue = newQueue(v.MaxSpan / v.MinSpan)
	}
	if p.Rules.Words {
		v.addWords()
	}
	return v
}

func (v *view) addTexts() {
	v.PatternText = v.Texts("Patterns", "gives the patterns as they were listed.", v.Patterns)
	if len(v.Labels) == 0 {
		return
	}
	labels := slices.Compact(slices.Sorted(slices.Values(v.Labels)))
	v.LabelText = v.Texts("Labels", "gives each label once.", labels)
	v.LabelIndex = v.Column("LabelOf", "gives the place of each pattern's label.", pack.Values(len(v.Labels), func(i int) int {
		place, _ := slices.BinarySearch(labels, v.Labels[i])
		return place
	}))
}

// Has reports whether a method, as -methods spells it, is wanted.
func (v *view) Has(method string) bool { return slices.Contains(v.Methods.Names(), method) }

// Is reports whether the match kind is the named one.
func (v *view) Is(kind string) bool { return v.Rules.Match.String() == kind }

// Search reports whether the matcher has a search of its own, beside any hash and part automata.
func (v *view) Search() bool { return v.Machine != nil || v.Near != nil }

// Selects reports whether some method picks matches from the occurrences.
func (v *view) Selects() bool {
	return v.Methods.Has(selecting) && v.Rules.Match != automaton.Overlapping
}

// Every reports whether some method wants all occurrences from a search.
func (v *view) Every() bool {
	return v.Methods.Has(spec.Contains|spec.Which|spec.Mask) || v.Aligns && v.Methods.Has(spec.Lookup|spec.Prefix|spec.Suffix)
}

// Refuses reports whether a span that spells a pattern may yet be no occurrence.
func (v *view) Refuses() bool { return v.Rules.Words || v.Allow != nil }

// YesOrNo reports whether an accepting state is the whole answer.
func (v *view) YesOrNo() bool { return v.Main != nil && v.Main.Observes == build.YesOrNo }

// FiltersAll reports whether nothing occurs where the filter passes no start.
func (v *view) FiltersAll() bool { return v.Filter != nil && (v.Near == nil || v.Near.Loose == nil) }

// Scan returns the method of a search that takes the automaton to an offset.
func (v *view) Scan() string {
	if v.Filter != nil {
		return "scan"
	}
	return "walk"
}

// Advance returns the method of a search that deals with the occurrences up to an offset.
func (v *view) Advance() string {
	if v.Near != nil {
		return "gather"
	}
	return v.Scan()
}

func (v *view) addWords() {
	rules := alphabet.WordRules{Extra: v.Rules.WordChars}
	v.WordBytes = v.Column("WordBytes", "is 1 for the word characters of ASCII.",
		pack.Values(utf8.RuneSelf, func(i int) int { return int(rules.Role(rune(i))) }))
	changes := rules.Changes()
	v.WordRuns = v.Array("WordRuns", "gives each character at which the role changes, times four, plus the role, as of Unicode "+ucd.Version+".",
		pack.Values(len(changes), func(i int) int { return int(changes[i])<<2 | int(rules.Role(changes[i])) }), 32, false)
}

// A queue sizes the list of matches that are not yet settled.
type queue struct {
	Size      int
	Long      bool // worth a binary search
	Overflows bool
	MakeRoom  string
}

// newQueue has room for twice the matches that can be unsettled, so that settling frees half.
func newQueue(unsettled int) *queue {
	const maxSize = 160 // every search clears it on the stack
	q := &queue{Size: 2*unsettled + 32, Long: unsettled > 64, MakeRoom: "settle"}
	if q.Size > maxSize {
		q.Size, q.Overflows, q.MakeRoom = maxSize, true, "makeRoom"
	}
	return q
}
