package plain

import (
	"errors"
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
)

// A Cluster gathers the plain form of a character and those that join it. The zero value is empty.
type Cluster struct {
	Pieces   []Piece // in canonical order; one more than MaxCluster at most
	Dropping bool    // characters that join add nothing
}

// Reset empties the cluster.
func (c *Cluster) Reset() { c.Pieces, c.Dropping = c.Pieces[:0], false }

// Overfull reports whether the cluster keeps too many pieces to be in an occurrence.
func (c *Cluster) Overfull() bool { return len(c.Pieces) > MaxCluster }

// Add adds the cluster's next character.
func (c *Cluster) Add(char Char) {
	if c.Dropping {
		return
	}
	for _, piece := range char.Pieces {
		c.Dropping = piece.Letter == Dropped || c.Dropping && (piece.Mark || piece.Order != 0)
		if c.Dropping || c.Overfull() {
			continue
		}
		c.Pieces = append(c.Pieces, piece)
		for i := len(c.Pieces) - 1; i > 0 && piece.Order != 0 && c.Pieces[i-1].Order > piece.Order; i-- {
			c.Pieces[i-1], c.Pieces[i] = piece, c.Pieces[i-1]
		}
	}
}

// ErrNothingLeft is the error of a pattern whose every cluster is dropped.
var ErrNothingLeft = errors.New("nothing is left of it once the ignored characters are dropped; remove it, or ignore less")

var errOverfull = fmt.Errorf("a character with its marks has more than %d parts, and so matches nothing; remove some marks", MaxCluster)

// Form returns the plain form of a pattern or an allowed phrase.
func (r *Reader) Form(pattern string) ([]Piece, error) {
	form := make([]Piece, 0, len(pattern))
	var cluster Cluster
	for text := []byte(pattern); len(text) > 0; {
		letter, width := alphabet.Decode(text)
		char := r.Char(letter)
		if length := r.SequenceLength(text); length > 0 {
			char, width = Sequence, length
		}
		if text = text[width:]; !char.Joins {
			form = append(form, cluster.Pieces...)
			cluster.Reset()
		}
		if cluster.Add(char); cluster.Overfull() {
			return nil, errOverfull
		}
	}
	if form = append(form, cluster.Pieces...); len(form) == 0 {
		return nil, ErrNothingLeft
	}
	if r.ignores(Spacing) {
		form = collapseSpaces(form)
	}
	return form, nil
}

// collapseSpaces leaves one of each run of spaces that have no marks.
func collapseSpaces(form []Piece) []Piece {
	kept, afterSpace := form[:0], false
	for i, piece := range form {
		space := piece.Letter == ' ' && (i+1 == len(form) || !form[i+1].Mark)
		if !space || !afterSpace {
			kept = append(kept, piece)
		}
		afterSpace = space
	}
	return kept
}

// Text returns pieces in UTF-8. An invalid byte follows 0xFF, so that it joins no other to make a character.
func Text(pieces []Piece) string {
	text := make([]byte, 0, len(pieces))
	for _, piece := range pieces {
		if piece.Letter&^0xFF == alphabet.Invalid {
			text = append(text, 0xFF, byte(piece.Letter))
		} else {
			text = utf8.AppendRune(text, piece.Letter)
		}
	}
	return string(text)
}

// Counts reports whether a piece counts as a letter for -min-letters.
func (r *Reader) Counts(piece Piece) bool { return !piece.Mark && r.IsLetter(piece.Letter) }

// Letters returns how many pieces of a plain form count as letters and are not optional.
func (r *Reader) Letters(form []Piece) (n int) {
	for _, piece := range form {
		if r.Counts(piece) && !r.Optional(piece.Letter) {
			n++
		}
	}
	return n
}

// MayDrop reports whether a cluster of a text may be either read or dropped. That is so if it is an
// optional piece followed only by marks.
func (r *Reader) MayDrop(cluster []Piece) bool {
	return r.Optional(cluster[0].Letter) && !slices.ContainsFunc(cluster[1:], func(p Piece) bool { return !p.Mark })
}
