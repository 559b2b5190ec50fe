package normalized

import (
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/setting"
)

// The shape of the trie, as the template's classOfChar reads it.
const blockChars, pageBlocks = 8, 32

// longTable is the most entries for which a table of classes is written as an array. An array is
// quicker to read than a string, but takes more source.
const longTable = 1 << 10

// bindTrie gives the class of each character. Classes are scattered all over Unicode, so it takes three levels to keep that short.
func bindTrie(b *setting.Binder, runs []alphabet.Run) {
	const pageChars = blockChars * pageBlocks
	p, last := &b.Normalized, runs[len(runs)-1]
	limit := (int(last.Lo) + pageChars) &^ (pageChars - 1)
	setting.Hex(b, &p.CharLimit, rune(limit))
	b.Int(&p.LastCharClass, int(last.Symbol))
	classes := make([]int, limit)
	for _, run := range runs {
		for letter := int(run.Lo); letter <= min(int(run.Hi), limit-1); letter++ {
			classes[letter] = int(run.Symbol)
		}
	}
	blockOf, blocks := shareRows(classes, blockChars)
	pageOf, pages := shareRows(blockOf, pageBlocks)
	b.Column(&p.CharPages, pageOf)
	if table := b.Column(&p.CharBlocks, pages); len(blocks) > blockChars*longTable {
		table.Shorten(0)
	}
	b.Column(&p.CharClasses, blocks).Shorten(0)
}

// shareRows cuts values into rows of the given size. It returns the number of each row, and the
// distinct rows end to end. Row 0 is all zeros, which an array literal leaves out.
func shareRows(values []int, size int) (numbers, rows []int) {
	known := map[[max(blockChars, pageBlocks)]int]int{{}: 0}
	rows = make([]int, size)
	for ; len(values) > 0; values = values[size:] {
		var row [max(blockChars, pageBlocks)]int
		copy(row[:], values[:size])
		if _, ok := known[row]; !ok {
			known[row], rows = len(known), append(rows, values[:size]...)
		}
		numbers = append(numbers, known[row])
	}
	return numbers, rows
}
