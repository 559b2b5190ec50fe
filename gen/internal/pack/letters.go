package pack

import (
	"fmt"
	"strings"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
)

// Classes gives each letter its class.
type Classes struct {
	Bytes   *Column  // for the first 256 letters
	Letters *Letters // nil if letters are bytes
}

func (s *Set) classes(prefix string, a *alphabet.Alphabet, scale int) Classes {
	c := Classes{Bytes: s.Column(prefix+"Classes", "gives the class of each byte"+scaleNote(scale)+".",
		Values(256, func(b int) int { return int(a.Symbol(rune(b))) * scale }))}
	if a.Chars {
		c.Letters = s.Letters(prefix, a, scale)
	}
	return c
}

// Letters maps characters to their classes in two levels: equal blocks of 64 are stored once.
type Letters struct {
	Limit, Last   int // the letters from Limit on have class Last
	Index, Blocks *Column
}

// Letters adds the tables of a function that returns a letter's class, times scale.
func (s *Set) Letters(prefix string, a *alphabet.Alphabet, scale int) *Letters {
	return s.letters(prefix, a.Runs, scale, MaxArray)
}

// Scattered is Letters for classes that lie all over Unicode, which are packed to keep them short.
func (s *Set) Scattered(prefix string, runs []alphabet.Run) *Letters {
	return s.letters(prefix, runs, 1, 0)
}

func (s *Set) letters(prefix string, runs []alphabet.Run, scale, maxArray int) *Letters {
	last := runs[len(runs)-1]
	l := &Letters{Limit: int(last.Lo+64) &^ 63, Last: int(last.Symbol) * scale}
	var index, blocks []uint64
	numbers := map[[64]uint64]uint64{}
	if maxArray == 0 { // the commonest block gets a number that is printable
		numbers[[64]uint64{}], blocks = 0, make([]uint64, 64)
	}
	for first := 0; first < l.Limit; first += 64 {
		var block [64]uint64
		for i := range block {
			if rune(first+i) > runs[0].Hi && len(runs) > 1 {
				runs = runs[1:]
			}
			block[i] = uint64(int(runs[0].Symbol) * scale)
		}
		if _, ok := numbers[block]; !ok {
			numbers[block], blocks = uint64(len(numbers)), append(blocks, block[:]...)
		}
		index = append(index, numbers[block])
	}
	l.Index = s.column(prefix+"ClassIndex", "gives the block for each 64 letters.", index, nil, maxArray)
	l.Blocks = s.column(prefix+"ClassBlocks", "gives the classes of letters"+scaleNote(scale)+", in blocks of 64.", blocks, nil, maxArray)
	return l
}

func scaleNote(scale int) string {
	if scale == 1 {
		return ""
	}
	return fmt.Sprintf(", times the %d states", scale)
}

// Literal returns a letter as a Go constant, which is safe in a comment too.
func Literal(a *alphabet.Alphabet, letter rune) string {
	if quoted := ucd.QuoteRune(letter); (a.Chars || letter < 0x80) && []rune(quoted)[1] != '\uFFFD' {
		return quoted
	}
	return fmt.Sprintf("%#x", letter)
}

// describeClasses returns the first few letters of each class.
func describeClasses(a *alphabet.Alphabet) []string {
	const most = 6
	runs := make([][]string, a.Size)
	for _, run := range a.Runs {
		text := Literal(a, run.Lo)
		if run.Hi > run.Lo {
			text += "-" + Literal(a, run.Hi)
		}
		runs[run.Symbol] = append(runs[run.Symbol], text)
	}
	texts := make([]string, a.Size)
	for symbol, list := range runs {
		if len(list) > most {
			list = append(list[:most], "...")
		}
		texts[symbol] = strings.Join(list, " ")
	}
	return texts
}
