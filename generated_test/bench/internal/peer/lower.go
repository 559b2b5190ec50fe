package peer

import (
	"bytes"
	"encoding/binary"
)

// foldByLowering is for a library that cannot fold: it lowers the patterns
// now, and the text in every pass.
func (e *entrant) foldByLowering() {
	switch e.Fold {
	case "ascii":
		e.lower = new(asciiLowerer).lower
	case "unicode":
		e.lower = bytes.ToLower
	}
	for i, p := range e.Patterns {
		e.Patterns[i] = string(e.lower([]byte(p)))
	}
}

func unchanged(text []byte) []byte { return text }

// An asciiLowerer charges a peer as little as Go allows: it reuses one buffer
// and takes eight bytes at a time.
type asciiLowerer struct{ buffer []byte }

func (l *asciiLowerer) lower(text []byte) []byte {
	const each = 0x0101010101010101
	out := l.buffer[:0]
	for ; len(text) >= 8; text = text[8:] {
		word := binary.LittleEndian.Uint64(text)
		low := word & (0x7f * each)
		fromA, pastZ := low+(0x80-'A')*each, low+(0x7f-'Z')*each
		capitals := fromA &^ pastZ &^ word & (0x80 * each)
		out = binary.LittleEndian.AppendUint64(out, word|capitals>>2)
	}
	for _, b := range text {
		if 'A' <= b && b <= 'Z' {
			b += 'a' - 'A'
		}
		out = append(out, b)
	}
	l.buffer = out
	return out
}
