package matcher

import (
	"unicode/utf8"
)

// A text's sketch is its plain form without marks, and with one letter for all that are linked as look-alikes.
// Where a pattern may be stretched, runs are cut to one. So an occurrence has the sketch of its pattern,
// and a search for literal text, the screen, can say where one may start.
const (
	dictSketchBody = 1 << 10                         // how much is screened at a time
	dictSketchTail = dictMaxSpan + 2*sketchWidth + 1 // room for the screen's longest word, which starts in the body
)

// dictSketch adds the sketch of text[at:] to out[:n]. It stops before the character that would take it past limit.
func dictSketch[T dictText](text T, at int, out []byte, n, limit int) (int, int) {
	last := rune(-1)
	if loops {
		if n > 0 {
			last, _ = utf8.DecodeLastRune(out[:n])
		}
	}
	silenced := false
	for at < len(text) {
		if b := text[at]; b < utf8.RuneSelf {
			if copiesASCII && !sketchesPairs {
				run := dictASCIIRun(text[at:min(len(text), at+limit-n)])
				if run == 0 {
					break
				}
				n, at = n+copy(out[n:], text[at:at+run]), at+run
			} else {
				letter := rune(sketchBytes[int(b&0x7F)])
				out[n] = byte(letter)
				kept := dictOneIf(letter < utf8.RuneSelf)
				if loops {
					kept &= dictOneIf(letter != last)
					last += (letter - last) * rune(kept)
				}
				if n+kept > limit {
					break
				}
				n, at = n+kept, at+1
			}
			if marksSpell {
				silenced = sketchBytes[int(b&0x7F)] >= utf8.RuneSelf
			}
			continue
		}
		if sketchesPairs && at+1 < len(text) && n+2 <= limit {
			if pair := dictLoad16(text[at : at+2]); pair&0xC0E0 == 0x80C0 {
				if letter := rune(sketchPairs[int(pair&0x1F<<6|pair>>8&0x3F)]); letter != 0 && !(loops && letter == last) {
					out[n], out[n+1] = 0xC0|byte(letter>>6), 0x80|byte(letter&0x3F)
					if n, at = n+2, at+2; loops {
						last = letter
					}
					continue
				}
			}
		}
		letter, width := dictDecode(text, at)
		class := dictPlainClass(letter)
		if marksSpell {
			if silenced && charKinds[class]&dictAttaches != 0 {
				at += width
				continue
			}
			silenced = charKinds[class]&dictSilences != 0
		}
		longer := out[:n]
		if loops {
			longer, last = dictSketchRuns(longer, letter, class, last)
		} else {
			longer = dictSketchChar(longer, letter, class)
		}
		if len(longer) > limit {
			break
		}
		n, at = len(longer), at+width
	}
	return at, n
}

// dictSketchChar appends the sketch of a character.
func dictSketchChar(out []byte, letter rune, class int) []byte {
	if splitsHangul && charKinds[class]&dictSyllable != 0 {
		jamo, n := dictJamo(letter)
		for _, letter := range jamo[:n] {
			out = dictSketchChar(out, letter, dictPlainClass(letter))
		}
		return out
	}
	for i := pieceStarts[class]; i < pieceStarts[class+1]; i++ {
		if p := dictPieceAt(i, letter); p&dictIsMark == 0 {
			out = utf8.AppendRune(out, sketched(p.letter()))
		}
	}
	return out
}

// dictSketchRuns is like dictSketchChar, but leaves out a letter that equals the last.
func dictSketchRuns(out []byte, letter rune, class int, last rune) ([]byte, rune) {
	for added := dictSketchChar(out, letter, class)[len(out):]; len(added) > 0; {
		letter, width := utf8.DecodeRune(added)
		if letter != last {
			out, last = append(out, added[:width]...), letter
		}
		added = added[width:]
	}
	return out, last
}

func sketched(letter rune) rune {
	if hasAlike {
		return dictStandard(letter)
	}
	return letter
}

// dictStandard returns the letter that a sketch has for a look-alike.
func dictStandard(letter rune) rune {
	if standard := sketchLetters[dictPlainClass(letter)]; standard != 0 {
		return rune(standard - 1)
	}
	return letter
}

// dictASCIIRun returns how many bytes of ASCII text starts with.
func dictASCIIRun[T dictText](text T) int {
	const high = 0x8080808080808080
	rest := text
	for len(rest) >= 64 && (dictLoad64(rest)|dictLoad64(rest[8:])|dictLoad64(rest[16:])|dictLoad64(rest[24:])|
		dictLoad64(rest[32:])|dictLoad64(rest[40:])|dictLoad64(rest[48:])|dictLoad64(rest[56:]))&high == 0 {
		rest = rest[64:]
	}
	for len(rest) >= 8 && dictLoad64(rest)&high == 0 {
		rest = rest[8:]
	}
	for len(rest) > 0 && rest[0] < utf8.RuneSelf {
		rest = rest[1:]
	}
	return len(text) - len(rest)
}
