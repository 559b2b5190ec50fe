package ucd

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/unicode/rangetable"
)

var update = flag.Bool("update", false, "write tables.txt from package unicode and x/text")

func needVersion(t *testing.T) {
	if unicode.Version != Version || norm.Version != Version || cases.UnicodeVersion != Version {
		t.Skipf("this Go has Unicode %s, and x/text %s", unicode.Version, norm.Version)
	}
}

func goTables() string {
	var b strings.Builder
	line := func(name string, points []rune) {
		fmt.Fprintf(&b, "%s: %s\n", name, strings.Trim(fmt.Sprintf("%x", points), "[]"))
	}
	b.WriteString("# From the Unicode Character Database " + Version + ", © Unicode, Inc. To write it again: go test -update\n")
	sets := map[string]*unicode.RangeTable{
		"is print": rangetable.Merge(append(slices.Clip(unicode.PrintRanges), rangetable.New(' '))...),
	}
	for _, property := range []string{"White_Space", "Variation_Selector", "Other_Default_Ignorable_Code_Point"} {
		sets[property] = unicode.Properties[property]
	}
	maps.Copy(sets, unicode.Categories)
	maps.Copy(sets, unicode.Scripts)
	for _, name := range slices.Sorted(maps.Keys(sets)) {
		var set Set
		rangetable.Visit(sets[name], func(r rune) {
			if last := len(set) - 1; last > 0 && set[last] == r {
				set[last]++
			} else {
				set = append(set, r, r+1)
			}
		})
		line(name, set)
	}
	mappings := map[string]func(rune) rune{"simple fold": unicode.SimpleFold, "to lower": unicode.ToLower, "to upper": unicode.ToUpper}
	for _, name := range slices.Sorted(maps.Keys(mappings)) {
		var pairs []rune
		for r, to := rune(0), mappings[name]; r <= unicode.MaxRune; r++ {
			if to(r) != r {
				pairs = append(pairs, r, to(r))
			}
		}
		line(name, pairs)
	}
	var decompositions, classes, folds []rune
	fold := cases.Fold()
	for r := range rune(unicode.MaxRune + 1) {
		if !unicode.IsGraphic(r) || FirstSyllable <= r && r <= LastSyllable {
			continue
		}
		text := string(r)
		if to := []rune(norm.NFKD.String(text)); string(to) != text {
			decompositions = append(append(decompositions, r, rune(len(to))), to...)
		}
		// For a character that decomposes, x/text gives the class of the first part. These three have class 0.
		if class := norm.NFD.PropertiesString(text).CCC(); class != 0 && !strings.ContainsRune("\u0f73\u0f75\u0f81", r) {
			classes = append(classes, r, rune(class))
		}
		if to := []rune(fold.String(text)); len(to) > 1 {
			folds = append(append(folds, r, rune(len(to))), to...)
		}
	}
	line("compatibility decomposition", decompositions)
	line("combining class", classes)
	line("full fold", folds)
	return b.String()
}

func TestTables(t *testing.T) {
	needVersion(t)
	want := goTables()
	if *update {
		if err := os.WriteFile("tables.txt", []byte(want), 0o666); err != nil {
			t.Fatal(err)
		}
	} else if strings.ReplaceAll(tables, "\r\n", "\n") != want {
		t.Error("tables.txt differs from package unicode and x/text")
	}
}

func TestEveryCharacter(t *testing.T) {
	needVersion(t)
	han := Named("Han")
	for r := range rune(0x32400) {
		is := [...]bool{IsLetter(r), IsMark(r), IsDigit(r), IsUpper(r), IsLower(r), IsPrint(r), han.Has(r)}
		to := [...]rune{SimpleFold(r), ToLower(r), ToUpper(r)}
		_, cased := slices.BinarySearch(Cased(), r)
		text := string(r) + "\xff"
		if is != [...]bool{unicode.IsLetter(r), unicode.IsMark(r), unicode.IsDigit(r), unicode.IsUpper(r), unicode.IsLower(r), unicode.IsPrint(r), unicode.Is(unicode.Han, r)} ||
			to != [...]rune{unicode.SimpleFold(r), unicode.ToLower(r), unicode.ToUpper(r)} || cased != (to[0] != r) ||
			Quote(text) != strconv.Quote(text) || QuoteRune(r) != strconv.QuoteRune(r) {
			t.Fatalf("%U: %v, %U, %s, %s", r, is, to, Quote(text), QuoteRune(r))
		}
		if got := string(Decompose(r)); got != norm.NFKD.String(string(r)) {
			t.Fatalf("%U decomposes to %+q", r, got)
		}
	}
}

// Unicode 15.1 and 16 changed each of these.
func TestLaterVersionsDoNotShow(t *testing.T) {
	if IsLetter(0x10D50) || EqualFold('ɤ', 0xA7CB) || EqualFold(0x0390, 0x1FD3) || Quote("\U0001FAE9") != `"\U0001fae9"` {
		t.Error("a later version of Unicode shows through")
	}
	if !EqualFold('k', '\u212a') || Named("simple fold") != nil || Named("Klingon") != nil {
		t.Error("the tables are misread")
	}
}
