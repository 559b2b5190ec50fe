package approximate

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/machine"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
)

func (p *plan) Bind(b *setting.Binder) {
	s, r, band := &b.Approximate, p.Rules, 0
	if r.Metric != automaton.Hamming {
		band = r.Distance
	}
	b.Int(&s.MinSpan, p.Traits().MinSpan)
	b.Int(&s.Margin, p.margin)
	b.Int(&s.Distance, r.Distance)
	b.Int(&s.Band, band)
	b.Int(&s.CharsPerError, r.CharsPerError)
	b.Flag(&s.ServesPrefix, p.Methods.Has(spec.Prefix))
	b.Flag(&s.HasErrors, r.Distance > 0)
	b.Flag(&s.HasIndels, band > 0)
	b.Flag(&s.HasSwaps, band > 0 && r.Metric == automaton.Damerau)
	b.Flag(&s.WholeWords, r.Words)
	b.Flag(&s.HasAutomaton, p.search != nil)
	b.Flag(&s.FindsPieces, p.pieces != nil)
	b.Flag(&s.HasUncut, p.pieces != nil && len(p.pieces.Uncut) > 0)
	b.Flag(&s.ReadsBackward, p.backward != nil)
	if p.backward != nil {
		b.Int(&s.BackwardBatch, 4096+16*p.Traits().MaxSpan) // each batch reads one span again
		p.backward.Bind(b)
	}
	bindTerms(b, p.dict)
	if p.pieces != nil {
		p.pieces.bind(b)
	}
	if p.search != nil {
		p.search.Bind(b)
	}
}

func bindTerms(b *setting.Binder, dict *alphabet.Dictionary) {
	s := &b.Approximate
	machine.BindLetters(b, &s.Term, dict.Runs)
	terms, starts := []int(nil), []int{0}
	for _, word := range dict.Words {
		terms = append(terms, pack.Ints(word)...)
		starts = append(starts, len(terms))
	}
	b.Column(&s.Terms, terms)
	b.Column(&s.TermStarts, starts)

	wildcards := dict.Terms() - dict.Size
	set := make([]int, (wildcards*dict.Size+7)/8)
	for i := range wildcards {
		for _, symbol := range dict.Symbols(alphabet.Term(dict.Size + i)) {
			bit := i*dict.Size + int(symbol)
			set[bit/8] |= 1 << (bit % 8)
		}
	}
	b.Flag(&s.HasWildcards, wildcards > 0)
	b.Int(&s.TermClasses, dict.Size)
	b.Column(&s.Wildcards, set)
}

func (p *pieces) bind(b *setting.Binder) {
	s := &b.Approximate
	byPiece := func(column *[]int, at func(piecePlace) int) {
		b.Column(column, pack.Values(len(p.Places), func(i int) int { return at(p.Places[i]) })).Formula = true
	}
	byPiece(&s.PieceOf, func(p piecePlace) int { return p.Pattern })
	byPiece(&s.PieceFrom, func(p piecePlace) int { return p.From })
	byPiece(&s.PieceTo, func(p piecePlace) int { return p.To })
	b.Column(&s.Uncut, p.Uncut)
}
