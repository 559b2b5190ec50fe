package plain

// Escape starts a terminal's control sequence.
const Escape = 0x1B

// An EscapeState says how much of a control sequence has been read.
type EscapeState uint8

// The states, in order. The zero value is that after Escape.
const (
	afterEscape EscapeState = iota
	inParameters
	inIntermediates
	EscapeEnded  // the last byte was its final one
	EscapeBroken // the last byte cannot be part of it
)

// Next returns the state after one more byte, as ECMA-48 has it.
func (s EscapeState) Next(b byte) EscapeState {
	switch {
	case s == afterEscape && b == '[', s == inParameters && 0x30 <= b && b <= 0x3F:
		return inParameters
	case s == afterEscape:
		return EscapeBroken
	case 0x20 <= b && b <= 0x2F:
		return inIntermediates
	case 0x40 <= b && b <= 0x7E:
		return EscapeEnded
	}
	return EscapeBroken
}

// Sequence is what a whole control sequence adds to its cluster.
var Sequence = Char{Invisible: true, Pieces: []Piece{{Letter: Dropped}}}

// SequenceLength returns the length of the control sequence that starts text, or 0 if there is
// none or Escapes is off.
func (r *Reader) SequenceLength(text []byte) int {
	if text[0] != Escape || !r.ignores(Escapes) {
		return 0
	}
	var state EscapeState
	for i, b := range text[1:] {
		switch state = state.Next(b); state {
		case EscapeEnded:
			return i + 2
		case EscapeBroken:
			return 0
		}
	}
	return 0
}
