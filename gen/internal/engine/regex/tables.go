package regex

import (
	"github.com/dictgen/dictgen/gen/internal/byteset"

	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/setting"
)

// A layout builds the tables of a program in the binder's settings, and then gives them.
type layout struct {
	*setting.Binder
	shared map[string]int // where equal entries were put before
	sets   byteset.Table
}

// bindTables gives all that depends on the program alone. It returns the longest prefix that is within the horizon.
func (p *Program) bindTables(b *setting.Binder) (lookAhead int) {
	t, r := &layout{Binder: b, shared: map[string]int{}}, &b.Regex
	numbers := map[*machine]int{}
	for i, m := range p.machines {
		numbers[m] = i + 1
		t.addMachine(m)
		t.addRequired(i, m)
	}
	add(&r.TriggerStarts, 0)
	for _, word := range p.Words {
		for _, trigger := range p.triggers[word] {
			add(&r.TriggerPatterns, trigger.pattern)
			add(&r.TriggerAutomata, numbers[trigger.machine])
			add(&r.TriggerSpellings, trigger.spelling)
		}
		add(&r.TriggerStarts, len(r.TriggerPatterns))
	}
	t.finish()
	t.give()
	return r.LookAhead
}

func (t *layout) finish() {
	r := &t.Regex
	add(&r.JumpStarts, len(r.JumpSources))
	t.addJump(jump{}) // so that no table is empty
	t.sets.Bind(t.Binder)
	r.ByteSides = pack.Values(256, func(b int) int { return int(expression.SideOf(rune(b))) })
}

func (t *layout) give() {
	r := &t.Regex
	for _, column := range []*[]int{
		&r.TriggerStarts, &r.TriggerPatterns, &r.TriggerAutomata, &r.RunAutomata, &r.RunSets, &r.RunLengths, &r.FarAutomata,
		&r.PrefixLengths, &r.TrimmedLengths, &r.PrefixSets, &r.ByteSides, &r.AutomatonPatterns, &r.SymbolCounts,
		&r.SymbolBases, &r.AlphabetSymbols, &r.RangeBases, &r.RangeCounts, &r.AlphabetRanges, &r.AutomatonBases, &r.TableCells,
		&r.SetSizes, &r.JumpBases, &r.JumpStarts, &r.JumpWords, &r.JumpContexts,
	} {
		t.Column(column, *column)
	}
	for _, words := range []*[]uint64{&r.PositionSets, &r.JumpSources, &r.JumpTargets} {
		t.Words(words, *words)
	}
	t.Texts(&r.TriggerSpellings, r.TriggerSpellings)
	t.Int(&r.LongCount, r.LongCount)
	t.Int(&r.MostWords, max(1, r.MostWords))
	t.Flag(&r.Asserts, r.Asserts)
	t.Flag(&r.HasPrefixes, r.HasPrefixes)
	t.Flag(&r.FindsWords, len(r.TriggerPatterns) > 0)
	t.Flag(&r.HasLiterals, slices.Contains(r.TriggerAutomata, 0))
	t.Flag(&r.HasSpellings, slices.ContainsFunc(r.TriggerSpellings, func(s string) bool { return s != "" }))
	t.Flag(&r.HasRuns, len(r.RunAutomata) > 0)
	t.Flag(&r.HasFar, len(r.FarAutomata) > 0)
	t.Flag(&r.HasAutomata, len(r.AutomatonPatterns) > 0)
	t.Flag(&r.HasTables, len(r.TableCells) > 0)
	t.Flag(&r.HasBitSets, len(r.PositionSets) > 0)
	t.Flag(&r.HasLong, r.LongCount > 0)
}

func add[T int | string](column *[]T, value T) { *column = append(*column, value) }

// place returns where some entries start in a column, which gets them unless it has them already.
func place[T int | uint64](t *layout, column *[]T, entries []T) int {
	key := fmt.Sprintf("%p%v", column, entries)
	if _, known := t.shared[key]; !known {
		t.shared[key], *column = len(*column), append(*column, entries...)
	}
	return t.shared[key]
}

func (t *layout) addRequired(number int, m *machine) {
	add(&t.Regex.PrefixLengths, m.prefix.most)
	add(&t.Regex.TrimmedLengths, min(m.prefix.trimmed, m.prefix.most))
	add(&t.Regex.PrefixSets, t.sets.Number(m.prefix.bytes))
	t.Regex.HasPrefixes = t.Regex.HasPrefixes || m.prefix.most > 0
	if m.prefix.most > horizon {
		add(&t.Regex.FarAutomata, number)
	} else {
		t.Regex.LookAhead = max(t.Regex.LookAhead, m.prefix.most)
	}
	if m.required.words == nil {
		add(&t.Regex.RunAutomata, number)
		add(&t.Regex.RunSets, t.sets.Number(m.run.bytes))
		add(&t.Regex.RunLengths, m.run.least)
	}
}

func (t *layout) addMachine(m *machine) {
	add(&t.Regex.AutomatonPatterns, m.pattern)
	add(&t.Regex.SymbolCounts, m.Size)
	t.addSymbols(m.Alphabet)
	add(&t.Regex.JumpBases, len(t.Regex.JumpStarts))
	t.Regex.Asserts = t.Regex.Asserts || m.asserts()
	if m.long {
		t.Regex.LongCount++
	}
	if m.edges == nil {
		add(&t.Regex.AutomatonBases, place(t, &t.Regex.TableCells, pack.Ints(m.cells)))
		add(&t.Regex.SetSizes, 0)
		return
	}
	add(&t.Regex.AutomatonBases, place(t, &t.Regex.PositionSets, slices.Concat(m.edges.shifts, m.edges.loops, slices.Concat(m.masks...))))
	add(&t.Regex.SetSizes, len(m.edges.shifts))
	t.Regex.MostWords = max(t.Regex.MostWords, len(m.edges.shifts))
	for _, jumps := range m.edges.jumps {
		add(&t.Regex.JumpStarts, len(t.Regex.JumpSources))
		for _, j := range jumps {
			t.addJump(j)
		}
	}
}

func (t *layout) addJump(j jump) {
	t.Regex.JumpSources, t.Regex.JumpTargets = append(t.Regex.JumpSources, j.from), append(t.Regex.JumpTargets, j.to)
	add(&t.Regex.JumpWords, j.word)
	add(&t.Regex.JumpContexts, int(j.contexts))
}

// addSymbols maps ASCII directly. Other letters go by ranges to a few more entries, so that expressions with one Unicode class share its ranges.
func (t *layout) addSymbols(a *alphabet.Alphabet) {
	var symbols, ranges []int
	for letter := range rune(utf8.RuneSelf) {
		symbols = append(symbols, int(a.Symbol(letter)))
	}
	entries, last := map[alphabet.Symbol]int{}, alphabet.Symbol(-1)
	for _, run := range a.Runs {
		if run.Hi < utf8.RuneSelf || run.Symbol == last {
			continue
		}
		if _, known := entries[run.Symbol]; !known {
			entries[run.Symbol], symbols = len(symbols), append(symbols, int(run.Symbol))
		}
		ranges, last = append(ranges, int(max(run.Lo, utf8.RuneSelf)), entries[run.Symbol]), run.Symbol
	}
	add(&t.Regex.SymbolBases, place(t, &t.Regex.AlphabetSymbols, symbols))
	add(&t.Regex.RangeBases, place(t, &t.Regex.AlphabetRanges, ranges))
	add(&t.Regex.RangeCounts, len(ranges)/2)
}
