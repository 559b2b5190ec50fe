package regex

import (
	"slices"

	"github.com/dictgen/dictgen/gen/internal/byteset"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/automata"
	"github.com/dictgen/dictgen/gen/internal/setting"
)

// maxSeenWords bounds the set of words that a search has seen. Words past it share bits.
const maxSeenWords = 32

func (p *Program) automata() (list []*automata.Automaton) {
	for _, u := range p.units {
		list = append(list, u.Automaton)
	}
	if p.whole != nil {
		list = append(list, p.whole)
	}
	return list
}

// hasRanges reports whether an automaton is ever given several starts to try.
func (p *Program) hasRanges() bool {
	return p.whole != nil || p.options.Ruled || p.options.Streams || slices.ContainsFunc(p.units, func(u *unit) bool {
		return u.words() == nil || u.part.Lead.Far() || u.part.Lead.Most > 0 || u.long && (u.Wasteful() || !u.Exact())
	})
}

// skippedSets returns the sets of bytes that a search skips runs of, which kernels can serve.
func (p *Program) skippedSets() *byteset.Table {
	sets := &byteset.Table{}
	for _, u := range p.units {
		if u.part != nil && u.part.Words == nil {
			sets.Number(runSet(u))
		}
	}
	for _, a := range p.automata() {
		a.Sets(sets, p.hasRanges())
	}
	for _, u := range p.units {
		for i := 0; u.part != nil && i < len(u.part.Lead.Segments); i++ {
			sets.Number(u.part.Lead.Segments[i].Bytes)
		}
	}
	if p.options.Streams && len(p.Words) > 0 {
		sets.Number(p.wordBytes())
	}
	return sets
}

// wordBytes returns the bytes that the words have, in any case.
func (p *Program) wordBytes() (set byteset.Set) {
	for _, word := range p.Words {
		for _, letter := range word {
			for other, first := letter, true; first || other != letter; other, first = p.Fold.Next(other), false {
				for _, b := range []byte(string(other)) {
					set.Add(b)
				}
			}
		}
	}
	return set
}

// runSet returns the byte set with which the template looks for a unit's run. For a run of one
// byte, the template skips to it, so the set is the complement.
func runSet(u *unit) byteset.Set {
	set, length := u.part.Run()
	if length == 1 {
		return set.Complement()
	}
	return set
}

// bindTables gives all that depends on the program alone. It returns the longest lead that is within the horizon.
func (p *Program) bindTables(b *setting.Binder, sets *byteset.Table) (lookAhead int) {
	r := &b.Regex
	p.bindTriggers(b)
	p.bindGuards(b)
	p.bindScanners(b, sets)
	add(&r.LeadStarts, 0)
	for number, u := range p.units {
		r.LongCount += oneIf(u.long)
		add(&r.LeadLengths, 0)
		if u.part != nil {
			lead := u.part.Lead
			r.LeadLengths[number] = lead.Least
			for _, s := range slices.Backward(lead.Segments) {
				add(&r.SegmentSets, sets.Number(s.Bytes))
				add(&r.SegmentLengths, s.Chars)
			}
			if lead.Far() && u.part.Words != nil {
				add(&r.FarAutomata, number)
			} else if u.part.Words != nil {
				lookAhead = max(lookAhead, lead.Most)
			}
		}
		add(&r.LeadStarts, len(r.SegmentSets))
	}
	for _, column := range []*[]int{&r.LeadStarts, &r.LeadLengths, &r.SegmentSets, &r.SegmentLengths} {
		b.Column(column, *column).Formula = true
	}
	b.Column(&r.FarAutomata, r.FarAutomata)
	b.Int(&r.LongCount, r.LongCount)
	b.Int(&r.Whole, len(p.units))
	b.Int(&r.FirstWindow, tuning.firstWindow)
	b.Int(&b.Automata.Slack, tuning.slack)
	if p.options.Streams && len(p.Words) > 0 {
		b.Int(&r.WordBytes, sets.Number(p.wordBytes()))
	}
	b.Flag(&r.HasAutomata, len(p.units) > 0)
	b.Flag(&r.HasLeads, len(r.SegmentSets) > 0)
	b.Flag(&r.HasFar, len(r.FarAutomata) > 0)
	b.Flag(&r.HasLong, r.LongCount > 0)
	b.Flag(&r.HasWhole, p.whole != nil)
	automata.Bind(b, p.automata(), sets, p.hasRanges())
	b.Int(&b.Automata.Depth, min(b.Automata.Depth, max(tuning.slack, 0)))
	sets.Bind(b)
	return lookAhead
}

