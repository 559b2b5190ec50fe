package automata

import (
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/byteset"
)

// minLoopShare is the share of a text's bytes, in units of byteset.Whole, that a loop must accept
// to be worth skipping. Shorter runs are quicker to step through.
const minLoopShare = 925

// loopOf returns the bytes that a state can skip, and whether that is worthwhile.
//
// The bytes may lead to other states, as a space does in `.* x`, if all those states treat them alike.
// The state after a run of them then depends only on the last, which the template reads again.
func (t *table) loopOf(state int) (set byteset.Set, worthwhile bool) {
	states := []int{state}
	members, share := t.sharedSymbols(states)
	if share < byteset.Whole/2 {
		return set, false
	}
	for _, c := range t.rows[state] {
		if other := c.next(); other > doubtState && !slices.Contains(states, other) && t.winners[other] == t.winners[state] {
			if more, moreShare := t.sharedSymbols(append(states, other)); moreShare > share {
				states, members, share = append(states, other), more, moreShare
			}
		}
	}
	set = t.firstBytes(func(symbol alphabet.Symbol) bool { return !members[symbol] }).Complement()
	if set[utf8.RuneSelf/64]&set[utf8.RuneSelf/64+1] != 1<<64-1 { // so that a run ends between characters
		set[2], set[3] = 0, 0
	}
	return set, share >= minLoopShare
}

// sharedSymbols returns the symbols on which all the given states have the same cell and stay among
// themselves, and the share of text that those symbols have. Either all those cells accept, or none
// does.
func (t *table) sharedSymbols(states []int) (members []bool, share int64) {
	members = make([]bool, t.Size)
	accepts := t.winners[states[0]][0] != 0
	for symbol, c := range t.rows[states[0]][:t.Size] {
		differs := func(state int) bool { return t.rows[state][symbol] != c }
		if slices.Contains(states, c.next()) && c.accepts() == accepts && !slices.ContainsFunc(states, differs) {
			members[symbol], share = true, share+t.shares[symbol]
		}
	}
	return members, share
}
