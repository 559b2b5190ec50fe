package automaton

import (
	"cmp"
	"slices"

	"github.com/dictgen/dictgen/automaton/plain"
)

// A walk runs a trie over pieces. Each live state keeps its least origin, so a
// piece costs no more in a long run than in a short one. Forwards, an origin is
// a start; backwards, it is an end, negated.
type walk struct {
	trie           *plainTrie
	threads, spare []thread
	spans          []Match

	next    int  // forwards, the piece to deal with
	stepped bool // the threads have taken it, and wait to know what follows
}

func (w *walk) step(p *textPiece, e entry) {
	w.threads, w.spare = w.trie.step(w.spare[:0], w.threads, p, e), w.threads
}

// finished returns the longest span of each pattern that finishes here, as a start and an end of the walk.
func (w *walk) finished(at int, inWord bool) []Match {
	w.spans = w.spans[:0]
	for _, t := range w.threads {
		for pattern := range w.trie.Values(t.state) {
			if t.gap == 0 && t.letters >= w.trie.minLetters[pattern] && (!inWord || !w.trie.boundFinish[pattern]) {
				w.spans = append(w.spans, Match{Pattern: int(pattern), Start: t.origin, End: at})
			}
		}
	}
	if w.trie.mostLetters > 0 { // threads that differ in their letters share a state
		slices.SortFunc(w.spans, func(a, b Match) int { return cmp.Or(a.Pattern-b.Pattern, a.Start-b.Start) })
		w.spans = slices.CompactFunc(w.spans, func(a, b Match) bool { return a.Pattern == b.Pattern })
	}
	return w.spans
}

// forward goes on through the clusters that start before limit, and gives found the spans that end with each.
func (w *walk) forward(r *reading, limit int, found func([]Match) bool) bool {
	for ; w.next < r.count() && r.piece(w.next).start < limit; w.next, w.stepped = w.next+1, false {
		p := r.piece(w.next)
		if !w.stepped {
			w.step(p, entry{p.first, p.wordBefore, p.gap, p.start})
		}
		if w.stepped = true; !p.last {
			continue
		}
		spans := w.finished(p.end, p.wordAfter)
		if w.next >= r.sure && slices.ContainsFunc(spans, func(o Match) bool { return w.trie.boundFinish[o.Pattern] }) {
			break
		}
		if len(spans) > 0 && !found(spans) {
			return false
		}
	}
	return true
}

// backward gives found, for each cluster from the last, the longest span of each pattern that starts with it.
func (w *walk) backward(pieces []textPiece, found func([]Match)) {
	w.threads = w.threads[:0]
	gap := uint8(0)
	for _, p := range slices.Backward(pieces) {
		w.step(&p, entry{p.last, p.wordAfter, gap, -p.end})
		if gap = p.gap; p.first {
			spans := w.finished(p.start, p.wordBefore)
			for i, o := range spans {
				spans[i].Start, spans[i].End = o.End, -o.Start
			}
			found(spans)
		}
	}
}

// undecided returns the offset before which no span starts that a forward walk has yet to find.
func (w *walk) undecided(r *reading) int {
	first, open := r.at, r.open.Pieces
	var live []thread
	switch {
	case w.next < r.count():
		first, live = r.piece(w.next).start, w.threads
	case r.open.Overfull():
	case len(open) > 0 && open[0].Order == 0: // no mark can come before that piece
		p := r.openPiece(0)
		w.spare = w.trie.step(w.spare[:0], w.threads, &p, entry{true, p.wordBefore, p.gap, p.start})
		live = w.spare
	case len(open) == 0 && r.open.Dropping:
		w.spare = slices.DeleteFunc(append(w.spare[:0], w.threads...), func(t thread) bool {
			return t.gap+r.gap >= plain.MaxGap || !w.trie.crossesGaps(t.state)
		})
		live = w.spare
	case w.trie.beginsJoined: // the text so far is marks
		first = r.openStart
	}
	for _, t := range live {
		first = min(first, t.origin)
	}
	return first
}
