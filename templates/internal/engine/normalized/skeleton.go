package normalized

import (
	"math/bits"
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// addSkeleton adds the skeleton of text[at:] to out[:n]. It stops before the character that would take it past limit.
//
// A text's skeleton is its plain form without marks, and with one letter for all that are linked as look-alikes.
// Where a pattern may be stretched, runs are cut to one. So an occurrence has the skeleton of its pattern.
func addSkeleton[T input.Text](text T, at int, out []byte, n, limit int) (int, int) {
	last := rune(-1)
	if Plan.Stretches {
		if n > 0 {
			last, _ = utf8.DecodeLastRune(out[:n])
		}
	}
	silenced := false
	for at < len(text) {
		if startsEscape(text, at) {
			if at = escapeEnd(text, at); Plan.MarksSpell {
				silenced = true
			}
			continue
		}
		if b := text[at]; b < utf8.RuneSelf {
			if Plan.CopiesASCII && !Plan.HasPairs {
				run := asciiRun(text[at:min(len(text), at+limit-n)])
				if run == 0 {
					break
				}
				n, at = n+copy(out[n:], text[at:at+run]), at+run
			} else {
				letter := rune(Plan.SkeletonBytes[int(b&0x7F)])
				out[n] = byte(letter)
				kept := input.OneIf(letter < utf8.RuneSelf)
				if Plan.Stretches {
					kept &= input.OneIf(letter != last)
					last += (letter - last) * rune(kept)
				}
				if n+kept > limit {
					break
				}
				n, at = n+kept, at+1
			}
			if Plan.MarksSpell {
				silenced = Plan.SkeletonBytes[int(b&0x7F)] >= utf8.RuneSelf
			}
			continue
		}
		if Plan.HasPairs && at+1 < len(text) && n+2 <= limit {
			if pair := input.Load16(text[at : at+2]); pair&0xC0E0 == 0x80C0 {
				if letter := rune(Plan.SkeletonPairs[int(pair&0x1F<<6|pair>>8&0x3F)]); letter != 0 && !(Plan.Stretches && letter == last) {
					out[n], out[n+1] = 0xC0|byte(letter>>6), 0x80|byte(letter&0x3F)
					if n, at = n+2, at+2; Plan.Stretches {
						last = letter
					}
					continue
				}
			}
		}
		letter, width := input.Decode(text, at)
		class := classOfChar(letter)
		if Plan.MarksSpell {
			if silenced && Plan.Kinds[class]&kindAttaches != 0 {
				at += width
				continue
			}
			silenced = Plan.Kinds[class]&kindSilences != 0
		}
		longer := out[:n]
		if Plan.Stretches {
			longer, last = appendSkeletonOnce(longer, letter, class, last)
		} else {
			longer = appendSkeleton(longer, letter, class)
		}
		if len(longer) > limit {
			break
		}
		n, at = len(longer), at+width
	}
	return at, n
}

// appendSkeleton appends the skeleton of a character.
func appendSkeleton(out []byte, letter rune, class int) []byte {
	if Plan.SplitsHangul && Plan.Kinds[class]&kindSyllable != 0 {
		jamo, n := jamoOf(letter)
		for _, letter := range jamo[:n] {
			out = appendSkeleton(out, letter, classOfChar(letter))
		}
		return out
	}
	for i := Plan.FormStarts[class]; i < Plan.FormStarts[class+1]; i++ {
		if p := plainCharAt(i, letter); p&isMark == 0 {
			out = utf8.AppendRune(out, skeletonLetter(p.letter()))
		}
	}
	return out
}

// appendSkeletonOnce is like [appendSkeleton], but leaves out a letter that equals the last.
func appendSkeletonOnce(out []byte, letter rune, class int, last rune) ([]byte, rune) {
	for added := appendSkeleton(out, letter, class)[len(out):]; len(added) > 0; {
		letter, width := utf8.DecodeRune(added)
		if letter != last {
			out, last = append(out, added[:width]...), letter
		}
		added = added[width:]
	}
	return out, last
}

//dictgen:inline
func skeletonLetter(letter rune) rune {
	if Plan.HasAlike {
		return standardLetter(letter)
	}
	return letter
}

// standardLetter returns the letter that a skeleton has for a look-alike.
func standardLetter(letter rune) rune {
	if standard := Plan.Standards[classOfChar(letter)]; standard != 0 {
		return rune(standard - 1)
	}
	return letter
}

const alignedBody = 8 << 10 // how much of such a skeleton is searched at a time

// alignedSkeleton writes the skeleton of the start of text, for as long as each character is as wide as its own,
// and returns its length. The offsets in it are those of the text, so a candidate needs no tracing back.
func alignedSkeleton[T input.Text](text T, out *[alignedBody + skeletonTail]byte) (n int) {
	for copied := 0; n+64 <= alignedBody && n+72 <= len(text); {
		if n+65 > copied { // a little at a time, since the next character may end it
			copied = n + copy(out[n:], text[n:min(len(text), 2*n+512)])
		}
		todo, next := unsureBytes(text[n:n+65]), n+64
		for todo != 0 {
			at := n + bits.TrailingZeros64(todo)
			letter, width := pairAt(text, at), 2
			if letter != 0 {
				out[at], out[at+1] = 0xC0|byte(letter>>6), 0x80|byte(letter&0x3F)
			} else if letter, width = input.Decode(text, at); len(appendSkeleton(out[:at], letter, classOfChar(letter))) != at+width {
				return at
			}
			todo, next = todo&^(1<<(at+width-n)-1), max(next, at+width)
		}
		if n = next; out[n-1] >= 0xC0 { // the block ends in mid-character
			n++
		}
	}
	return n
}

// unsureBytes returns a bit for each of 64 bytes, unless it is ASCII or part of a common letter that is its own skeleton.
func unsureBytes[T input.Text](block T) (unsure uint64) {
	const ones, high = 0x0101010101010101, 0x8080808080808080
	var carry uint64
	for ; len(block) > 8; block = block[8:] {
		first, second := input.Load64(block), input.Load64(block[1:])
		place := first&ones<<6 | second&(0x3F*ones)
		other := (first^Plan.OwnLeads)>>1&(0x7F*ones) + 0x7F*ones
		own := (place+Plan.OwnFirst)&^(place+Plan.OwnEnd) | (place+Plan.NextOwnFirst)&^(place+Plan.NextOwnEnd)
		own &= second &^ (second << 1) &^ other
		unsure = unsure>>8 | first&high&^(own|own<<8|carry)*0x0002040810204081&(0xFF<<56)
		carry = own >> 56
	}
	return unsure
}
