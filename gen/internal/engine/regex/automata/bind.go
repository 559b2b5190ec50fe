package automata

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/gen/internal/byteset"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/setting"
)

const (
	// An alphabet gets a direct table for two-byte letters if more than fewLetters of them need a
	// symbol other than the first.
	fewLetters = 16

	endOfTwoBytes = 0x800
)

// A layout builds the tables of some automata in the binder's settings.
type layout struct {
	*setting.Binder
	shared map[string]int // where equal entries were put before
	sets   *byteset.Table
}

// Sets adds to a table the byte sets that a search with a can skip, and returns their numbers.
func (a *Automaton) Sets(sets *byteset.Table, ranges bool) (nonStarts int, loops []int) {
	if ranges && !a.table.anchored() {
		nonStarts = sets.Number(a.table.startBytes().Complement())
	}
	for _, set := range a.table.loops {
		loops = append(loops, sets.Number(set))
	}
	return nonStarts, loops
}

// Bind gives the settings of the template's package automata that depend on the list. Ranges says whether a search can have several starts.
func Bind(b *setting.Binder, list []*Automaton, sets *byteset.Table, ranges bool) {
	l, s := &layout{b, map[string]int{}, sets}, &b.Automata
	for _, a := range list {
		l.addSymbols(a.table.symbols)
		l.addTable(a, ranges)
		l.addBitSets(a.bitSets)
		if add(&s.ProgramStarts, len(s.NextSteps)); a.program != nil {
			s.NextSteps, s.StepOperations = append(s.NextSteps, a.program.nexts...), append(s.StepOperations, a.program.operations...)
			s.MostSteps = max(s.MostSteps, len(a.program.nexts))
		}
	}
	add(&s.ProgramStarts, len(s.NextSteps))
	add(&s.JumpStarts, len(s.JumpSources))
	l.addJump(jump{}) // so that no table is empty
	s.ByteSides = pack.Values(256, func(b int) int { return int(expression.SideOf(rune(b))) })
	for _, column := range []*[]int{
		&s.AutomatonPatterns, &s.TableBases, &s.StateCounts, &s.LoopCounts, &s.SureLengths, &s.NonStartSets, &s.StartKinds, &s.WastefulTables,
		&s.SymbolCounts, &s.SymbolBases, &s.RangeBases, &s.RangeCounts, &s.TwoByteBases, &s.SetBases, &s.SetSizes, &s.JumpBases,
	} {
		b.Column(column, *column).Formula = true
	}
	for _, column := range []*[]int{&s.ByteSides, &s.AlphabetSymbols, &s.AlphabetRanges, &s.TwoByteSlots, &s.JumpStarts, &s.JumpWords, &s.JumpContexts, &s.ProgramStarts, &s.NextSteps, &s.StepOperations} {
		b.Column(column, *column)
	}
	b.Column(&s.TableCells, s.TableCells)
	for _, words := range []*[]uint64{&s.PositionSets, &s.JumpSources, &s.JumpTargets} {
		b.Words(words, *words)
	}
	some := func(test func(*Automaton) bool) bool { return slices.ContainsFunc(list, test) }
	b.Flag(&s.Ranges, ranges && some(func(a *Automaton) bool { return !a.table.anchored() }))
	b.Flag(&s.Anchors, some(func(a *Automaton) bool { return a.table.anchored() }))
	b.Flag(&s.Asserts, some(func(a *Automaton) bool { return a.table.assertions != 0 }))
	b.Flag(&s.HasGroups, some(func(a *Automaton) bool { return len(a.Patterns) > 1 }))
	b.Flag(&s.HasLoops, some(func(a *Automaton) bool { return len(a.table.loops) > 0 }))
	b.Flag(&s.HasRelaxed, some(func(a *Automaton) bool { return a.sure != 0 }))
	b.Flag(&s.HasBitSets, len(s.PositionSets) > 0)
	b.Flag(&s.HasTwoBytes, len(s.TwoByteSlots) > 0)
	b.Flag(&s.HasRanges, slices.ContainsFunc(s.RangeCounts, func(count int) bool { return count > 1 }))
	b.Flag(&s.Wasteful, s.MostStates > 0)
	b.Int(&s.MostStates, s.MostStates)
	b.Flag(&s.Ordered, s.MostSteps > 0)
	b.Int(&s.MostSteps, s.MostSteps)
	b.Int(&s.Count, len(list))
	b.Int(&s.MostWords, s.MostWords)
}

func add(column *[]int, value int) { *column = append(*column, value) }

