// Package normalized plans the normalizing search, which reads text in its plain form.
package normalized

import (
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/engine"
	"github.com/dictgen/dictgen/gen/internal/engine/literal"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
)

// fewLiterals is the most skeletons for which an editable matcher may do without a prefilter.
const fewLiterals = 64

type search struct {
	*tables
	spec  *spec.Spec
	inner engine.Engine // finds the candidates in a skeleton; nil if no method reads a whole text
}

// Plan returns the engine for a list with rules of disguise.
func Plan(c *planning.Context, generic *automaton.Matcher) (engine.Engine, error) {
	c.Begin("reading plain forms")
	t, err := newTables(c.Spec, generic.Dictionary())
	if err != nil {
		return nil, err
	}
	s := &search{tables: t, spec: c.Spec}
	c.Note("Text is compared with the patterns in its plain form.")
	if !c.Methods.Has(planning.Scanning|spec.Suffix) && !touches(c.Rules) {
		return s, nil
	}
	c.Note("The automaton searches the text's skeleton, a coarser form, to say where that is worth doing.")
	fold := automaton.FoldNone
	if t.CopiesASCII && c.Rules.Fold != automaton.FoldNone {
		fold = automaton.FoldASCII
	}
	// An editable matcher holds all of Unicode, which uses up the budget of a short list. A
	// prefilter would gain little anyway, since making the skeleton costs as much as walking over
	// it.
	if t.edits && len(t.Literals) <= fewLiterals && c.Strategy == spec.AutoStrategy && !c.SIMD && !t.CopiesASCII {
		s.inner, err = literal.Walking(c, t.Literals)
	} else {
		s.inner, err = literal.Inner(c, t.Literals, fold, true, false)
	}
	if err != nil {
		return nil, err
	}
	return s, nil
}

func (s *search) Traits() engine.Traits {
	traits := engine.Traits{ByEnd: s.ByEnd, MinSpan: 1, Ties: true, AppliesWords: true}
	if s.inner != nil {
		traits.Scan = s.inner.Traits().Scan
	}
	return traits
}

func (s *search) Bind(b *setting.Binder) {
	s.bindRules(b)
	s.bindReadings(b)
	s.bindKeys(b)
	s.bindSkeleton(b)
	s.bindCharacters(b)
	if s.inner != nil {
		s.inner.Bind(b)
	}
}

func (s *search) bindRules(b *setting.Binder) {
	p, r := &b.Normalized, s.spec.Rules
	b.Flag(&p.WholeWords, r.Words)
	b.Flag(&p.HasAllow, FindsPhrases(r))
	b.Flag(&p.ReadsStems, r.Stems)
	b.Flag(&p.FoldsCase, r.Fold != automaton.FoldNone)
	b.Flag(&p.RepeatsLetters, r.Ignore&automaton.Repeats != 0)
	b.Flag(&p.StretchesSpaces, r.Ignore&(automaton.Spacing|automaton.Spaces) == automaton.Spacing)
	b.Flag(&p.Stretches, s.Stretches)
	b.Flag(&p.PrefersFirst, r.Match == automaton.First && s.spec.Methods.Has(planning.Picking))
	b.Flag(&p.PrefersEarliest, r.Match == automaton.Earliest)
	b.Flag(&p.ByEnd, s.ByEnd)
	b.Flag(&p.Streams, s.spec.Methods.Has(spec.Stream))
	b.Flag(&p.TakesEdits, s.edits)
}

func (t *tables) bindKeys(b *setting.Binder) {
	p := &b.Normalized
	texts, owners, head := make([]string, len(t.Keys)), make([]int, len(t.Keys)), 7
	for i, k := range t.Keys {
		if texts[i], owners[i] = k.Text, 2*k.Pattern; k.EndsWord {
			owners[i]++
		}
		head = min(head, len(k.Text)-1)
	}
	b.Texts(&p.Keys, texts)
	b.Column(&p.KeyOwners, owners)
	b.Int(&p.BoundPhrases, t.Sections[boundPhrases])
	b.Int(&p.FreePatterns, t.Sections[freePatterns])
	b.Int(&p.BoundPatterns, t.Sections[boundPatterns])
	b.Int(&p.Threads, (t.Threads+3)&^3)
	b.Int(&p.SpareThreads, spareThreads)
	b.Int(&p.HeadBytes, head)
	b.Flag(&p.FindsHeads, head > 1 && len(t.Keys) > 16)
	b.Flag(&p.LongHeads, head > 3)
}

func (t *tables) bindSkeleton(b *setting.Binder) {
	p := &b.Normalized
	b.Int(&p.SkeletonWidth, t.Width)
	b.Flag(&p.CopiesASCII, t.CopiesASCII)
	b.Flag(&p.PlainASCII, t.PlainASCII)
	t.bindPairs(b)
	b.Column(&p.SkeletonBytes, pack.Ints(t.ASCII[:]))
	if b.Flag(&p.HasPairs, t.Pairs != nil); t.Pairs != nil {
		b.Column(&p.SkeletonPairs, pack.Ints(t.Pairs))
	}
}

func (t *tables) bindCharacters(b *setting.Binder) {
	p := &b.Normalized
	b.Flag(&p.KeepsMarks, t.KeepsMarks)
	b.Flag(&p.SortsMarks, t.SortsMarks)
	b.Flag(&p.MarksSpell, t.MarksSpell)
	b.Flag(&p.StartsOnMark, t.StartsOnMark)
	b.Flag(&p.SplitsHangul, t.SplitsHangul)
	b.Flag(&p.KeepsInvalid, t.KeepsInvalid)
	bindTrie(b, t.Runs)

	var kinds, forms, meanings, standards []int
	formStarts, meaningStarts := []int{0}, []int{0}
	for _, class := range t.Classes {
		kinds, standards = append(kinds, class.Kind), append(standards, int(class.Standard))
		forms, meanings = append(forms, class.Pieces...), append(meanings, class.Meanings...)
		formStarts, meaningStarts = append(formStarts, len(forms)), append(meaningStarts, len(meanings))
	}
	b.Column(&p.Kinds, kinds)
	b.Column(&p.Forms, forms).Shorten(longTable)
	b.Column(&p.FormStarts, formStarts).Shorten(longTable)
	if b.Flag(&p.HasAlike, slices.Max(standards) > 0); p.HasAlike {
		b.Column(&p.Meanings, meanings)
		b.Column(&p.MeaningStarts, meaningStarts)
		b.Column(&p.Standards, standards)
	}
}
