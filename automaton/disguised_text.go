package automaton

import (
	"slices"
	"sort"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/plain"
)

// A textPiece is one character of a text's plain form.
type textPiece struct {
	start, end            int // of its cluster
	letter                rune
	gap                   uint8 // dropped clusters just before it; farGap if no occurrence can cross them
	first, last           bool  // in its cluster
	optional              bool  // its cluster may also be read as dropped
	counts                bool  // toward the minimum of letters
	wordBefore, wordAfter bool  // the cluster before, or after, its own is a word character
}

const (
	farGap = plain.MaxGap + 1
	barred = utf8.MaxRune + 1 // the letter of a piece that is in no occurrence
)

// A reading turns text into its plain form as it comes. It keeps nothing of
// what is dropped. Pieces are numbered from the start of the text.
type reading struct {
	list      *plainList
	at        int         // the offset of the next character
	pieces    []textPiece // of whole clusters
	forgotten int         // pieces before those
	sure      int         // pieces whose wordAfter is known

	open       plain.Cluster // the last cluster, which more marks may join
	openStart  int
	gap        uint8 // before it
	wordBefore bool

	role    alphabet.WordRole // of the last cluster that is not invisible
	joining bool              // that is a joiner after a word character
	joiner  int               // the pieces before it

	escape     plain.EscapeState // of an unfinished control sequence that starts at r.at
	escapeRead int               // its bytes after the first
}

func (r *reading) count() int             { return r.forgotten + len(r.pieces) }
func (r *reading) piece(n int) *textPiece { return &r.pieces[n-r.forgotten] }

// read takes in text, which starts at offset r.at. Unless last is set, it stops before a character
// or control sequence that is cut short.
func (r *reading) read(text []byte, last bool) {
	for len(text) > 0 {
		letter, width := rune(text[0]), 1
		if letter >= utf8.RuneSelf {
			if !last && !utf8.FullRune(text) {
				return
			}
			letter, width = alphabet.Decode(text)
		}
		char := r.list.reader.Char(letter)
		if letter == plain.Escape && r.list.options.Ignore&Escapes != 0 {
			length, open := r.sequence(text)
			if open && !last {
				return
			}
			if r.escape, r.escapeRead = 0, 0; length > 0 {
				char, width = plain.Sequence, length
			}
		}
		if !char.Joins || r.at == 0 {
			r.closeCluster()
			if !char.Invisible {
				r.meet(r.list.role(letter))
			}
		}
		r.open.Add(char)
		text, r.at = text[width:], r.at+width
	}
	if last {
		r.closeCluster()
		r.decide(r.count(), false)
	}
}

// sequence returns the length of the control sequence that starts text, or 0. It is
// open if text ends first; then the next call goes on from there.
func (r *reading) sequence(text []byte) (length int, open bool) {
	for r.escapeRead+1 < len(text) {
		r.escapeRead++
		switch r.escape = r.escape.Next(text[r.escapeRead]); r.escape {
		case plain.EscapeEnded:
			return r.escapeRead + 1, false
		case plain.EscapeBroken:
			return 0, false
		}
	}
	return 0, true
}

// openPiece returns piece i of the last cluster, as far as that has been read.
func (r *reading) openPiece(i int) textPiece {
	reader, pieces := r.list.reader, r.open.Pieces
	optional := reader.MayDrop(pieces)
	return textPiece{
		start: r.openStart, end: r.at, letter: pieces[i].Letter, gap: r.gap, first: i == 0, last: i == len(pieces)-1,
		optional: optional, counts: r.list.options.MinLetters > 0 && !optional && reader.Counts(pieces[i]), wordBefore: r.wordBefore,
	}
}

func (r *reading) closeCluster() {
	switch {
	case r.open.Overfull():
		r.gap = farGap
	case len(r.open.Pieces) == 0:
		r.gap = min(r.gap+1, farGap)
	default:
		for i := range r.open.Pieces {
			r.pieces, r.gap = append(r.pieces, r.openPiece(i)), 0
		}
	}
	r.open.Reset()
	r.openStart = r.at
}

// meet applies the word rule to a new cluster, by the role of its first character.
func (r *reading) meet(role alphabet.WordRole) {
	isWord := role == alphabet.WordChar
	if r.joining {
		r.decide(r.joiner, isWord)
	}
	r.wordBefore = r.role == alphabet.WordChar || r.joining && isWord
	r.joining, r.joiner = role == alphabet.Joiner && r.role == alphabet.WordChar, r.count()
	if r.role = role; !r.joining {
		r.decide(r.count(), isWord)
	}
}

// decide sets wordAfter in the first count pieces, where it is not yet known.
func (r *reading) decide(count int, wordAfter bool) {
	for n := max(r.sure, r.forgotten); n < count; n++ {
		r.piece(n).wordAfter = wordAfter
	}
	r.sure = count
}

// ending returns the index in r.pieces of the first that ends after an offset.
func (r *reading) ending(offset int) int {
	return sort.Search(len(r.pieces), func(i int) bool { return r.pieces[i].end > offset })
}

// forget drops the pieces that end at or before offset, and whose numbers are below number.
func (r *reading) forget(offset, number int) {
	n := min(r.ending(offset), number-r.forgotten)
	if r.forgotten += n; n < len(r.pieces)-n {
		r.pieces = r.pieces[n:]
	} else {
		r.pieces = slices.Delete(r.pieces, 0, n) // the room is used again, for less than it cost to fill
	}
}
