package peer

import (
	"time"

	bobusumisu "github.com/BobuSumisu/aho-corasick"
)

// BobuSumisu is github.com/BobuSumisu/aho-corasick.
var BobuSumisu = Library{"BobuSumisu", enterBobuSumisu}

func enterBobuSumisu(e *entrant) error {
	e.foldByLowering()
	start := time.Now()
	trie := bobusumisu.NewTrieBuilder().AddStrings(e.Patterns).Build()
	e.built(start)
	// Walk, unlike Match, allocates nothing.
	walk := func(text []byte, goOn bool) (count int) {
		trie.Walk(text, func(_, _, _ int64) bool {
			count++
			return goOn
		})
		return count
	}
	if e.ByLine {
		e.addContains("Walk", func(line []byte) bool { return walk(line, false) > 0 })
	} else {
		e.addCount("overlapping", e.right.Count("overlapping"), func(text []byte) int { return walk(text, true) })
	}
	return nil
}
