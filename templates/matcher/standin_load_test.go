package matcher

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/fsm"
)

// The tests here run the template as it stands, with plain tables in its stand-ins.
// The back ends and filters that the generator packs are tested on its output.

// TestMain loads a list, so that the templates of the generated tests run too.
func TestMain(m *testing.M) {
	engineOptions = automaton.Options{Fold: automaton.FoldASCII}
	list := []string{"he", "she", "his", "hers"}
	engine := load(list, engineOptions, false)
	r := &dictTestRecorded
	r.entries, r.samples, sweeps = dictTestDigest(list), list, true
	expected := func(texts ...string) (answers []string) {
		for _, text := range texts {
			answers = append(answers, dictTestExpected(engine, []byte(text))...)
		}
		return answers
	}
	for i := range list {
		r.answers = append(r.answers, uint32(dictTestDigest(expected(dictTestVariants(list, i)...))))
	}
	r.groups = dictTestGroupDigests(len(list), 2, func(i int) string {
		return fmt.Sprint(engine.Lookup([]byte(list[i]))) + expected(list[i])[0]
	})
	r.long = []dictTestLong{{5000, 64, dictTestDigest(expected(dictTestLongText(list, 5000, 64)))}}
	recordEdit(r)
	os.Exit(m.Run())
}

// recordEdit puts "him" in the place of "hers". A repeat never matches, so one keeps the removed number.
func recordEdit(r *dictTestRecording) {
	r.added, r.removed, r.editTexts = []string{"him"}, []string{"hers"}, []string{"him", "hers", "she"}
	engine, err := automaton.New([]string{"he", "she", "his", "he", "him"}, engineOptions)
	if err != nil {
		panic(err)
	}
	for i := range r.editTexts {
		var answers []string
		for _, text := range dictTestVariants(r.editTexts, i) {
			// An edited matcher has neither Scan, Which nor ReplaceWriter.
			all := dictTestExpected(engine, []byte(text))
			answers = slices.Concat(answers, all[:1], all[2:3], all[4:len(all)-1])
		}
		r.editAnswers = append(r.editAnswers, uint32(dictTestDigest(answers)))
	}
}

// load sets the stand-ins for a list, and returns its engine.
func load(list []string, rules automaton.Options, filter bool) *automaton.Matcher {
	engine, err := automaton.New(list, rules)
	if err != nil {
		panic(err)
	}
	patterns, patternCount, hasEdit, bytesPerLetter, regexps = list, len(list), true, 1, false
	foldsASCII, unfoldedBits = rules.Fold != automaton.FoldNone, 0x20202020
	hasNumbers, searches, streams, hasAll, hasWhich, hasMask, hasCount, hasFind, hasContains = true, true, true, true, true, true, true, true, true
	hasLookup, hasPrefix, hasSuffix, wantsEvery, numbered, overflows = true, true, true, true, true, true
	wholeWords, hasErrors = rules.Words, rules.Distance > 0
	prefersFirst, prefersEarliest, merges = rules.Match == automaton.First, rules.Match == automaton.Earliest, rules.Match == automaton.Merged
	selects = rules.Match != automaton.Overlapping
	picks = selects
	hasReplace, queued = selects, selects && (!prefersEarliest || hasErrors)

	dict := engine.Dictionary()
	byChars, aligns, hasLoose, hasMachine = dict.Chars, hasErrors, hasErrors, !hasErrors
	filtered, inLanes = filter && hasMachine, !filter && !byChars
	loadLetters(dict)
	loadFilter()
	if hasMachine {
		loadMachine(dict, engine.Machine().Complete())
	} else {
		loadTerms(dict, rules.Metric)
	}
	return engine
}

var wordChanges = alphabet.WordRules{}.Changes()

func loadLetters(dict *alphabet.Dictionary) {
	byteClasses, wordBytes, wordRuns = nil, nil, nil
	var words alphabet.WordRules
	for letter := range rune(256) {
		byteClasses, wordBytes = append(byteClasses, int(dict.Symbol(letter))), append(wordBytes, int(words.Role(letter)))
	}
	last := dict.Runs[len(dict.Runs)-1]
	classIndex, classBlocks, classLimit, lastClass = nil, nil, last.Lo, int(last.Symbol)
	for letter := range classLimit {
		if classBlocks = append(classBlocks, int(dict.Symbol(letter))); letter%64 == 0 {
			classIndex = append(classIndex, int(letter/64))
		}
	}
	for _, letter := range wordChanges {
		wordRuns = append(wordRuns, int(letter)<<2|int(words.Role(letter)))
	}
	wordRunCount = len(wordRuns)
}

