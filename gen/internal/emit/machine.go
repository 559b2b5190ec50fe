package emit

import (
	"fmt"
	"math/bits"

	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
)

// A machine is an automaton as the templates see it.
type machine struct {
	*pack.Machine
	Role            string
	Chars, Anchored bool
	Longest         int    // letters in a word
	StateBits       int    // of a type that holds a state, or an offset in a lane
	Switch          string // the step function of the switch back end
	Method, Part    string // for IsPrefix and its kin

	matcher source.Name
	prefix  string
}

func (v *view) addMachine(prefix string, p *plan.Machine) *machine {
	m := &machine{
		Machine: v.Set.Machine(prefix, p.Automaton, p.Layout),
		Role:    p.Role, Chars: p.Dict.Chars, Anchored: p.Start != 0, Longest: p.Dict.Longest,
		StateBits: max(16, 8<<bits.Len(uint(pack.Width(p.Len())-1))),
		matcher:   v.Set.Name, prefix: prefix,
	}
	if p.Backend == spec.Switch {
		m.Switch = switchFuncs(m.Name("Step"), p.Automaton, m.Numbers)
	}
	v.Machines = append(v.Machines, m)
	return m
}

// Name returns the name of one of the automaton's functions.
func (m *machine) Name(suffix string) string { return m.matcher.Private(m.prefix + suffix) }

// Class returns the expression for a letter's class.
func (m *machine) Class(letter string) string {
	if m.Chars {
		return m.Letters.Name + "(" + letter + ")"
	}
	return m.Classes.At(letter)
}

// Read returns the statements that take state, and the named offset in text, over one letter.
func (m *machine) Read(offset string) string {
	if !m.Chars {
		return fmt.Sprintf("state = %s(state, text[%s])\n%[2]s++", m.Name("Step"), offset)
	}
	return fmt.Sprintf(`letter, width := rune(text[%[1]s]), 1
		if letter >= utf8.RuneSelf {
			letter, width = %[2]s(text, %[1]s)
		}
		state = %[3]s(state, letter)
		%[1]s += width`, offset, m.matcher.Private("Decode"), m.Name("Step"))
}

// Back returns the expression for the offset that is some letters before end.
func (m *machine) Back(text, end, letters string) string {
	if m.Chars {
		return fmt.Sprintf("%s(%s, %s, %s)", m.matcher.Private("Back"), text, end, letters)
	}
	return end + " - " + letters
}

// LetterStart returns the expression for the start of the letter at an offset in text, which may be negative.
func (m *machine) LetterStart(offset string) string {
	if m.Chars {
		return m.matcher.Private("CharStart") + "(text, " + offset + ")"
	}
	return "max(0, " + offset + ")"
}
