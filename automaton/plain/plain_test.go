package plain

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
)

func TestForm(t *testing.T) {
	const ascii, unicode = alphabet.FoldASCII, alphabet.FoldUnicode
	for _, c := range []struct {
		rules      Rules
		text, want string // nothing is wanted where there is an error
	}{
		{Rules{Ignore: Forms | Punctuation}, "ⓓ™⑴\u0301", "dTM1"},
		{Rules{Ignore: Forms, Fold: unicode}, "ẞᾳ\u0301ﾊﾞ각", "ssα\u0301ιハ\u3099\u1100\u1161\u11a8"},
		{Rules{Fold: unicode}, "ẞſςİµ\xc3", "ßsσİμ\xff\xc3"},
		{Rules{Ignore: Accents}, "Łódźـ", "Lodz"},
		{Rules{Ignore: Accents, Fold: ascii}, "ØÉЖ", "oeЖ"},
		{Rules{Ignore: Invisible}, "a\u0301\u034f\u0323\u200b\u0301", "a\u0301\u0323"},
		{Rules{Ignore: Spacing | Punctuation}, "a\t. \n \u0301b", "a  \u0301b"},
		{Rules{Ignore: Spacing, Chars: "\t"}, "a\tb\nc", "ab c"},
		{Rules{Ignore: Punctuation, Chars: "X4", Fold: ascii, Alike: Leet}, "x4@.", "4@"},
		{Rules{Chars: `\p{Mn}`, Fold: unicode}, "ι\u0345", "ι"},
		{Rules{Ignore: Punctuation, Kept: []rune("🐷")}, "🍆🐷.", "🐷"},
		{Rules{Ignore: Escapes}, "a\x1b[1;4 m\u0301b\x1b[ 1m\x1b[", "ab\x1b[ 1m\x1b["},
		{Rules{Ignore: Forms | Invisible}, "\u1100\u1160\u11a8", "\u1100\u11a8"},
		{Rules{Ignore: Spaces}, " \u0301", ""},
		{Rules{}, "a" + strings.Repeat("\u0301", MaxCluster), ""},
	} {
		form, err := New(c.rules).Form(c.text)
		if got := Text(form); got != c.want || (err != nil) != (c.want == "") {
			t.Errorf("%+q under %+v: got %+q, %v, want %+q", c.text, c.rules, got, err, c.want)
		}
	}
}

func TestAlike(t *testing.T) {
	inert := []Alike{{'é', 'x'}, {'ø', 'x'}, {'x', 'ß'}, {'\u0345', 'x'}, {'x', '\u3099'}}
	r := New(Rules{Fold: alphabet.FoldUnicode, Ignore: Accents, Alike: append(inert, Alike{'Q', 'Ö'}, Alike{'q', 'g'}, Alike{'z', 'Z'})})
	if typed, meanings := string(r.Typed()), string(r.Meanings('q')); typed != "q" || meanings != "go" {
		t.Errorf("%q are typed, and q means %q", typed, meanings)
	}
	for _, a := range slices.Concat(inert, Leet, Homoglyphs) {
		if r.Inert(a) != slices.Contains(inert, a) {
			t.Errorf("Inert(%q) = %v", a, r.Inert(a))
		}
	}
}

func TestFoldPicksOneCase(t *testing.T) {
	r := New(Rules{Fold: alphabet.FoldUnicode})
	for _, letter := range ucd.Listed() {
		if folded := r.fold(letter); !ucd.EqualFold(letter, folded) || folded != r.fold(ucd.SimpleFold(letter)) {
			t.Errorf("%U folds to %U", letter, folded)
		}
	}
}

func TestEdges(t *testing.T) {
	for _, rules := range []Rules{
		{Ignore: Spacing | Repeats, Fold: alphabet.FoldASCII, Chars: `Q\p{Thai}`, Alike: Homoglyphs},
		{Ignore: Accents | Invisible | Punctuation | Spaces, Fold: alphabet.FoldUnicode, Chars: "Ж각", Alike: Leet, Kept: []rune("🐷Ⓜ"), CountsLetters: true},
	} {
		r := New(rules)
		edges := r.Edges()
		for letter := range rune(0x30000) {
			i, isEdge := slices.BinarySearch(edges, letter)
			if isEdge || r.ignores(Accents) && ucd.FirstSyllable < letter && letter <= ucd.LastSyllable {
				continue
			}
			first := edges[i-1]
			want := r.read(first)
			if len(want.Pieces) == 1 && want.Pieces[0].Letter == first {
				want.Pieces[0].Letter = letter
			}
			if !reflect.DeepEqual(r.Char(letter), want) || r.IsLetter(letter) != r.IsLetter(first) || r.isAlike(letter) || r.isAlike(first) {
				t.Fatalf("%U is not read as %U is", letter, first)
			}
		}
	}
}
