package expression

import (
	"fmt"
	"maps"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/ucd"
)

var (
	everything = ucd.Set{0, unicode.MaxRune + 1}
	surrogates = ucd.Set{0xD800, 0xE000}
)

// literalSet returns the letters that a literal matches. The parser turns a class such as [Aa] into
// one letter with the FoldCase flag, so that flag is expanded here.
func literalSet(letter rune, flags syntax.Flags) ucd.Set {
	set := ucd.Set{letter, letter + 1}
	for other := unicode.SimpleFold(letter); flags&syntax.FoldCase != 0 && other != letter; other = unicode.SimpleFold(other) {
		set = ucd.Union(set, ucd.Set{other, other + 1})
	}
	return set
}

// classSet returns what a node that matches one character stands for.
func classSet(re *syntax.Regexp) (set ucd.Set) {
	switch re.Op {
	case syntax.OpLiteral:
		return literalSet(re.Rune[0], re.Flags)
	case syntax.OpAnyChar:
		return everything
	case syntax.OpAnyCharNotNL:
		return ucd.Set{'\n', '\n' + 1}.Complement()
	}
	for span := range slices.Chunk(re.Rune, 2) {
		set = append(set, span[0], span[1]+1)
	}
	return set
}

var looseName = strings.NewReplacer("_", "", "-", "", " ", "")

// namedSet returns the set of \p{name}, in any spelling that the parser takes, and whether folding must leave it alone.
func namedSet(name string) (set ucd.Set, fixed bool, err error) {
	is := func(known string) bool { return strings.EqualFold(looseName.Replace(known), looseName.Replace(name)) }
	switch {
	case is("Any"):
		return everything, true, nil
	case is("LC") || is("Cased_Letter"):
		return ucd.Named("LC"), true, nil
	case is("ASCII"):
		return ucd.Set{0, utf8.RuneSelf}, false, nil
	case is("Assigned"):
		return ucd.Named("Cn").Complement(), true, nil
	}
	for alias, category := range unicode.CategoryAliases {
		if is(alias) {
			set = ucd.Named(category)
		}
	}
	for _, known := range slices.AppendSeq(slices.Collect(maps.Keys(unicode.Categories)), maps.Keys(unicode.Scripts)) {
		if is(known) {
			set = ucd.Named(known)
		}
	}
	if set == nil {
		return nil, false, fmt.Errorf("%s is no script or category of Unicode %s; write its characters as ranges", ucd.Quote(name), ucd.Version)
	}
	return set, false, nil
}
