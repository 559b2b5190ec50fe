package emit

import (
	"strings"

	"github.com/dictgen/dictgen/gen/spec"
)

// regexpColumns are the stand-ins for tables, in the order that they are written, with their docs.
var regexpColumns = [][2]string{
	{"triggerStarts", "gives where the triggers of each word of the screen begin."},
	{"triggerPatterns", "gives the pattern of each trigger."},
	{"triggerAutomata", "gives one more than the automaton that each trigger calls for, or 0 if its word is a match."},
	{"runAutomata", "gives the automata whose clue is a run of bytes."},
	{"runSets", "gives the set that the bytes of each run are from."},
	{"runLengths", "gives the fewest bytes in each run."},
	{"farAutomata", "gives the automata whose matches may start far before their clues."},
	{"leads", "gives, for each automaton, the most bytes of a match that come before its clue."},
	{"trimmedLeads", "gives the most bytes that come before each clue in a match without its optional start."},
	{"leadSets", "gives the set that the bytes before each clue are from."},
	{"byteSets", "has a row of 256 bytes for each eight sets, with a bit for each set."},
	{"byteSides", "gives what an assertion sees in each byte."},
	{"automatonPatterns", "gives the pattern of each automaton."},
	{"symbolCounts", "gives the size of each automaton's alphabet."},
	{"symbolBases", "gives where the symbols of each automaton begin."},
	{"symbols", "gives, for each alphabet, the symbols of ASCII and then those of its ranges."},
	{"rangeBases", "gives where the ranges of each automaton begin."},
	{"rangeCounts", "gives how many ranges each automaton has."},
	{"ranges", "gives, in pairs, the first letter of each range outside ASCII and the place of its symbol."},
	{"bases", "gives where the table or the sets of each automaton begin."},
	{"tableCells", "holds the tables of the deterministic automata."},
	{"setSizes", "gives the words in each automaton's sets of positions, or 0 if it has a table."},
	{"positionSets", "holds the sets of the automata that run on bit sets."},
	{"jumpBases", "gives the place of each automaton's first word of positions among all such words."},
	{"jumpStarts", "gives where the jumps from each word of positions begin."},
	{"jumpSources", "gives the positions that each jump leads from."},
	{"jumpWords", "gives the word that each jump leads to."},
	{"jumpTargets", "gives the positions in that word."},
	{"jumpContexts", "has a bit for each pair of sides between which a jump is taken."},
}

func (e *emitter) bindRegexps() {
	if e.Bools(map[string]bool{"regexps": e.Regexps != nil}); e.Regexps == nil {
		return
	}
	e.layer = []string{"hunt.go", "hunt_try.go", "hunt_run.go"}
	t := e.Regexps.Tables()
	locates := e.Methods.Has(selecting | spec.Lookup | spec.Prefix)
	if e.Screen != nil && e.Screen.Acyclic == nil { // it finds words in order of their ends
		_, longest := e.Screen.Spans()
		t.Numbers["lookAhead"] += longest
	}
	if !locates {
		t.Numbers["lookAhead"] = 0
	}
	e.Bools(t.Flags)
	e.Ints(t.Numbers)
	e.Ints(map[string]int{"longSlots": t.Numbers["longCount"]})
	e.Bools(map[string]bool{
		"locates": locates, "isWhole": e.Methods.Has(spec.Lookup),
		"detects": e.Methods.Has(spec.Contains | spec.Which), "gathers": e.Methods.Has(spec.Which),
	})
	for _, column := range regexpColumns {
		name, add := column[0], e.tables.Column
		if name == "positionSets" || name == "jumpSources" || name == "jumpTargets" {
			add = e.tables.Words
		}
		if values := t.Columns[name]; len(values) > 0 {
			e.Apply(name, add(strings.ToUpper(name[:1])+name[1:], column[1], values).At)
		}
	}
	if t.Spellings != nil {
		e.Apply("spellings", e.tables.Texts("Spellings", "gives how each trigger's word must be written to be a match, if its case matters.", t.Spellings).At)
	}
}
