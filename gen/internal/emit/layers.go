package emit

import (
	"maps"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/engine/approximate"
	"github.com/dictgen/dictgen/gen/internal/engine/classrun"
	"github.com/dictgen/dictgen/gen/internal/engine/regex"
	"github.com/dictgen/dictgen/gen/internal/machine"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// maxQueue is the most matches that can wait to be settled. It is small because every search must
// zero the queue on its stack.
const maxQueue = 160

// bindLayers gives the settings of every layer, from the lowest.
func (e *emitter) bindLayers() {
	e.bindList()
	e.bindLabels()
	e.bindWordChars()
	machine.BindFlips(e.Binder)
	e.Hash.Bind(e.Binder)
	e.Plan.Within.Bind(e.Binder)
	e.GroupSources.Bind(e.Binder)
	e.bindEngine()
	e.bindOverlay()
	e.bindRules()
	e.bindSelection()
	e.bindStream()
}

func (e *emitter) bindList() {
	s := &e.List
	e.Flag(&e.Input.FoldsASCII, e.Options().Fold != automaton.FoldNone)
	e.Int(&s.Count, len(e.Patterns))
	e.Texts(&s.Patterns, e.Patterns)
	if e.Flag(&s.HasStems, planning.HasStems(e.Spec, e.Dict)); s.HasStems {
		e.Column(&s.Stems, pack.Values(len(e.Patterns), func(i int) int { return int(e.Dict.Stem(i)) }))
	}
}

func (e *emitter) bindWordChars() {
	if !e.Options().Words {
		return
	}
	s, rules := &e.WordChar, e.Options().WordRules()
	e.Flag(&s.HasJoiners, rules.Join != "")
	e.Flag(&s.UnderscoreBreaks, rules.Role('_') != alphabet.WordChar)
	changes := rules.Changes()
	if len(changes) == 0 || changes[0] > utf8.RuneSelf { // every character outside ASCII must lie in a run
		changes = append([]rune{0}, changes...)
	}
	e.Column(&s.WordBytes, pack.Values(utf8.RuneSelf, func(i int) int { return int(rules.Role(rune(i))) }))
	runs := e.Column(&s.WordRuns, pack.Values(len(changes), func(i int) int { return int(changes[i])<<2 | int(rules.Role(changes[i])) }))
	if e.Options().Disguise() != "" { // the normalizing search reads it only at candidates, so size matters more than speed
		runs.Shorten(0)
	}
}

func (e *emitter) bindEngine() {
	s, r := &e.Settings.Engine, e.Options()
	_, runs := e.Plan.Engine.(*classrun.Engine)
	e.Flag(&s.ClassRun, runs)
	_, expressions := e.Plan.Engine.(*regex.Engine)
	e.Flag(&s.Regex, expressions)
	e.Flag(&s.Normalized, r.Disguise() != "")
	e.Flag(&s.Series, r.Numeric())
	e.Flag(&s.Approximate, approximate.Aligns(e.Plan.Engine))

	plain := r.Syntax() == "" && r.Fold == automaton.FoldNone && r.Distance == 0 && !r.Words && len(r.Allow) == 0
	e.Flag(&e.API.ContainsByPrefixes, plain && !e.Methods.Has(planning.Editing) && e.Scan.Prefilter.FindsWhole())

	var goals matcher.Goal
	for goal, methods := range map[matcher.Goal]spec.Methods{
		matcher.EachMatch: planning.Picking, matcher.AnyPattern: spec.Contains,
		matcher.EachPattern: planning.Naming, matcher.OnePattern: spec.Classify, matcher.EachSpan: spec.Mask | planning.Pinned,
	} {
		if e.Methods.Has(methods) && !(methods == spec.Contains && e.findsFirst()) {
			goals |= goal
		}
	}
	setting.Hex(e.Binder, &e.Occurrence.Goals, goals)
	if e.Int(&e.Occurrence.MaxSpan, e.MaxSpan); e.Plan.Engine != nil {
		e.Plan.Engine.Bind(e.Binder)
	}
}

// findsFirst reports whether Contains can look for the first match, which saves code and costs no time.
func (e *emitter) findsFirst() bool {
	return e.Methods.Has(planning.Picking) && !e.ByEnd && e.MaxSpan > 0 && e.Options().Match <= automaton.First
}

func (e *emitter) bindOverlay() {
	s, r := &e.Overlay, e.Options()
	e.Flag(&s.Active, e.Methods.Has(planning.Editing))
	e.Flag(&s.HasEdit, e.Methods.Has(spec.Edit))
	e.Flag(&s.HasFor, e.Methods.Has(spec.For))
	e.Flag(&s.KeepsOrigins, len(e.Labels) > 0 || e.Methods.Has(spec.Submatch))
	e.Flag(&s.Separates, r.Match > automaton.First)
	shadowed := make([]int, len(e.Patterns))
	if s.HasFor && !r.Regexp {
		for _, pattern := range slices.AppendSeq(e.Dict.Twins(), maps.Keys(e.Dict.Repeats)) {
			shadowed[pattern] = 1
		}
	}
	e.Column(&s.Shadowed, shadowed)
	e.Flag(&s.HasShadowed, slices.Contains(shadowed, 1))
	e.bindDynamic()
	e.bindInterpreted()
}

func (e *emitter) bindInterpreted() {
	s, r := &e.Interpreted, e.Options()
	e.Flag(&s.FoldsASCII, r.Fold == automaton.FoldASCII)
	e.Flag(&s.FoldsUnicode, r.Fold == automaton.FoldUnicode)
	e.Flag(&s.Longest, r.Spans == automaton.LongestSpans)
	e.Flag(&s.ChecksEnds, r.Words && s.Longest)
	e.Flag(&s.Ruled, r.Words || len(r.Allow) > 0)
	e.Flag(&s.Resumes, s.Ruled || regex.Resumes(e.Spec))
	e.Flag(&s.AllowsEmpty, r.EmptySpans)
	e.Flag(&s.Streams, e.Methods.Has(spec.Stream))
}

func (e *emitter) bindDynamic() {
	s := &e.Dynamic
	e.Flag(&s.Streams, e.Methods.Has(spec.Stream))
	if e.Flag(&s.ByChars, e.Options().Fold == automaton.FoldUnicode); !s.ByChars || !e.Overlay.Active || e.Options().Regexp {
		return
	}
	// Any letter may be added, so this is all of Unicode's folding.
	var from, to []int
	for _, letter := range ucd.Cased() {
		least := letter
		for other := ucd.SimpleFold(letter); other != letter; other = ucd.SimpleFold(other) {
			least = min(least, other)
		}
		if least < letter && letter >= utf8.RuneSelf {
			from, to = append(from, int(letter)), append(to, int(least))
		}
	}
	e.Column(&s.FoldsFrom, from)
	e.Column(&s.FoldsTo, to)
}

func (e *emitter) bindRules() {
	s, r := &e.Settings.Rules, e.Options()
	e.Flag(&s.Words, r.Words && !e.AppliesWords)
	e.Flag(&s.Aligns, e.Settings.Engine.Approximate && r.Distance > 0)
	e.Flag(&s.ByChars, e.Dict.Chars || e.Traits.Chars)
	e.Flag(&s.WholePhrases, r.Words)
	if e.Flag(&s.Allows, e.Allow != nil); s.Allows {
		e.Allow.Bind(e.Binder, &s.Allow, "Allow")
		phrases := e.Allow.Dict
		e.Flag(&s.Touching, r.AllowRule&automaton.AllowTouching != 0)
		e.Flag(&s.HasPhraseStems, phrases.HasStems())
		e.Column(&s.PhraseStems, pack.Values(len(r.Allow), func(i int) int { return int(phrases.Stem(i)) }))
		e.Int(&s.AllowSpan, machine.LongestBytes(e.Allow.Dict))
	}
}

func (e *emitter) bindSelection() {
	s, r := &e.Selection, e.Options()
	e.Flag(&s.First, r.Match == automaton.First)
	e.Flag(&s.Earliest, r.Match == automaton.Earliest)
	e.Flag(&s.Merges, r.Match == automaton.Merged)
	e.Flag(&s.Overlaps, r.Match == automaton.Overlapping)
	e.Flag(&s.Errors, r.Distance > 0)
	e.Flag(&s.Ties, e.Ties || r.Distance > 0 || r.Wildcards || planning.HasStems(e.Spec, e.Dict))
	e.Flag(&s.Skips, e.Settings.Engine.Regex && e.Methods.Has(spec.Which))
	e.Flag(&s.Classifies, e.Methods.Has(spec.Classify))
	e.Flag(&s.Renumbers, e.Traits.Owners != nil && machine.Observed(e.Spec) == machine.Numbers)
	e.Column(&s.WordPatterns, e.Traits.Owners).Formula = true
	e.Flag(&s.Selects, e.Methods.Has(planning.Picking) && (!s.Overlaps || e.Held > 0) && !e.Chosen)
	e.Flag(&s.Bare, !s.Selects && !s.Skips && !s.Classifies && !s.Renumbers && !e.Settings.Rules.Words && e.Allow == nil && !e.Methods.Has(spec.Stream))
	e.Flag(&s.Bounded, e.MaxSpan > 0)
	e.Flag(&s.ByEnd, e.ByEnd)
	e.Flag(&s.Queues, s.Selects && e.ByEnd && (!s.Earliest || s.Errors))

	// There is room for twice the matches that can be unsettled, so that settling frees half.
	queue := 2*(e.MaxSpan/max(e.MinSpan, 1)) + 32
	e.Flag(&s.Overflows, queue > maxQueue || e.Methods.Has(planning.Editing))
	e.Flag(&s.Nested, !e.Settings.Engine.Approximate && !r.Numeric())
	e.Int(&s.Queue, min(queue, maxQueue))
	e.Int(&s.Held, e.Held)
	e.Flag(&s.Grows, e.Overlay.Active && e.Held > 0)
	e.Flag(&s.Extends, e.Overlay.Active && e.Methods.Has(spec.Which))
	e.Int(&s.SetWords, (len(e.Patterns)+63)/64)
}

func (e *emitter) bindStream() {
	s, r := &e.Stream, e.Options()
	e.Flag(&s.Unbounded, e.MaxSpan == 0)
	e.Flag(&s.WholeChars, e.Dict.Chars || e.Traits.Chars || r.Words || s.Unbounded)
	e.Flag(&s.KeepsBase, r.Words && r.Disguise() == "")
	e.Int(&s.Context, 4*utf8.UTFMax+e.Traits.Context+e.Settings.Rules.AllowSpan)
}
