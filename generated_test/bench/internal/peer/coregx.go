package peer

import (
	"time"

	"github.com/coregx/ahocorasick"
)

func enterCoregx(e *entrant) error {
	e.foldByLowering()
	start := time.Now()
	a, err := ahocorasick.NewBuilder().SetMatchKind(ahocorasick.LeftmostLongest).AddStrings(e.Patterns).Build()
	if err != nil {
		return err
	}
	e.built(start)
	if e.ByLine {
		e.addContains("IsMatch", a.IsMatch)
		// This one skips the prefilter, which costs more than it saves on some lists.
		e.addContains("FindAll", func(line []byte) bool { return len(a.FindAll(line, 1)) > 0 })
		return nil
	}
	longest := e.right.Count("longest")
	e.addCount("overlapping", e.right.Count("overlapping"), func(text []byte) int { return len(a.FindAllOverlapping(text)) })
	e.addCount("longest", longest, func(text []byte) int { return len(a.FindAll(text, -1)) })
	e.addCount("Count", longest, a.Count)
	return nil
}
