package prefilter

import (
	"bytes"
	"slices"

	"github.com/dictgen/dictgen/gen/spec"
)

// A Factor is a string that every pattern holds, from Nearest to Farthest bytes after its start.
type Factor struct {
	Text              string
	Nearest, Farthest int
}

// newFactor returns the common factor whose first byte is the rarest, or nil if there is none. The
// standard library's Index looks for that byte.
func newFactor(p *prefixes, m *model) *Factor {
	var best *Factor
	for _, set := range p.all[0].sets {
		if len(set.bytes) == 1 && (best == nil || m.counts[set.bytes[0]] < m.counts[best.Text[0]]) {
			if f := factorFrom(p, set.bytes[0]); f != nil {
				best = f
			}
		}
	}
	return best
}

func factorFrom(p *prefixes, first byte) *Factor {
	f := &Factor{Nearest: maxPrefix}
	for i, pattern := range p.all {
		at := slices.IndexFunc(pattern.sets, func(set *byteSet) bool { return bytes.Equal(set.bytes, []byte{first}) })
		if at < 0 {
			return nil
		}
		end := at
		for end < len(pattern.sets) && len(pattern.sets[end].bytes) == 1 &&
			(i == 0 || end-at < len(f.Text) && f.Text[end-at] == pattern.text[end]) {
			end++
		}
		f.Text, f.Nearest, f.Farthest = pattern.text[at:end], min(f.Nearest, at), max(f.Farthest, at)
	}
	return f
}

func (c *chooser) tryFactor() {
	if !c.allow(spec.Index) {
		return
	}
	if newAnchors(c.prefixes, c.model) != nil { // anchors do as well as a factor, and have Grams to fall back on
		if c.Strategy == spec.Index {
			fallback := *c
			fallback.Strategy = spec.AutoStrategy
			fallback.tryGrams(false)
			c.best = fallback.best
		}
		if c.best != nil {
			return
		}
	}
	if f := newFactor(c.prefixes, c.model); f != nil {
		starts := bytes.Count(c.model.text, []byte(f.Text)) * (f.Farthest - f.Nearest + 1)
		c.try(&Prefilter{Factor: f, Candidates: perMillion(starts), Cost: indexCost + perByte(indexHitCost, c.model.counts[f.Text[0]]) + perByte(candidateCost, starts)})
	}
}
