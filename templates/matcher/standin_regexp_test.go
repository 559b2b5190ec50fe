package matcher

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/expression/compile"
	"github.com/dictgen/dictgen/automaton/expression/random"
)

// loadRegexps sets the stand-ins for some expressions, unless they are refused or pass this package's constants.
func loadRegexps(list []string, rules automaton.Options) bool {
	parsed, err := expression.ParseList(list, alphabet.Fold(rules.Fold))
	if err != nil {
		return false
	}
	p, err := compile.New(parsed)
	if err != nil || slices.ContainsFunc(p.Words, func(word string) bool { return 3*len(word) > dictMaxSpan }) {
		return false
	}
	words := p.Words
	if len(words) == 0 {
		words = []string{"unused"}
	}
	load(words, automaton.Options{Match: automaton.Overlapping, Fold: automaton.Fold(p.Fold)}, false)
	t := p.Tables()
	for name, column := range map[string]*[]int{
		"triggerStarts": &triggerStarts, "triggerPatterns": &triggerPatterns, "triggerAutomata": &triggerAutomata,
		"runAutomata": &runAutomata, "runSets": &runSets, "runLengths": &runLengths, "farAutomata": &farAutomata,
		"leads": &leads, "trimmedLeads": &trimmedLeads, "leadSets": &leadSets, "byteSets": &byteSets, "byteSides": &byteSides,
		"automatonPatterns": &automatonPatterns, "bases": &bases, "setSizes": &setSizes, "tableCells": &tableCells,
		"symbolCounts": &symbolCounts, "symbolBases": &symbolBases, "symbols": &symbols, "rangeBases": &rangeBases, "rangeCounts": &rangeCounts, "ranges": &ranges,
		"jumpBases": &jumpBases, "jumpStarts": &jumpStarts, "jumpWords": &jumpWords, "jumpContexts": &jumpContexts,
	} {
		*column = nil
		for _, value := range t.Columns[name] {
			*column = append(*column, int(value))
		}
	}
	for name, flag := range map[string]*bool{
		"findsWords": &findsWords, "hasLiterals": &hasLiterals, "hasSpellings": &hasSpellings, "hasRuns": &hasRuns, "hasFar": &hasFar, "hasLeads": &hasLeads,
		"hasAutomata": &hasAutomata, "hasLong": &hasLong, "asserts": &asserts, "determinized": &determinized, "onBitSets": &onBitSets,
	} {
		*flag = t.Flags[name]
	}
	positionSets, jumpSources, jumpTargets, spellings = t.Columns["positionSets"], t.Columns["jumpSources"], t.Columns["jumpTargets"], t.Spellings
	runCount, farCount, longCount = t.Numbers["runCount"], t.Numbers["farCount"], t.Numbers["longCount"]
	regexps, locates, isWhole, detects, gathers, prefersFirst = true, true, true, true, true, rules.Match == automaton.First
	patternCount, streams, hasMask, hasSuffix, hasReplace = len(list), false, false, false, true
	return true
}

// checkRegexps compares every method with the engine and, unless only ASCII is folded, with package regexp on the patterns as they are written.
func checkRegexps(t *testing.T, list []string, rules automaton.Options, text string) {
	engine, err := automaton.New(list, rules)
	if err != nil {
		t.Fatal(err)
	}
	if got, want := dictTestAnswers(t, text), dictTestExpected(engine, []byte(text)); !slices.Equal(got, want) {
		t.Fatalf("%q with %v, %v on %q:\ngot  %.200q\nwant %.200q", list, rules.Match, rules.Fold, text, got, want)
	}
	if rules.Fold == automaton.FoldASCII {
		return
	}
	var set DictSet
	Dict.WhichString(text, &set)
	var spans [][]int
	for m := range Dict.AllString(text) {
		spans = append(spans, []int{m.Start, m.End})
	}
	for i, pattern := range list {
		re := regexp.MustCompile("(?i)"[:2*rules.Fold] + pattern)
		if re.Longest(); set.Has(i) != re.MatchString(text) || len(list) == 1 && fmt.Sprint(spans) != fmt.Sprint(re.FindAllStringIndex(text, -1)) {
			t.Fatalf("%q with %v on %q: Which gives %t and All %v", pattern, rules.Fold, text, set.Has(i), spans)
		}
	}
}

func regexpRules(choice int) automaton.Options {
	return automaton.Options{Regexp: true, Match: automaton.Kind(choice % 2), Fold: automaton.Fold(max(0, choice%5-2))}
}

func TestRandomRegexps(t *testing.T) {
	defer load(patterns, engineOptions, false)
	r := rand.New(rand.NewPCG(5, 6))
	loaded := 0
	for turn := range 200 {
		list := make([]string, 1+turn%3*r.IntN(3))
		for i := range list {
			list[i] = random.Expression(r)
		}
		if loadRegexps(list, regexpRules(turn)) {
			loaded++
			for _, length := range []int{1, 1, 8, 30, 500} {
				checkRegexps(t, list, regexpRules(turn), random.Text(r, list, length))
			}
		}
	}
	if loaded < 120 {
		t.Errorf("only %d lists were tried", loaded)
	}
}

// FuzzRegexps runs the code of a generated matcher on the tables of any two expressions, or of the first if the second is empty.
func FuzzRegexps(f *testing.F) {
	r := rand.New(rand.NewPCG(7, 8))
	for choice := range uint8(20) {
		list := []string{random.Expression(r), random.Expression(r)}
		f.Add(list[0], list[1][:len(list[1])*int(choice%2)], choice/2, random.Text(r, list, 40))
	}
	f.Fuzz(func(t *testing.T, first, second string, choice uint8, text string) {
		defer load(patterns, engineOptions, false)
		list := []string{first, second}[:1+min(1, len(second))]
		if rules := regexpRules(int(choice)); loadRegexps(list, rules) {
			checkRegexps(t, list, rules, text)
		}
	})
}
