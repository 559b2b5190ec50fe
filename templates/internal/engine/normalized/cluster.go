package normalized

import (
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// The kinds of character.
const (
	kindAttaches  = 1  // it is part of the cluster before it
	kindInvisible = 2  // it parts no words
	kindSilences  = 4  // the marks after it are dropped
	kindSyllable  = 8  // its plain form is that of its jamo
	kindOptional  = 16 // its cluster may be read or dropped
	kindEmoji     = 32 // it is kept only if a pattern holds it
)

// classOfChar returns the class of a character. Equal blocks and pages are stored once.
func classOfChar(letter rune) int {
	if letter >= Plan.CharLimit {
		return Plan.LastCharClass
	}
	return Plan.CharClasses[Plan.CharBlocks[Plan.CharPages[int(letter>>8)]<<5|int(letter>>3&31)]<<3|int(letter&7)]
}

// plainChar is one character of a plain form. From its lowest bit it has
// three flags, six bits for its place in the order of marks, and the character.
type plainChar int32

const (
	isMark     = 1 // it belongs to the character before it
	matchesRun = 2 // it is a letter, which under repeats matches a run of itself
	isItself   = 4 // in a table, it has the difference from the character that was looked up
)

func (p plainChar) letter() rune { return rune(p >> 9) }

func (p plainChar) order() int { return int(p >> 3 & 63) }

func (p plainChar) spell(out []byte) []byte {
	if letter := p.letter(); letter < utf8.RuneSelf {
		return append(out, byte(letter))
	} else if Plan.KeepsInvalid && letter>>8 == 0xDC {
		return append(out, 0xFF, byte(letter))
	}
	return utf8.AppendRune(out, p.letter())
}

// plainCharAt returns an entry of the table of plain forms, as part of that of a character.
func plainCharAt(i int, letter rune) plainChar {
	p := plainChar(Plan.Forms[i])
	if p&isItself != 0 {
		p = (p + plainChar(letter<<9)) & (1<<30 - 1)
	}
	return p
}

// jamoOf returns the n letters that make up a Hangul syllable.
func jamoOf(syllable rune) (jamo [3]rune, n int) {
	i := syllable - 0xAC00
	return [3]rune{0x1100 + i/588, 0x1161 + i%588/28, 0x11A7 + i%28}, 2 + input.OneIf(i%28 != 0)
}

// cluster is the plain form of a character with the marks after it.
type cluster struct {
	chars    [64]plainChar
	n        int // 0 if it is dropped; more than there is room for if it can be in no occurrence
	silenced bool
	optional bool    // it may be read or dropped
	emoji    *string // if not nil, the emoji that it holds are kept, and not those of the compiled list
}

// readCluster sets c to the cluster at an offset, and returns its end.
func readCluster[T input.Text](c *cluster, text T, at int) (end int) {
	c.n, c.silenced = 0, false
	if end = at; startsEscape(text, at) {
		end, c.silenced = escapeEnd(text, at), true
	}
	for end < len(text) && (end == at || text[end] >= utf8.RuneSelf) {
		letter, width := rune(text[end]), 1
		if letter >= utf8.RuneSelf {
			letter, width = input.Decode(text, end)
		}
		class := classOfChar(letter)
		if end > at && Plan.Kinds[class]&kindAttaches == 0 {
			break
		}
		if end += width; !c.silenced {
			c.add(letter, class)
		}
	}
	if Plan.HasOptional {
		_, kind, _ := kindAt(text, at)
		c.optional = kind&kindOptional != 0
		for i := 1; c.optional && i < min(c.n, len(c.chars)); i++ {
			c.optional = c.chars[i]&isMark != 0
		}
	}
	return end
}

func (c *cluster) add(letter rune, class int) {
	if Plan.TakesEmoji && c.emoji != nil && Plan.Kinds[class]&kindEmoji != 0 {
		if c.silenced = !strings.ContainsRune(*c.emoji, letter); !c.silenced {
			c.chars[0], c.n = plainChar(letter<<9), 1
		}
		return
	}
	if Plan.SplitsHangul && Plan.Kinds[class]&kindSyllable != 0 {
		jamo, n := jamoOf(letter)
		for _, letter := range jamo[:n] {
			c.add(letter, classOfChar(letter))
		}
		return
	}
	for i := Plan.FormStarts[class]; i < Plan.FormStarts[class+1]; i++ {
		if c.n++; c.n > len(c.chars) {
			break
		}
		p, place := plainCharAt(i, letter), c.n-1
		if Plan.SortsMarks {
			for ; place > 0 && p.order() != 0 && c.chars[place-1].order() > p.order(); place-- {
				c.chars[place] = c.chars[place-1]
			}
		}
		c.chars[place] = p
	}
	c.silenced = Plan.Kinds[class]&kindSilences != 0
}

// kindAt returns the character at an offset, its kind and its end.
func kindAt[T input.Text](text T, at int) (letter rune, kind, end int) {
	if startsEscape(text, at) {
		return escape, kindInvisible | kindSilences, escapeEnd(text, at)
	}
	letter, width := input.Decode(text, at)
	return letter, Plan.Kinds[classOfChar(letter)], at + width
}

const escape = 0x1B

// startsEscape reports whether a terminal's control sequence starts at an offset.
//
//dictgen:inline
func startsEscape[T input.Text](text T, at int) bool {
	return Plan.DropsEscapes && text[at] == escape && escapeEnd(text, at) > at
}

// escapeEnd returns the end of the control sequence at an offset, or else that offset.
func escapeEnd[T input.Text](text T, at int) int {
	if end := escapeBodyEnd(text, at); end > at && end < len(text) && 0x40 <= text[end] && text[end] <= 0x7E {
		return end + 1
	}
	return at
}

// escapeBodyEnd returns where the final byte of a control sequence at an offset would be, or else that offset.
func escapeBodyEnd[T input.Text](text T, at int) int {
	if at+1 >= len(text) || text[at] != escape || text[at+1] != '[' {
		return at
	}
	end := at + 2
	for end < len(text) && text[end]>>4 == 3 { // parameters
		end++
	}
	for end < len(text) && text[end]>>4 == 2 { // intermediates
		end++
	}
	return end
}

// escapeAround returns the start of a control sequence, whole or not, of which text[at] may be a later byte. With none it returns at.
func escapeAround[T input.Text](text T, at int) int {
	start := at
	for start > 0 && text[start-1]>>5 == 1 {
		start--
	}
	if start >= 2 && text[start-1] == '[' && text[start-2] == escape && escapeBodyEnd(text, start-2) >= at {
		return start - 2
	}
	if at > 0 && text[at-1] == escape && (at == len(text) || text[at] == '[') {
		return at - 1
	}
	return at
}
