package compile

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
)

// Tables are a program as the template reads it. The names are those of its stand-ins.
type Tables struct {
	Columns   map[string][]uint64
	Spellings []string // of each trigger; nil if none has one
	Flags     map[string]bool
	Numbers   map[string]int

	shared   map[string]int // where equal entries were put before
	byteSets []byteSet
}

// Tables lays p out.
func (p *Program) Tables() *Tables {
	t := &Tables{Columns: map[string][]uint64{}, shared: map[string]int{}, Numbers: map[string]int{"lookAhead": 0, "longCount": 0, "mostWords": 1}}
	t.Flags = map[string]bool{"findsWords": len(p.Words) > 0, "hasAutomata": len(p.machines) > 0, "hasLiterals": false, "asserts": false, "hasLeads": false}
	numbers := map[*machine]int{}
	for i, m := range p.machines {
		numbers[m] = i + 1
		t.addMachine(m)
		t.addClue(i, m)
	}
	t.add("triggerStarts", 0)
	for _, word := range p.Words {
		for _, trigger := range p.triggers[word] {
			t.add("triggerPatterns", trigger.pattern)
			t.add("triggerAutomata", numbers[trigger.machine])
			t.Spellings = append(t.Spellings, trigger.spelling)
			t.Flags["hasLiterals"] = t.Flags["hasLiterals"] || trigger.machine == nil
		}
		t.add("triggerStarts", len(t.Spellings))
	}
	if slices.Max(append(t.Spellings, "")) == "" {
		t.Spellings = nil
	}
	t.finish()
	return t
}

func (t *Tables) finish() {
	t.add("jumpStarts", len(t.Columns["jumpSources"]))
	t.addJump(jump{}) // so that no table is empty
	// Eight sets share each byte of a table.
	flags := make([]uint64, (len(t.byteSets)+7)/8*256)
	for i, set := range t.byteSets {
		for b := range 256 {
			if set.has(b) {
				flags[i/8*256+b] |= 1 << (i % 8)
			}
		}
	}
	t.Columns["byteSets"] = flags
	for b := range rune(256) {
		t.add("byteSides", int(expression.SideOf(b)))
	}
	t.Numbers["runCount"], t.Numbers["farCount"] = len(t.Columns["runAutomata"]), len(t.Columns["farAutomata"])
	t.Flags["hasRuns"], t.Flags["hasFar"], t.Flags["hasLong"] = t.Numbers["runCount"] > 0, t.Numbers["farCount"] > 0, t.Numbers["longCount"] > 0
	t.Flags["determinized"], t.Flags["onBitSets"] = t.Columns["tableCells"] != nil, t.Columns["positionSets"] != nil
	t.Flags["hasSpellings"] = t.Spellings != nil
}

func (t *Tables) add(column string, value int) {
	t.Columns[column] = append(t.Columns[column], uint64(value))
}

// place returns where some entries start in a column, which gets them unless it has them already.
func (t *Tables) place(column string, entries []uint64) int {
	key := fmt.Sprint(column, entries)
	if _, known := t.shared[key]; !known {
		t.shared[key], t.Columns[column] = len(t.Columns[column]), append(t.Columns[column], entries...)
	}
	return t.shared[key]
}

func (t *Tables) byteSet(set byteSet) int {
	key := fmt.Sprint(set)
	if _, known := t.shared[key]; !known {
		t.shared[key], t.byteSets = len(t.byteSets), append(t.byteSets, set)
	}
	return t.shared[key]
}

func (t *Tables) addClue(number int, m *machine) {
	t.add("leads", m.lead.most)
	t.add("trimmedLeads", min(m.lead.trimmed, m.lead.most))
	t.add("leadSets", t.byteSet(m.lead.bytes))
	t.Flags["hasLeads"] = t.Flags["hasLeads"] || m.lead.most > 0
	if m.lead.most > horizon {
		t.add("farAutomata", number)
	} else {
		t.Numbers["lookAhead"] = max(t.Numbers["lookAhead"], m.lead.most)
	}
	if m.clue.words == nil {
		t.add("runAutomata", number)
		t.add("runSets", t.byteSet(m.run.bytes))
		t.add("runLengths", m.run.least)
	}
}

func (t *Tables) addMachine(m *machine) {
	t.add("automatonPatterns", m.pattern)
	t.add("symbolCounts", m.Size)
	t.addSymbols(m.Alphabet)
	t.add("jumpBases", len(t.Columns["jumpStarts"]))
	t.Flags["asserts"] = t.Flags["asserts"] || m.asserts()
	if m.long {
		t.Numbers["longCount"]++
	}
	if m.edges == nil {
		t.add("bases", t.place("tableCells", m.cells))
		t.add("setSizes", 0)
		return
	}
	t.add("bases", t.place("positionSets", slices.Concat(m.edges.shifts, m.edges.loops, slices.Concat(m.masks...))))
	t.add("setSizes", len(m.edges.shifts))
	t.Numbers["mostWords"] = max(t.Numbers["mostWords"], len(m.edges.shifts))
	for _, jumps := range m.edges.jumps {
		t.add("jumpStarts", len(t.Columns["jumpSources"]))
		for _, j := range jumps {
			t.addJump(j)
		}
	}
}

func (t *Tables) addJump(j jump) {
	t.Columns["jumpSources"], t.Columns["jumpTargets"] = append(t.Columns["jumpSources"], j.from), append(t.Columns["jumpTargets"], j.to)
	t.add("jumpWords", j.word)
	t.add("jumpContexts", int(j.contexts))
}

// addSymbols maps ASCII directly. Other letters go by ranges to a few more entries, so that expressions with one Unicode class share its ranges.
func (t *Tables) addSymbols(a *alphabet.Alphabet) {
	var symbols, ranges []uint64
	for letter := range rune(utf8.RuneSelf) {
		symbols = append(symbols, uint64(a.Symbol(letter)))
	}
	entries, last := map[alphabet.Symbol]int{}, alphabet.Symbol(-1)
	for _, run := range a.Runs {
		if run.Hi < utf8.RuneSelf || run.Symbol == last {
			continue
		}
		if _, known := entries[run.Symbol]; !known {
			entries[run.Symbol], symbols = len(symbols), append(symbols, uint64(run.Symbol))
		}
		ranges, last = append(ranges, uint64(max(run.Lo, utf8.RuneSelf)), uint64(entries[run.Symbol])), run.Symbol
	}
	t.add("symbolBases", t.place("symbols", symbols))
	t.add("rangeBases", t.place("ranges", ranges))
	t.add("rangeCounts", len(ranges)/2)
}