func loadMachine(dict *alphabet.Dictionary, d *fsm.DFA) {
	order := make([]int, d.Len())
	for state := range order {
		order[state] = state
	}
	slices.SortStableFunc(order, func(a, b int) int { return int(min(d.Output[a], 1) - min(d.Output[b], 1)) })
	firstAccepting, longestWord = slices.IndexFunc(order, func(state int) bool { return d.Output[state] != 0 }), dict.Longest
	acceptingBias = uint64(0x8000 - firstAccepting)
	transitions, outputs, opens, numbers, lengths, links = make([]int, d.Len()*d.Symbols), nil, nil, nil, nil, nil
	for number, state := range order {
		for symbol, target := range d.Row(fsm.State(state)) {
			transitions[symbol*d.Len()+number] = slices.Index(order, int(target))
		}
		if opens = append(opens, int(d.Open[state])); number >= firstAccepting {
			outputs = append(outputs, int(d.Output[state]))
		}
	}
	for i := range byteClasses {
		byteClasses[i] *= d.Len()
	}
	for i := range classBlocks {
		classBlocks[i] *= d.Len()
	}
	lastClass *= d.Len()
	for _, node := range d.Nodes {
		numbers, lengths, links = append(numbers, int(node.Value)), append(lengths, len(dict.Words[node.Value])), append(links, int(node.Next))
	}
}

func loadTerms(dict *alphabet.Dictionary, metric automaton.Metric) {
	banded, swaps = true, metric == automaton.Damerau
	terms, termStarts, loose = nil, []int{0}, nil
	for i, word := range dict.Words {
		for _, term := range word {
			terms = append(terms, int(term))
		}
		if termStarts = append(termStarts, len(terms)); word != nil {
			loose = append(loose, i)
		}
	}
	looseCount = len(loose)
}

// loadFilter makes one that passes the starts at an h or an s.
func loadFilter() {
	sampled, byPairs, pairMask, grams = true, true, 0xFF, make([]uint32, 256)
	for _, letter := range "hHsS" {
		grams[letter] = 1
	}
	blockStarts, blockBytes, shortestPrefix, followCost, confirmCost = 16, 20, 1, 14, 3
	bloomShift, bloom = 52, []uint64{1<<64 - 1}
}

func TestEachRule(t *testing.T) {
	defer load(patterns, engineOptions, false)
	random := rand.New(rand.NewPCG(1, 2))
	spell := func(letters []string, length int) string {
		var text strings.Builder
		for range length {
			text.WriteString(letters[random.IntN(len(letters))])
		}
		return text.String()
	}
	for turn := range 120 {
		rules := automaton.Options{Match: automaton.Kind(turn % 5), Fold: automaton.Fold(turn % 3), Words: turn%4 == 0}
		if turn%7 == 0 {
			rules.Distance, rules.Metric = dictDistance, automaton.Metric(turn%2*int(automaton.Damerau))
		}
		list := make([]string, 1+random.IntN(6))
		for i := range list {
			list[i] = "h" + spell([]string{"h", "e", " "}, rules.Distance+random.IntN(4))
		}
		engine := load(list, rules, turn%8 < 4)
		for _, length := range []int{0, 1, 2, 3, 4, 30, 1500} {
			text := spell([]string{"h", "h", "H", "e", " ", "é", "\u0301"}[:5+turn%3], length)
			if got, want := dictTestAnswers(t, text), dictTestExpected(engine, []byte(text)); !slices.Equal(got, want) {
				t.Fatalf("%q with %+v on %q:\ngot  %.200q\nwant %.200q", list, rules, text, got, want)
			}
		}
	}
}

func TestStandInsForBuiltins(t *testing.T) {
	if dictLesser(1, 2) != 1 || dictLesser(2, 1) != 1 || dictGreater(1, 2) != 2 || dictGreater(2, 1) != 2 {
		t.Error("they differ from min and max")
	}
}
