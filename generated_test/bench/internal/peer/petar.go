package peer

import (
	"time"

	petar "github.com/petar-dambovaliev/aho-corasick"
)

// Petar is github.com/petar-dambovaliev/aho-corasick, as a DFA.
var Petar = Library{"petar-dambovaliev", enterPetar}

func enterPetar(e *entrant) error {
	if e.Fold == "unicode" {
		e.foldByLowering()
	}
	build := func(opts petar.Opts) petar.AhoCorasick {
		defer e.built(time.Now())
		opts.DFA, opts.AsciiCaseInsensitive = true, e.Fold == "ascii"
		builder := petar.NewAhoCorasickBuilder(opts)
		return builder.Build(e.Patterns)
	}
	standard := build(petar.Opts{MatchKind: petar.StandardMatch})
	if e.ByLine {
		e.addContains("Iter", func(line []byte) bool { return standard.IterByte(line).Next() != nil })
		return nil
	}
	longest := build(petar.Opts{MatchKind: petar.LeftMostLongestMatch})
	e.addCount("overlapping", e.right.Count("overlapping"), func(text []byte) int { return drain(standard.IterOverlappingByte(text)) })
	e.addCount("longest", e.right.Count("longest"), func(text []byte) int { return drain(longest.IterByte(text)) })
	return nil
}

func drain(matches petar.Iter) int {
	count := 0
	for matches.Next() != nil {
		count++
	}
	return count
}
