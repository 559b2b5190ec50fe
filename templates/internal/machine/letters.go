package machine

import "github.com/dictgen/dictgen/templates/internal/input"

// Classes is the settings that give each letter its class. A letter is a byte or a character.
type Classes struct {
	Letters // if ByChars is set
	ByChars bool

	// ByteClasses gives the class of each byte.
	ByteClasses []int
}

// Letters is the settings that give each character its class.
type Letters struct {
	ClassLimit rune // the characters from this on have LastClass
	LastClass  int

	// ClassIndex gives the block for each 64 letters.
	ClassIndex []int
	// ClassBlocks gives the classes of letters, in blocks of 64.
	ClassBlocks []int
}

// Class returns the class of a character. Equal blocks of 64 are stored once.
func Class(l *Letters, letter rune) int {
	if letter >= l.ClassLimit {
		return l.LastClass
	}
	return l.ClassBlocks[l.ClassIndex[int(letter)>>6]<<6|int(letter)&63]
}

//dictgen:inline
func classOf(m *Machine, letter rune) int {
	if m.ByChars {
		return Class(&m.Letters, letter)
	}
	return m.ByteClasses[int(byte(letter))]
}

// LettersBack returns the offset that is some letters before end.
//
//dictgen:inline
func LettersBack[T input.Text](m *Machine, text T, end, letters int) int {
	if m.ByChars {
		return input.Back(text, end, letters)
	}
	return end - letters
}

// LetterStart returns the start of the letter at an offset, or 0 if that is negative.
//
//dictgen:inline
func LetterStart[T input.Text](m *Machine, text T, at int) int {
	if m.ByChars {
		return input.CharStart(text, at)
	}
	return max(0, at)
}
