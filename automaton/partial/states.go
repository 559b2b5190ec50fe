package partial

import "regexp/syntax"

const (
	uncached  = 64  // states this near the end are not cached, since most threads die there
	maxStates = 512 // a cache with this many states is emptied
)

// A state is the instructions from which a thread at some offset gets to the end of the text.
type state struct {
	live   []uint32
	starts bool // the first instruction is among them
	before map[input]*state
}

// An input is a letter, and the assertions that hold just before it.
type input struct {
	letter rune
	holds  syntax.EmptyOp
}

// A stateCache interns states, so that their transitions can be reused. It pays for threads that
// never die, as in (?s).{64,}, which visit the same few states throughout a text.
type stateCache map[string]*state

// link records a transition, and returns the cached state that equals its target.
func (c stateCache) link(from *state, on input, to *state, size int) *state {
	if len(c) == maxStates {
		for _, old := range c {
			old.before = nil
		}
		clear(c)
	}
	key := make([]byte, size/8+1)
	for _, pc := range to.live {
		key[pc/8] |= 1 << (pc % 8)
	}
	if c[string(key)] == nil {
		c[string(key)] = to
	}
	if from.before == nil {
		from.before = map[input]*state{}
	}
	from.before[on] = c[string(key)]
	return from.before[on]
}
