package emit

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/specialize"
)

// bindAlignment adds the tables for aligning patterns with text.
func (e *emitter) bindAlignment() {
	e.Bools(map[string]bool{"aligns": e.Aligns, "findsPieces": e.Pieces != nil, "hasLoose": e.Pieces != nil && len(e.Pieces.Loose) > 0})
	if e.Bools(map[string]bool{"numeric": e.Rules.Numeric()}); e.Rules.Numeric() {
		e.bindSeries()
	}
	if !e.Aligns || e.Rules.Numeric() {
		return
	}
	dict, band := e.Dict, 0
	if e.Rules.Metric != automaton.Hamming {
		band = e.Rules.Distance
	}
	wildcards := dict.Terms() - dict.Size
	e.Bools(map[string]bool{"banded": band > 0, "swaps": band > 0 && e.Rules.Metric == automaton.Damerau, "hasWildcards": wildcards > 0})
	e.Ints(map[string]int{"dictDistance": e.Rules.Distance, "dictBand": band, "charsPerError": e.Rules.CharsPerError, "termClasses": dict.Size})
	letters := new(specialize.Bindings)
	bindLetters(letters, e.tables.Letters("Term", dict.Alphabet, 1))
	e.others = append(e.others, specialize.Part{Files: []string{"class.go"}, Infix: "Term", Bindings: letters})

	terms, starts := []uint64(nil), []uint64{0}
	for _, word := range dict.Words {
		terms = append(terms, pack.Widen(word)...)
		starts = append(starts, uint64(len(terms)))
	}
	e.Apply("terms", e.tables.Column("Terms", "gives the terms of the patterns, end to end.", terms).At)
	e.Apply("termStarts", e.tables.Column("TermStarts", "gives the place of each pattern's first term.", starts).At)
	if wildcards > 0 {
		set := make([]uint64, (wildcards*dict.Size+7)/8)
		for i := range wildcards {
			for _, symbol := range dict.Symbols(alphabet.Term(dict.Size + i)) {
				bit := i*dict.Size + int(symbol)
				set[bit/8] |= 1 << (bit % 8)
			}
		}
		e.Apply("wildcards", e.tables.Column("Wildcards", "has a bit for each wildcard and class, set if the one stands for the other.", set).At)
	}
	if e.Pieces != nil {
		e.bindPieces(e.Pieces)
	}
}

func (e *emitter) bindPieces(pieces *build.Pieces) {
	if len(pieces.Loose) > 0 {
		e.Apply("loose", e.tables.Column("Loose", "gives the patterns that have no pieces.", pack.Widen(pieces.Loose)).At)
		e.Ints(map[string]int{"looseCount": len(pieces.Loose)})
	}
	if pieces.Search == nil {
		return
	}
	byNode := func(suffix, doc string, at func(build.Place) int) {
		nodes := pieces.Search.Nodes
		values := pack.Values(len(nodes), func(i int) int { return at(pieces.Places[nodes[i].Value]) })
		e.Apply("piece"+suffix, e.tables.ColumnOrConstant("Piece"+suffix, doc, values, 1).At)
	}
	byNode("Of", "gives the pattern that each node is a piece of.", func(p build.Place) int { return p.Pattern })
	byNode("From", "gives how many terms of its pattern come before each piece.", func(p build.Place) int { return p.From })
	byNode("To", "gives how many terms of its pattern come before each piece's end.", func(p build.Place) int { return p.To })
}
