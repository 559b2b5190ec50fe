package approximate

import (
	"sort"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/machine"
)

// maxPiece is the length past which a piece is no rarer, and only adds states.
const maxPiece = 32

// pieces holds the literal parts of the patterns for a partition filter. A pattern with K errors is
// cut into K+1 pieces. Each error spoils at most one, so every occurrence holds some piece exactly.
type pieces struct {
	Search *machine.Automaton // outputs indexes of Places; nil if there are none
	Places []piecePlace
	Uncut  []int // the patterns with too few literal letters, which are tried at every offset
}

// A piecePlace says where a piece comes from: terms From to To of a pattern.
type piecePlace struct{ Pattern, From, To int }

// cutPatterns cuts every pattern into pieces, and builds the automaton that finds them.
func cutPatterns(dict *alphabet.Dictionary, rules automaton.Options) (*pieces, error) {
	letters := literalLetters(dict, rules.Fold)
	c := cutter{literal: func(term alphabet.Term) bool { return letters[term] >= 0 }}
	if rules.Metric == automaton.Damerau {
		c.gap = 1 // without a gap, one swap could spoil two pieces
	}
	p := new(pieces)
	var texts []string
	for pattern, word := range dict.Words {
		places := c.cut(word, rules.MaxErrors(len(word))+1)
		if places == nil && word != nil {
			p.Uncut = append(p.Uncut, pattern)
		}
		for _, place := range places {
			var text []byte
			for _, term := range word[place.From:place.To] {
				text = utf8.AppendRune(text, letters[term])
			}
			place.Pattern = pattern
			p.Places, texts = append(p.Places, place), append(texts, string(text))
		}
	}
	if len(texts) == 0 {
		return p, nil
	}
	spelled, err := alphabet.Spell(texts, alphabet.Rules{Fold: alphabet.Fold(rules.Fold)})
	if err != nil {
		return nil, err
	}
	for repeat, first := range spelled.Repeats {
		spelled.Words[repeat] = spelled.Words[first]
	}
	p.Search = machine.Search(spelled, machine.Numbers)
	return p, nil
}

// literalLetters returns, for each term, a valid character that equals all
// that the term stands for, or -1 if there is none.
func literalLetters(dict *alphabet.Dictionary, fold automaton.Fold) []rune {
	equal := func(a, b rune) bool {
		folds := fold == automaton.FoldUnicode || fold == automaton.FoldASCII && a|b < utf8.RuneSelf
		return utf8.ValidRune(b) && (a == b || folds && ucd.EqualFold(a, b))
	}
	letters, seen := make([]rune, dict.Terms()), make([]bool, dict.Terms())
	for _, run := range dict.Runs {
		if !seen[run.Symbol] {
			letters[run.Symbol], seen[run.Symbol] = run.Lo, true
		}
		for letter := run.Lo; letter <= run.Hi && letters[run.Symbol] >= 0; letter++ {
			if !equal(letters[run.Symbol], letter) {
				letters[run.Symbol] = -1
			}
		}
	}
	for term := dict.Size; term < len(letters); term++ {
		letters[term] = -1
	}
	return letters
}

type cutter struct {
	literal func(alphabet.Term) bool
	gap     int // terms between two pieces
}

// cut returns count pieces of a word, with the shortest as long as possible. It returns nil if the
// word has too few literal terms.
func (c cutter) cut(word []alphabet.Term, count int) []piecePlace {
	var places []piecePlace
	for from := 0; count > 0; count-- {
		length := sort.Search(maxPiece, func(n int) bool { return !c.fits(word, from, count, n+1) })
		if length == 0 {
			return nil
		}
		to := c.firstRun(word, from, length)
		places, from = append(places, piecePlace{From: to - length, To: to}), to+c.gap
	}
	return places
}

func (c cutter) fits(word []alphabet.Term, from, count, length int) bool {
	for range count {
		to := c.firstRun(word, from, length)
		if to < 0 {
			return false
		}
		from = to + c.gap
	}
	return true
}

// firstRun returns the end of the first run of length literal terms in word[from:], or -1.
func (c cutter) firstRun(word []alphabet.Term, from, length int) int {
	for i := from; i < len(word); i++ {
		if !c.literal(word[i]) {
			from = i + 1
		} else if i+1-from == length {
			return i + 1
		}
	}
	return -1
}
