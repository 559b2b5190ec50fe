package automata

import (
	"fmt"
	"regexp/syntax"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/byteset"
)

// symbols is the alphabet of some expressions. Letters that they cannot tell apart are one symbol.
type symbols struct {
	*alphabet.Alphabet
	assertions syntax.EmptyOp
	sides      []expression.Side // of each symbol; all Other if there is no assertion
	shares     []int64           // of each symbol, in a text
	ofNode     map[*expression.Node][]alphabet.Symbol
}

func newSymbols(trees ...*expression.Node) *symbols {
	s := &symbols{ofNode: map[*expression.Node][]alphabet.Symbol{}}
	var sets []ucd.Set
	var nodes [][]*expression.Node // that have each set
	places := map[string]int{}
	for _, tree := range trees {
		tree.Walk(func(n *expression.Node) {
			if s.assertions |= n.Needs; n.Op != expression.Chars {
				return
			}
			key := fmt.Sprint(n.Set)
			if _, known := places[key]; !known {
				places[key], sets, nodes = len(sets), append(sets, n.Set), append(nodes, nil)
			}
			nodes[places[key]] = append(nodes[places[key]], n)
		})
	}
	if s.assertions != 0 {
		sets = append(sets, expression.WordChars, ucd.Set{'\n', '\n' + 1})
	}
	s.Alphabet = alphabet.Partition(sets)
	examples := s.describe()
	for i := range nodes {
		var members []alphabet.Symbol
		for symbol, letter := range examples {
			if sets[i].Has(letter) {
				members = append(members, alphabet.Symbol(symbol))
			}
		}
		for _, n := range nodes[i] {
			s.ofNode[n] = members
		}
	}
	return s
}

// describe gives each symbol its side and share, and returns a letter of each.
func (s *symbols) describe() []rune {
	examples := make([]rune, s.Size)
	s.sides, s.shares = make([]expression.Side, s.Size), make([]int64, s.Size)
	for _, run := range s.Runs {
		if examples[run.Symbol] = run.Lo; s.assertions != 0 {
			s.sides[run.Symbol] = expression.SideOf(run.Lo)
		}
	}
	for b := range utf8.RuneSelf {
		s.shares[s.Symbol(rune(b))] += byteset.Share(b)
	}
	return examples
}

// firstBytes returns the bytes that the letters of some symbols can start with.
func (s *symbols) firstBytes(has func(alphabet.Symbol) bool) (set byteset.Set) {
	for _, run := range s.Runs {
		if !has(run.Symbol) {
			continue
		}
		for letter := run.Lo; letter <= min(run.Hi, utf8.RuneSelf-1); letter++ {
			set.Add(byte(letter))
		}
		if run.Lo < 0xE000 && run.Hi >= 0xD800 { // invalid bytes lie among the surrogates
			set[2], set[3] = 1<<64-1, 1<<64-1
		} else if run.Hi >= utf8.RuneSelf {
			for b := string(max(run.Lo, utf8.RuneSelf))[0]; b <= string(run.Hi)[0]; b++ {
				set.Add(b)
			}
		}
	}
	return set
}
