package emit

import (
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
)

// editable are the methods that an edited matcher has too.
const editable = spec.Contains | spec.Find | spec.All | spec.Count | spec.Lookup | spec.Prefix | spec.Suffix | spec.Replace | spec.Mask

// bindEdit returns the API of Edit, given that of the matcher.
func (e *emitter) bindEdit(api []string) (roots []string) {
	if !e.Methods.Has(spec.Edit) {
		return nil
	}
	roots = []string{"DictMatcher.Edit"}
	members := []string{"Len", "Pattern", "Label", "Value"}
	for _, call := range source.Calls(editable) {
		members = append(members, call.Name, call.Name+"String")
	}
	for _, member := range members {
		if slices.Contains(api, "DictMatcher."+member) {
			roots = append(roots, "DictEdited."+member)
		}
	}

	e.Bools(map[string]bool{"wantsEvery": true})
	e.Ints(map[string]int{"bytesPerLetter": 1, "unfoldedBits": 0})
	if e.Rules.Fold != automaton.FoldNone {
		e.Hexes(map[string]uint64{"unfoldedBits": 0x20202020})
	}
	if e.Rules.Fold == automaton.FoldUnicode {
		e.bindFolds()
	}
	return roots
}

// bindFolds adds all of Unicode's folding, since any letter may be added.
func (e *emitter) bindFolds() {
	var from, to []uint64
	for _, letter := range ucd.Cased() {
		least := letter
		for other := ucd.SimpleFold(letter); other != letter; other = ucd.SimpleFold(other) {
			least = min(least, other)
		}
		if least < letter && letter >= utf8.RuneSelf {
			from, to = append(from, uint64(letter)), append(to, uint64(least))
		}
	}
	e.Ints(map[string]int{"bytesPerLetter": utf8.UTFMax, "foldCount": len(from)})
	e.Apply("foldsFrom", e.tables.Column("FoldsFrom", "lists the characters outside ASCII that equal an earlier one, as of Unicode "+ucd.Version+".", from).At)
	e.Apply("foldsTo", e.tables.Column("FoldsTo", "gives the first that each equals.", to).At)
}
