package naive

import (
	"strings"
	"testing"
)

func TestSearch(t *testing.T) {
	type counts struct{ overlapping, longest, first, earliest, distinct, lines, words int }
	for _, c := range []struct {
		patterns, text, fold string
		want                 counts
	}{
		{"he she his hers", "ushers\nno\nhe", "none", counts{4, 2, 2, 2, 3, 2, 1}},
		{"a ab b", "ab", "none", counts{3, 1, 2, 2, 3, 1, 1}},
		{"abcd b c", "abcd", "none", counts{3, 1, 1, 2, 3, 1, 1}},
		{"Go go é", "GO É", "ascii", counts{1, 1, 1, 1, 1, 1, 1}},
		{"кот k", "КОТЫ \u212a", "unicode", counts{2, 2, 2, 2, 2, 1, 1}},
		{"\xff", "\xfe\xff", "unicode", counts{1, 1, 1, 1, 1, 1, 1}},
		{"上", "快上车", "none", counts{1, 1, 1, 1, 1, 1, 1}},
		{"longer", "long", "none", counts{}},
	} {
		r := Search(strings.Fields(c.patterns), []byte(c.text), c.fold)
		got := counts{
			r.Count("overlapping"), r.Count("longest"), r.Count("first"), r.Count("earliest"),
			r.Distinct(), r.Lines(), r.WholeWords().Count("overlapping"),
		}
		if got != c.want {
			t.Errorf("%q in %q: got %+v, want %+v", c.patterns, c.text, got, c.want)
		}
	}
}