// place returns the offset of entries in a column. It appends them unless equal entries were placed
// there before.
func place[T int | uint64](l *layout, column *[]T, entries []T) int {
	key := fmt.Sprintf("%p%v", column, entries)
	if _, known := l.shared[key]; !known {
		l.shared[key], *column = len(*column), append(*column, entries...)
	}
	return l.shared[key]
}

// The kinds of start, as the template has them.
const (
	commonStarts = iota
	rareStarts
	textStart
)

func (l *layout) addTable(a *Automaton, ranges bool) {
	s, t := &l.Automata, a.table
	nonStarts, loops := a.Sets(l.sets, ranges)
	slices.Reverse(loops)
	cells := slices.Concat(loops, t.starts[:])
	header := len(cells)
	for symbol := range t.Size + 1 {
		for _, row := range t.rows {
			cells = append(cells, int(row[symbol]))
		}
	}
	for side := 0; side < int(expression.Sides) && len(a.Patterns) > 1; side++ {
		for _, w := range t.winners {
			cells = append(cells, a.Patterns[max(w[side]-1, 0)])
		}
	}
	add(&s.TableBases, place(l, &s.TableCells, cells)+header)
	add(&s.StateCounts, len(t.rows))
	add(&s.LoopCounts, len(loops))
	add(&s.SureLengths, a.sure)
	add(&s.NonStartSets, nonStarts)
	if len(a.Patterns) == 1 {
		add(&s.AutomatonPatterns, a.Patterns[0])
	} else {
		add(&s.AutomatonPatterns, len(l.List.Patterns))
	}
	switch {
	case t.anchored():
		add(&s.StartKinds, textStart)
	case t.startBytes().Share() < sparseShare:
		add(&s.StartKinds, rareStarts)
	default:
		add(&s.StartKinds, commonStarts)
	}
	add(&s.WastefulTables, 0)
	if ranges && a.bitSets == nil && !t.anchored() && t.wasteful() {
		s.WastefulTables[len(s.WastefulTables)-1] = 1
		s.MostStates, s.Depth = max(s.MostStates, len(t.rows)), max(s.Depth, t.depth())
	}
}

func (l *layout) addBitSets(b *bitSets) {
	s := &l.Automata
	if add(&s.JumpBases, len(s.JumpStarts)); b == nil {
		add(&s.SetBases, 0)
		add(&s.SetSizes, 0)
		return
	}
	add(&s.SetBases, place(l, &s.PositionSets, slices.Concat(b.shifts, b.loops, slices.Concat(b.masks...))))
	add(&s.SetSizes, len(b.shifts))
	s.MostWords = max(s.MostWords, len(b.shifts))
	for _, jumps := range b.jumps {
		add(&s.JumpStarts, len(s.JumpSources))
		for _, j := range jumps {
			l.addJump(j)
		}
	}
}

func (l *layout) addJump(j jump) {
	s := &l.Automata
	s.JumpSources, s.JumpTargets = append(s.JumpSources, j.from), append(s.JumpTargets, j.to)
	add(&s.JumpWords, j.word)
	add(&s.JumpContexts, int(j.contexts))
}

// addSymbols adds an alphabet. ASCII maps directly to symbols. Other letters map by ranges to
// slots, and the slots to symbols, so that expressions with the same Unicode class can share its
// ranges.
func (l *layout) addSymbols(a *symbols) {
	s := &l.Automata
	symbols := pack.Values(utf8.RuneSelf, func(letter int) int { return int(a.Symbol(rune(letter))) })
	var ranges []int
	slots, last := map[alphabet.Symbol]int{}, alphabet.Symbol(-1)
	for _, run := range a.Runs {
		if run.Hi < utf8.RuneSelf || run.Symbol == last {
			continue
		}
		if _, known := slots[run.Symbol]; !known {
			slots[run.Symbol], symbols = len(symbols)-utf8.RuneSelf, append(symbols, int(run.Symbol))
		}
		ranges, last = append(ranges, int(max(run.Lo, utf8.RuneSelf)), slots[run.Symbol]), run.Symbol
	}
	add(&s.SymbolCounts, a.Size)
	add(&s.SymbolBases, place(l, &s.AlphabetSymbols, symbols))
	add(&s.RangeBases, place(l, &s.AlphabetRanges, ranges))
	add(&s.RangeCounts, len(ranges)/2)
	twoBytes := pack.Values(endOfTwoBytes-utf8.RuneSelf, func(i int) int { return slots[a.Symbol(rune(utf8.RuneSelf+i))] })
	if told := slices.DeleteFunc(slices.Clone(twoBytes), func(slot int) bool { return slot == 0 }); len(told) > fewLetters {
		add(&s.TwoByteBases, 1+place(l, &s.TwoByteSlots, twoBytes))
	} else {
		add(&s.TwoByteBases, 0)
	}
}
