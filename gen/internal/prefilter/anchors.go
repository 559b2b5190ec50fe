package prefilter

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
)

const (
	maxAnchored = 4
	// maxAnchorHits is the most hits in the model's text for which anchors are used. It is
	// generous, since the model only guesses how rare a byte is and a wrong guess costs little.
	maxAnchorHits = modelBytes * 35 / 1000
	anchorHitCost = 18 * cycle // the price of a hit with one prefix; with more it doubles

	// The prices of a search of a typical line.
	lineBytes     = 64
	indexCallCost = 25 * cycle
	lineIndexCost = 70 * cycle // bytes.Index, whatever the line holds
	lineStageCost = 35 * cycle // beside the look-ups
)

// Anchors serve a tiny list: bytes.IndexByte looks for one rare byte of each pattern.
// Where the text has too many of those, the search falls back on Grams.
type Anchors struct {
	Prefixes []string // each pattern starts with exactly one
	Offsets  []int    // of the rare byte in each
	hits     []int    // how often each rare byte occurs in modelBytes of text
	hitCost  int      // the price of a hit, as the bytes that the first stage would judge in that time

	InChunks, InLines bool // whether anchors serve long texts, and whether they serve short ones
	Whole             bool // each prefix is a whole pattern
}

// newAnchors returns nil unless the patterns start with a few strings that have one spelling each.
func newAnchors(p *prefixes, m *model) *Anchors {
	a, counts := &Anchors{Whole: true}, usualCounts(m)
	for _, pattern := range p.all {
		if slices.ContainsFunc(pattern.sets, func(set *byteSet) bool { return len(set.bytes) > 1 }) {
			return nil
		}
		prefix := pattern.text[:len(pattern.sets)]
		if n := len(a.Prefixes); n > 0 && strings.HasPrefix(prefix, a.Prefixes[n-1]) {
			continue
		} else if n == maxAnchored {
			return nil
		}
		offset := rarestByte(prefix, &counts)
		a.Prefixes, a.Offsets, a.hits = append(a.Prefixes, prefix), append(a.Offsets, offset), append(a.hits, counts[prefix[offset]])
		a.Whole = a.Whole && len(prefix) < maxPrefix
	}
	return a
}

// usualCounts returns how often each byte is expected in modelBytes of text. A tiny list reveals
// only the script of its text, so ASCII gets its ordinary counts, and only the other bytes get the
// model's.
func usualCounts(m *model) [256]int {
	counts, ordinary := m.counts, ordinaryBytes()
	for b := range utf8.RuneSelf {
		counts[b] = strings.Count(ordinary, string(rune(b))) * modelBytes / len(ordinary)
	}
	return counts
}

// rarestByte returns an offset in prefix. It keeps to the first byte, as bytes.Index does, unless another is clearly rarer.
func rarestByte(prefix string, counts *[256]int) (offset int) {
	least := counts[prefix[0]] / 2
	for i := range len(prefix) {
		if count := counts[prefix[i]]; count < least {
			offset, least = i, count
		}
	}
	return offset
}

// addAnchors gives f anchors for the texts in which they may be quicker than its first stage.
func (c *chooser) addAnchors(f *Prefilter) {
	a := newAnchors(c.prefixes, c.model)
	if a == nil || !c.allow(spec.Index) || f.Grams == nil || f.Leap != nil {
		return
	}
	hits, line := 0, Cost(0)
	for _, count := range a.hits {
		hits += count
		line += min(indexCallCost+lineBytes*perByte(indexHitCost, count), lineIndexCost)
	}
	forced := c.Strategy == spec.Index
	a.InChunks = forced || hits <= maxAnchorHits && a.scanCost()+perByte(indexHitCost, hits/2) < f.Cost // the model may overstate the hits, so allow for half as many
	a.InLines = forced || line < lineStageCost+lineBytes*lookupCost/Cost(f.Grams.Stride)
	a.hitCost = a.breakEven(f)
	if f.Anchors = a; a.InChunks {
		f.Cost, f.Survivors = min(f.Cost, a.scanCost()+perByte(indexHitCost, hits)), min(f.Survivors, perMillion(hits))
		f.NeedsSecondStage = false // the automaton of so few patterns refuses a start as quickly
	}
}

// breakEven returns the distance between anchors at which the first stage of f is as quick as they
// are. With so few patterns that stage passes almost nothing, so only its look-ups are counted.
func (a *Anchors) breakEven(f *Prefilter) int {
	hit := anchorHitCost
	if len(a.Prefixes) > 1 {
		hit *= 2
	}
	return int(hit / max(min(f.Cost-a.scanCost(), 3*byteCost/2+cycle/Cost(f.Grams.Stride)), indexCost))
}

// scanCost is the price of a byte of text that has no anchor.
func (a *Anchors) scanCost() Cost { return Cost(len(a.Prefixes)) * indexCost }

// FindsWhole reports whether f can tell, without an automaton, whether a short text holds a pattern.
func (f *Prefilter) FindsWhole() bool {
	return f != nil && f.Anchors != nil && f.Anchors.Whole
}

func (f *Prefilter) bindAnchors(b *setting.Binder) {
	a, p := f.Anchors, &b.Prefilter
	b.Flag(&p.ByAnchors, a != nil && a.InChunks)
	b.Flag(&p.LinesByPrefixes, a != nil && a.InLines)
	if a == nil {
		return
	}
	b.Int(&p.Anchored, len(a.Prefixes))
	b.Texts(&p.Prefixes, a.Prefixes)
	b.Column(&p.Anchors, a.Offsets)
	b.Int(&p.HitCost, a.hitCost)
	tests := pack.Values(len(a.Prefixes), func(i int) string {
		if indexCallCost+lineBytes*perByte(indexHitCost, a.hits[i]) > lineIndexCost {
			return fmt.Sprintf("%s(text, T(%+q))", b.Name("HasPart"), a.Prefixes[i])
		}
		return fmt.Sprintf("%s(text, %+q, %d)", b.Name("HoldsPart"), a.Prefixes[i], a.Offsets[i])
	})
	b.Code(&p.PrefixSearch, "return "+strings.Join(tests, " ||\n"))
}
