package emit

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/plan"
)

// A nearView has the tables for aligning patterns with text.
type nearView struct {
	Band    int
	Swaps   bool
	Classes int
	Letters *pack.Letters

	Terms, TermStarts *pack.Column
	Wildcards         *pack.Column // nil if no term is one

	Pattern, From, To *pack.Column // by node; nil unless the automaton finds pieces
	Loose             *pack.Column
}

func newNearView(s *pack.Set, p *plan.Plan) *nearView {
	dict := p.Dict
	n := &nearView{Classes: dict.Size, Letters: s.Letters("Term", dict.Alphabet, 1)}
	if p.Rules.Metric != automaton.Hamming {
		n.Band = p.Rules.Distance
	}
	n.Swaps = n.Band > 0 && p.Rules.Metric == automaton.Damerau

	terms, starts := []uint64(nil), []uint64{0}
	for _, word := range dict.Words {
		terms = append(terms, pack.Widen(word)...)
		starts = append(starts, uint64(len(terms)))
	}
	n.Terms = s.Column("Terms", "gives the terms of the patterns, end to end.", terms)
	n.TermStarts = s.Column("TermStarts", "gives the place of each pattern's first term.", starts)
	if wildcards := dict.Terms() - dict.Size; wildcards > 0 {
		set := make([]uint64, (wildcards*dict.Size+7)/8)
		for i := range wildcards {
			for _, symbol := range dict.Symbols(alphabet.Term(dict.Size + i)) {
				bit := i*dict.Size + int(symbol)
				set[bit/8] |= 1 << (bit % 8)
			}
		}
		n.Wildcards = s.Column("Wildcards", "has a bit for each wildcard and class, set if the one stands for the other.", set)
	}
	if p.Pieces != nil {
		n.addPieces(s, p.Pieces)
	}
	return n
}

func (n *nearView) addPieces(s *pack.Set, pieces *build.Pieces) {
	if len(pieces.Loose) > 0 {
		n.Loose = s.Column("Loose", "gives the patterns that have no pieces.", pack.Widen(pieces.Loose))
	}
	if pieces.Search == nil {
		return
	}
	byNode := func(suffix, doc string, at func(build.Place) int) *pack.Column {
		nodes := pieces.Search.Nodes
		return s.Column(suffix, doc, pack.Values(len(nodes), func(i int) int { return at(pieces.Places[nodes[i].Value]) })).OrConstant(1)
	}
	n.Pattern = byNode("PieceOf", "gives the pattern that each node is a piece of.", func(p build.Place) int { return p.Pattern })
	n.From = byNode("PieceFrom", "gives how many terms of its pattern come before each piece.", func(p build.Place) int { return p.From })
	n.To = byNode("PieceTo", "gives how many terms of its pattern come before each piece's end.", func(p build.Place) int { return p.To })
}
