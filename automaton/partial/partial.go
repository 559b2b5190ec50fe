// Package partial finds the open starts of an expression in an unfinished text: the offsets at
// which more text could still make a match, or change one. Package regexp cannot report that, so
// this package steps through the same compiled program.
//
// It serves the generic engine's streams, and is not API.
package partial

import (
	"regexp/syntax"
	"unicode/utf8"
)

// A Program is one expression. It is safe for concurrent use.
type Program struct {
	*syntax.Prog
	rules   Rules
	sources [][]uint32 // the instructions that lead to each
	waiting []uint32   // the instructions at which a thread needs more text
}

// Rules say when a span is settled.
type Rules struct {
	InOrder  bool // a match stops the threads of lower priority, as in package regexp
	EndWaits bool // a span is open until the character after it has come
}

// New compiles an expression that is known to parse.
func New(source string, rules Rules) *Program {
	tree, _ := syntax.Parse(source, syntax.Perl)
	prog, _ := syntax.Compile(tree.Simplify())
	p := &Program{Prog: prog, rules: rules, sources: make([][]uint32, len(prog.Inst))}
	for i := range prog.Inst {
		pc, inst := uint32(i), &prog.Inst[i]
		if p.waits(inst) {
			p.waiting = append(p.waiting, pc)
		}
		if inst.Op != syntax.InstMatch && inst.Op != syntax.InstFail {
			p.sources[inst.Out] = append(p.sources[inst.Out], pc)
		}
		if forks(inst) {
			p.sources[inst.Arg] = append(p.sources[inst.Arg], pc)
		}
	}
	return p
}

// Anchored reports whether a match can start only where the text does.
func (p *Program) Anchored() bool { return p.StartCond()&syntax.EmptyBeginText != 0 }

func (p *Program) waits(inst *syntax.Inst) bool {
	return reads(inst) || inst.Op == syntax.InstEmptyWidth || inst.Op == syntax.InstMatch && p.rules.EndWaits
}

func forks(inst *syntax.Inst) bool {
	return inst.Op == syntax.InstAlt || inst.Op == syntax.InstAltMatch
}

func reads(inst *syntax.Inst) bool {
	switch inst.Op {
	case syntax.InstRune, syntax.InstRune1, syntax.InstRuneAny, syntax.InstRuneAnyNotNL:
		return true
	}
	return false
}

// refuses reports whether an instruction asserts something that does not hold.
func refuses(inst *syntax.Inst, holds syntax.EmptyOp) bool {
	return inst.Op == syntax.InstEmptyWidth && syntax.EmptyOp(inst.Arg)&^holds != 0
}

// assertionsAt returns the assertions that hold at an offset, which must be before the end of text.
func assertionsAt(text []byte, at int) syntax.EmptyOp {
	before := rune(-1)
	if at > 0 {
		before = rune(text[at-1]) // assertions tell only ASCII characters apart
	}
	return syntax.EmptyOpContext(before, rune(text[at]))
}

// An Ending records which starts of one expression are open at the end of one text.
type Ending struct {
	program *Program
	text    []byte
	alive   []bool // by distance from the end, whether a thread that starts there gets to the end
	visited []int  // for each instruction, the latest step that came to it
	step    int
}

// Ending finds the starts from which a thread reaches the end of text. It runs the program
// backwards from every instruction that can wait for input, until no thread is left or it reaches
// from. Both from and the end of text must lie between characters.
func (p *Program) Ending(text []byte, from int) *Ending {
	e := &Ending{program: p, text: text, visited: make([]int, len(p.Inst)), step: 1}
	var waiting []uint32
	for _, pc := range p.waiting {
		waiting = e.addBackward(waiting, pc, 0)
	}
	known := stateCache{}
	for at, now := len(text), (&state{live: waiting}); at > from && len(now.live) > 0; {
		letter, width := utf8.DecodeLastRune(text[:at])
		at -= width
		on := input{letter, assertionsAt(text, at)}
		next := now.before[on]
		if next == nil {
			next = e.stepBack(now, on)
			if len(text)-at > uncached {
				next = known.link(now, on, next, len(p.Inst))
			}
		}
		if now = next; now.starts {
			e.alive = append(e.alive, make([]bool, len(text)-at+1-len(e.alive))...)
			e.alive[len(text)-at] = true
		}
	}
	return e
}

func (e *Ending) stepBack(from *state, on input) *state {
	e.step++
	live := make([]uint32, 0, len(from.live))
	for _, pc := range from.live {
		for _, source := range e.program.sources[pc] {
			if inst := &e.program.Inst[source]; reads(inst) && inst.MatchRune(on.letter) {
				live = e.addBackward(live, source, on.holds)
			}
		}
	}
	return &state{live: live, starts: e.visited[e.program.Start] == e.step}
}

// visit reports whether this step comes to an instruction for the first time.
func (e *Ending) visit(pc uint32) bool {
	first := e.visited[pc] != e.step
	e.visited[pc] = e.step
	return first
}

// addBackward adds an instruction, and those that lead to it without reading.
func (e *Ending) addBackward(live []uint32, pc uint32, holds syntax.EmptyOp) []uint32 {
	if !e.visit(pc) {
		return live
	}
	live = append(live, pc)
	for _, source := range e.program.sources[pc] {
		if inst := &e.program.Inst[source]; !reads(inst) && !refuses(inst, holds) {
			live = e.addBackward(live, source, holds)
		}
	}
	return live
}

// FirstOpen returns the first open start in text[from:to].
func (e *Ending) FirstOpen(from, to int) (start int, ok bool) {
	for start = max(from, len(e.text)-len(e.alive)+1); start < min(to, len(e.text)); start++ {
		if e.alive[len(e.text)-start] && (!e.program.rules.InOrder || e.outlivesMatches(start)) {
			return start, true
		}
	}
	return 0, false
}

// outlivesMatches reports whether some thread from start reaches the end of the text with a higher
// priority than every match found on the way. If none does, more text cannot change the match.
func (e *Ending) outlivesMatches(start int) bool {
	heads := []uint32{uint32(e.program.Start)}
	var threads []uint32
	for at := start; len(heads) > 0; {
		e.step++
		threads = threads[:0]
		for _, pc := range heads {
			threads = e.addForward(threads, pc, at)
		}
		if at == len(e.text) {
			return len(threads) > 0 && e.program.waits(&e.program.Inst[threads[0]])
		}
		letter, width := utf8.DecodeRune(e.text[at:])
		at, heads = at+width, heads[:0]
		for _, pc := range threads {
			if inst := &e.program.Inst[pc]; inst.Op == syntax.InstMatch {
				break
			} else if inst.MatchRune(letter) {
				heads = append(heads, inst.Out)
			}
		}
	}
	return false
}

// addForward adds, in order of preference, the instructions at which a thread stops before it reads on.
func (e *Ending) addForward(threads []uint32, pc uint32, at int) []uint32 {
	switch inst := &e.program.Inst[pc]; {
	case !e.visit(pc) || inst.Op == syntax.InstFail:
		return threads
	case forks(inst):
		return e.addForward(e.addForward(threads, inst.Out, at), inst.Arg, at)
	case reads(inst) || inst.Op == syntax.InstMatch || inst.Op == syntax.InstEmptyWidth && at == len(e.text):
		return append(threads, pc)
	case inst.Op == syntax.InstEmptyWidth && refuses(inst, assertionsAt(e.text, at)):
		return threads
	default:
		return e.addForward(threads, inst.Out, at)
	}
}