func add[T int | string](column *[]T, value T) { *column = append(*column, value) }

func (p *Program) wordNumber(word string) int {
	number, _ := slices.BinarySearch(p.Words, word)
	return number
}

// bindTriggers lists, for each word, the patterns that it is a match of and the automata that it calls for.
func (p *Program) bindTriggers(b *setting.Binder) {
	r := &b.Regex
	literals, triggered := make([][]wordMatch, len(p.Words)), make([][]int, len(p.Words))
	for _, l := range p.literals {
		literals[p.wordNumber(l.word)] = append(literals[p.wordNumber(l.word)], l)
	}
	for number, u := range p.units {
		for _, word := range u.words() {
			add(&triggered[p.wordNumber(word)], number)
		}
	}
	r.LiteralStarts, r.TriggerStarts = []int{0}, []int{0}
	for word := range p.Words {
		for _, l := range literals[word] {
			add(&r.LiteralPatterns, l.pattern)
			add(&r.LiteralSpellings, l.spelling)
		}
		r.TriggerAutomata = append(r.TriggerAutomata, triggered[word]...)
		add(&r.LiteralStarts, len(r.LiteralPatterns))
		add(&r.TriggerStarts, len(r.TriggerAutomata))
	}
	for _, column := range []*[]int{&r.LiteralStarts, &r.LiteralPatterns, &r.TriggerStarts, &r.TriggerAutomata} {
		b.Column(column, *column).Formula = true
	}
	b.Texts(&r.LiteralSpellings, r.LiteralSpellings)
	b.Flag(&r.FindsWords, len(p.Words) > 0)
	b.Flag(&r.HasLiterals, len(p.literals) > 0)
	b.Flag(&r.HasTriggers, len(r.TriggerAutomata) > 0)
	b.Flag(&r.HasSpellings, slices.ContainsFunc(p.literals, func(l wordMatch) bool { return l.spelling != "" }))
	b.Int(&r.Hits, tuning.hits+mostPrefixes(p.Words))
}

// mostPrefixes returns the most of some sorted words that can start at one offset.
func mostPrefixes(words []string) (most int) {
	var open []string
	for _, word := range words {
		open = append(slices.DeleteFunc(open, func(prefix string) bool { return len(prefix) > len(word) || word[:len(prefix)] != prefix }), word)
		most = max(most, len(open))
	}
	return most
}

func (p *Program) bindGuards(b *setting.Binder) {
	r := &b.Regex
	size := min((len(p.Words)+63)/64, maxSeenWords)
	r.GuardStarts = []int{0}
	for _, u := range p.units {
		for _, words := range u.guards {
			for i, word := range words {
				add(&r.GuardWords, p.wordNumber(word)%(64*size)<<1|oneIf(i == len(words)-1))
			}
		}
		add(&r.GuardStarts, len(r.GuardWords))
	}
	b.Column(&r.GuardStarts, r.GuardStarts)
	b.Column(&r.GuardWords, r.GuardWords)
	b.Int(&r.SeenWords, size)
	b.Flag(&r.HasGuards, len(r.GuardWords) > 0)
}

func (p *Program) bindScanners(b *setting.Binder, sets *byteset.Table) {
	r := &b.Regex
	for number, u := range p.units {
		if u.words() != nil {
			continue
		}
		set, length := 0, 0
		if add(&r.ScannerAutomata, number); u.part != nil {
			_, length = u.part.Run()
			set = sets.Number(runSet(u))
		}
		add(&r.RunSets, set)
		add(&r.RunLengths, length)
	}
	for _, column := range []*[]int{&r.ScannerAutomata, &r.RunSets, &r.RunLengths} {
		b.Column(column, *column).Formula = true
	}
	b.Int(&r.ScannerCount, len(r.ScannerAutomata))
	b.Flag(&r.HasScanners, len(r.ScannerAutomata) > 0)
	b.Flag(&r.HasRuns, slices.ContainsFunc(r.RunLengths, func(length int) bool { return length > 0 }))
	b.Flag(&r.HasShortRuns, slices.Contains(r.RunLengths, 1))
	b.Flag(&r.HasLongRuns, slices.ContainsFunc(r.RunLengths, func(length int) bool { return length > 1 }))
}
