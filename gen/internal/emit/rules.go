package emit

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
)

// selecting are the methods that depend on the match kind.
const selecting = spec.Find | spec.All | spec.Count | spec.Replace | spec.Stream

// maxQueue is the most matches that wait to be settled. Every search clears them on its stack.
const maxQueue = 160

// roots returns the API of a matcher, in the template's names.
func roots(s *spec.Spec) []string {
	names := []string{"Dict", "DictMatch.Pattern", "DictMatch.Start"}
	if s.Rules.Distance > 0 {
		names = append(names, "DictMatch.Errors")
	}
	for _, call := range source.Calls(s.Methods) {
		if names = append(names, "DictMatcher."+call.Name); !call.Streams {
			names = append(names, "DictMatcher."+call.Name+"String")
		}
	}
	if s.Methods.Numbered() {
		names = append(names, "DictMatcher.Len", "DictMatcher.Pattern")
		if len(s.Labels) > 0 {
			names = append(names, "DictMatcher.Label")
		}
	}
	if s.Methods.Has(spec.Labels) {
		names = append(names, "DictMatcher.Labels")
	}
	if s.ValueType != "" {
		names = append(names, "DictMatcher.Value")
	}
	return names
}

func (e *emitter) bindRules() {
	r := e.Rules
	minSpan, maxSpan := e.Spans()
	selects := e.Methods.Has(selecting) && r.Match != automaton.Overlapping
	// There is room for twice the matches that can be unsettled, so that settling frees half.
	queue := 2*(maxSpan/minSpan) + 32
	e.Bools(map[string]bool{
		"wholeWords": r.Words, "hasAllow": e.Allow != nil, "foldsASCII": r.Fold != automaton.FoldNone, "hasErrors": r.Distance > 0,
		"prefersFirst": r.Match == automaton.First, "prefersEarliest": r.Match == automaton.Earliest, "merges": r.Match == automaton.Merged,
		"selects": selects, "picks": selects, "streams": e.Methods.Has(spec.Stream),
		"wantsEvery": e.Methods.Has(spec.Contains|spec.Which|spec.Mask) || e.Aligns && e.Methods.Has(spec.Lookup|spec.Prefix|spec.Suffix),
		"queued":     e.Acyclic == nil && selects && (r.Match != automaton.Earliest || r.Distance > 0), "overflows": queue > maxQueue,
	})
	allowSpan, context := 0, 4*utf8.UTFMax
	if e.Allow != nil {
		allowSpan = plan.LongestBytes(e.Allow.Dict)
	}
	if e.Aligns {
		context += 2 * maxSpan
	}
	e.Ints(map[string]int{
		"dictMinSpan": minSpan, "dictMaxSpan": maxSpan, "dictAllowSpan": allowSpan, "dictContext": context + allowSpan,
		"queueSize": min(queue, maxQueue),
	})
	e.Doc("Dict", summary(e.Spec))
	e.Doc("DictMatcher.Prefix", "// Prefix returns the "+preferred(r, true)+" occurrence at the start of text.")
	e.Doc("DictMatcher.Suffix", "// Suffix returns the "+preferred(r, false)+" occurrence at the end of text.")
	e.bindStems()
	if r.Words {
		e.bindWords()
	}
}

func (e *emitter) bindWords() {
	rules, doc := e.Rules.WordRules(), "is 1 for the word characters of ASCII."
	if rules.Join != "" {
		doc = "gives the role of each character of ASCII."
	}
	e.Bools(map[string]bool{"hasJoiners": rules.Join != "", "underscoreBreaks": rules.Role('_') != alphabet.WordChar})
	changes := rules.Changes()
	if len(changes) == 0 || changes[0] > utf8.RuneSelf { // every character outside ASCII must lie in a run
		changes = append([]rune{0}, changes...)
	}
	e.Apply("wordBytes", e.tables.Column("WordBytes", doc,
		pack.Values(utf8.RuneSelf, func(i int) int { return int(rules.Role(rune(i))) })).At)
	e.Apply("wordRuns", e.tables.Column("WordRuns", "gives each character at which the role changes, times four, plus the role, as of Unicode "+ucd.Version+".",
		pack.Values(len(changes), func(i int) int { return int(changes[i])<<2 | int(rules.Role(changes[i])) })).At)
	e.Ints(map[string]int{"wordRunCount": len(changes)})
}

func (e *emitter) bindStems() {
	has := e.HasStems()
	if e.Bools(map[string]bool{"hasStems": has}); has {
		e.Apply("stems", e.tables.Column("Stems", "says at which ends each pattern has a star.",
			pack.Values(len(e.Patterns), func(i int) int { return int(e.Dict.Stem(i)) })).At)
	}
}

func (e *emitter) bindList() {
	e.Ints(map[string]int{"patternCount": len(e.Patterns), "setWords": (len(e.Patterns) + 63) / 64})
	if !e.Methods.Numbered() {
		return
	}
	e.Apply("patterns", e.patterns().At)
	e.bindLabels()
}

// patterns returns their table, which several methods may share.
func (e *emitter) patterns() *pack.Column {
	if e.listed == nil {
		e.listed = e.tables.Texts("Patterns", "gives the patterns as they were listed.", e.Patterns)
	}
	return e.listed
}
