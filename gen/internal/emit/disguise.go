package emit

import (
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/disguise"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/spec"
)

var disguiseFiles = []string{
	"seeker.go", "seeker_tried.go", "seeker_ends.go", "seeker_words.go", "seeker_stream.go", "seeker_edit.go",
	"threads.go", "skim.go", "cluster.go", "screen.go", "sketch.go",
}

func (e *emitter) bindDisguise() {
	t, r := e.Disguise, e.Rules
	if e.Bools(map[string]bool{"disguised": t != nil}); t == nil {
		return
	}
	e.layer = disguiseFiles
	e.Bools(map[string]bool{
		"hasAllow": len(r.Allow) > 0, "hasSelection": e.Methods.Has(selecting), "takesEdits": e.Methods.Has(spec.Edit),
		"wantsEvery": e.Methods.Has(spec.Contains | spec.Which | spec.Mask | spec.Suffix),
		"readsStems": r.Stems, "loops": t.Loops, "ordersByEnd": t.ByEnd,
		"repeatsLetters": r.Ignore&automaton.Repeats != 0, "stretchesSpaces": r.Ignore&(automaton.Spacing|automaton.Spaces) == automaton.Spacing,
		"keepsMarks": t.KeepsMarks, "sortsMarks": t.SortsMarks, "marksSpell": t.MarksSpell, "startsOnMark": t.StartsOnMark,
		"splitsHangul": t.SplitsHangul, "keepsInvalid": t.KeepsInvalid, "copiesASCII": t.CopiesASCII, "skims": t.Skims,
	})
	e.Ints(map[string]int{
		"boundPhrases": t.Sections[disguise.BoundPhrases], "firstKey": t.Sections[disguise.FreePatterns],
		"boundKeys": t.Sections[disguise.BoundPatterns], "keyCount": len(t.Keys),
		"mostThreads": (t.Threads + 3) &^ 3, "spareThreads": disguise.SpareThreads, "sketchWidth": t.Width,
	})
	leap := min(7, len(slices.MinFunc(t.Keys, func(a, b disguise.Key) int { return len(a.Text) - len(b.Text) }).Text)-1)
	e.Bools(map[string]bool{"leaps": leap > 1 && len(t.Keys) > 16, "leapsFar": leap > 3})
	e.Ints(map[string]int{"leap": leap})
	texts, owners := make([]string, len(t.Keys)), make([]uint64, len(t.Keys))
	for i, k := range t.Keys {
		if texts[i], owners[i] = k.Text, 2*uint64(k.Pattern); k.EndsWord {
			owners[i]++
		}
	}
	e.Apply("plainKeys", e.tables.Texts("Keys", "gives the plain forms of any allowed phrases, and then of the patterns.", texts).At)
	e.Apply("keyOwners", e.tables.Column("KeyOwners", "gives twice the pattern of each, plus one if it must end a word.", owners).At)
	e.Apply("sketchBytes", e.tables.Column("SketchBytes", "gives the sketch of each character of ASCII, or 255 if it is dropped.", pack.Widen(t.ASCII[:])).At)
	if e.Bools(map[string]bool{"sketchesPairs": t.Pairs != nil}); t.Pairs != nil {
		e.Apply("sketchPairs", e.tables.Column("SketchPairs", "gives the sketch of each character of two bytes, if that is a letter of the list and as long.", pack.Widen(t.Pairs)).At)
	}
	e.bindCharacters(t.Characters)
}

func (e *emitter) bindCharacters(c disguise.Characters) {
	letters := new(specialize.Bindings)
	bindLetters(letters, e.tables.Scattered("Plain", c.Runs))
	e.others = append(e.others, specialize.Part{Files: []string{"class.go"}, Infix: "Plain", Bindings: letters})

	var kinds, pieces, meanings, standards []uint64
	pieceStarts, meaningStarts := []uint64{0}, []uint64{0}
	for _, class := range c.Classes {
		kinds, standards = append(kinds, uint64(class.Kind)), append(standards, uint64(class.Standard))
		pieces, meanings = append(pieces, pack.Widen(class.Pieces)...), append(meanings, pack.Widen(class.Meanings)...)
		pieceStarts, meaningStarts = append(pieceStarts, uint64(len(pieces))), append(meaningStarts, uint64(len(meanings)))
	}
	e.Apply("charKinds", e.tables.Column("Kinds", "gives the kind of each class of characters, as of Unicode "+ucd.Version+".", kinds).At)
	e.Apply("pieces", e.tables.Column("Pieces", "gives the plain form of each class, end to end.", pieces).At)
	e.Apply("pieceStarts", e.tables.Column("PieceStarts", "gives where each begins.", pieceStarts).At)
	if e.Bools(map[string]bool{"hasAlike": slices.Max(standards) > 0}); len(meanings) > 0 {
		e.Apply("meanings", e.tables.Column("Meanings", "gives the pieces that each class may also stand for, end to end.", meanings).At)
		e.Apply("meaningStarts", e.tables.Column("MeaningStarts", "gives where those of each begin.", meaningStarts).At)
		e.Apply("sketchLetters", e.tables.Column("Standards", "gives, for a class of look-alikes, one more than the letter that a sketch has.", standards).At)
	}
}
