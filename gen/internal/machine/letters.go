package machine

import (
	"fmt"
	"strings"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/templates/matcher"
)

// BindClasses gives the class of each letter, times scale.
func BindClasses(b *setting.Binder, into *matcher.Classes, a *alphabet.Alphabet, scale int) {
	b.Column(&into.ByteClasses, pack.Values(256, func(i int) int { return int(a.Symbol(rune(i))) * scale })).Note = scaleNote(scale)
	if b.Flag(&into.ByChars, a.Chars); a.Chars {
		bindLetters(b, &into.Letters, a.Runs, scale)
	}
}

// BindLetters gives the class of each character.
func BindLetters(b *setting.Binder, into *matcher.Letters, runs []alphabet.Run) {
	bindLetters(b, into, runs, 1)
}

func bindLetters(b *setting.Binder, into *matcher.Letters, runs []alphabet.Run, scale int) {
	last := runs[len(runs)-1]
	limit := int(last.Lo+64) &^ 63
	setting.Hex(b, &into.ClassLimit, rune(limit))
	b.Int(&into.LastClass, int(last.Symbol)*scale)
	var index, blocks []int
	numbers := map[[64]int]int{}
	for first := 0; first < limit; first += 64 {
		var block [64]int
		for i := range block {
			if rune(first+i) > runs[0].Hi && len(runs) > 1 {
				runs = runs[1:]
			}
			block[i] = int(runs[0].Symbol) * scale
		}
		if _, ok := numbers[block]; !ok {
			numbers[block], blocks = len(numbers), append(blocks, block[:]...)
		}
		index = append(index, numbers[block])
	}
	b.Column(&into.ClassIndex, index)
	b.Column(&into.ClassBlocks, blocks).Note = scaleNote(scale)
}

func scaleNote(scale int) string {
	if scale == 1 {
		return ""
	}
	return fmt.Sprintf("Each is multiplied by the %d states.", scale)
}

// quoteLetter returns a letter as a Go constant, which is safe in a comment too.
func quoteLetter(a *alphabet.Alphabet, letter rune) string {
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
		text := quoteLetter(a, run.Lo)
		if run.Hi > run.Lo {
			text += "-" + quoteLetter(a, run.Hi)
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
