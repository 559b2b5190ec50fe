package normalized

import (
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
