package peer

import (
	"time"

	"github.com/cloudflare/ahocorasick"
)

// The library allocates 4 KB of pointers for each byte of the list. Past 1 GB,
// collecting garbage beside that would slow the other peers.
const cloudflareMaxListSize = (1 << 30) / (4 << 10)

func enterCloudflare(e *entrant) error {
	if e.ListSize() > cloudflareMaxListSize {
		return nil
	}
	e.foldByLowering()
	start := time.Now()
	m := ahocorasick.NewStringMatcher(e.Patterns)
	e.built(start)
	if e.ByLine {
		e.addContains("Contains", m.Contains)
	} else {
		e.addCount("distinct", e.right.Distinct(), func(text []byte) int { return len(m.Match(text)) })
	}
	return nil
}
