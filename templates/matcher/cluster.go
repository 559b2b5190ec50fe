package matcher

import "unicode/utf8"

// The kinds of character.
const (
	dictAttaches  = 1 // it is part of the cluster before it
	dictInvisible = 2 // it parts no words
	dictSilences  = 4 // the marks after it are dropped
	dictSyllable  = 8 // its pieces are those of its jamo
)

// dictPiece is one character of a plain form. From its lowest bit it has
// three flags, six bits for its place in the order of marks, and the character.
type dictPiece int32

const (
	dictIsMark   = 1 // it belongs to the piece before it
	dictRepeats  = 2 // in a pattern, it matches a run of itself
	dictIsItself = 4 // in a table, it stands for whichever character was looked up
)

func (p dictPiece) letter() rune { return rune(p >> 9) }

func (p dictPiece) order() int { return int(p >> 3 & 63) }

func (p dictPiece) spell(out []byte) []byte {
	if letter := p.letter(); letter < utf8.RuneSelf {
		return append(out, byte(letter))
	} else if keepsInvalid && letter>>8 == 0xDC {
		return append(out, 0xFF, byte(letter))
	}
	return utf8.AppendRune(out, p.letter())
}

// dictPieceAt returns an entry of the table of pieces, as a piece of a character.
func dictPieceAt(i int, letter rune) dictPiece {
	p := dictPiece(pieces[i])
	if p&dictIsItself != 0 {
		p |= dictPiece(letter << 9)
	}
	return p
}

// dictJamo returns the n letters that make up a Hangul syllable.
func dictJamo(syllable rune) (jamo [3]rune, n int) {
	i := syllable - 0xAC00
	return [3]rune{0x1100 + i/588, 0x1161 + i%588/28, 0x11A7 + i%28}, 2 + dictOneIf(i%28 != 0)
}

// dictCluster is the plain form of a character with the marks after it.
type dictCluster struct {
	pieces   [64]dictPiece
	n        int // 0 if it is dropped; more than there is room for if it can be in no occurrence
	silenced bool
}

// dictReadCluster sets c to the cluster at an offset, and returns its end.
func dictReadCluster[T dictText](c *dictCluster, text T, at int) (end int) {
	c.n, c.silenced = 0, false
	for end = at; end < len(text) && (end == at || text[end] >= utf8.RuneSelf); {
		letter, width := rune(text[end]), 1
		if letter >= utf8.RuneSelf {
			letter, width = dictDecode(text, end)
		}
		class := dictPlainClass(letter)
		if end > at && charKinds[class]&dictAttaches == 0 {
			break
		}
		if end += width; !c.silenced {
			c.add(letter, class)
		}
	}
	return end
}

func (c *dictCluster) add(letter rune, class int) {
	if splitsHangul && charKinds[class]&dictSyllable != 0 {
		jamo, n := dictJamo(letter)
		for _, letter := range jamo[:n] {
			c.add(letter, dictPlainClass(letter))
		}
		return
	}
	for i := pieceStarts[class]; i < pieceStarts[class+1]; i++ {
		if c.n++; c.n > len(c.pieces) {
			break
		}
		p, place := dictPieceAt(i, letter), c.n-1
		if sortsMarks {
			for ; place > 0 && p.order() != 0 && c.pieces[place-1].order() > p.order(); place-- {
				c.pieces[place] = c.pieces[place-1]
			}
		}
		c.pieces[place] = p
	}
	c.silenced = charKinds[class]&dictSilences != 0
}

// dictKindAt returns the character at an offset, its kind and its end.
func dictKindAt[T dictText](text T, at int) (letter rune, kind, end int) {
	letter, width := dictDecode(text, at)
	return letter, charKinds[dictPlainClass(letter)], at + width
}
