// Package batch puts occurrences in order of end, for the engines that do not find them so.
package batch

import (
	"cmp"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// A Batch holds the next occurrences in order, since they are not found in order.
type Batch struct {
	found       [64]occurrence.Match
	n           int
	Done, Limit int              // it is for the ends after the one, and up to the other
	last        occurrence.Match // the batch before was full, and ended with this
	Anchored    bool             // only spans that start the text count
}

// Begin empties the batch for the next ends up to limit, and reports whether there are any.
func (b *Batch) Begin(limit int) bool {
	b.n, b.Limit = 0, limit
	return b.Done < limit
}

// Shorten limits the batch to a kilobyte, for a search that is slow.
//
//dictgen:inline
func (b *Batch) Shorten() { b.Limit = min(b.Limit, b.Done+1<<10) }

// Spans reports whether the batch is for an end.
//
//dictgen:inline
func (b *Batch) Spans(end int) bool { return b.Done < end && end <= b.Limit }

// MayAnchor reports whether any method can set Anchored.
//
//dictgen:inline
func MayAnchor() bool { return occurrence.Plan.Goals&occurrence.EachSpan != 0 }

// Has reports whether the batch holds an occurrence of a pattern at an end.
func (b *Batch) Has(pattern, end int) bool {
	for i := b.n - 1; i >= 0 && b.found[i].End >= end; i-- {
		if b.found[i].End == end && b.found[i].Pattern == pattern {
			return true
		}
	}
	return false
}

// Add puts m in its place. A full batch drops its last, and leaves later ends to the next.
func (b *Batch) Add(m occurrence.Match) {
	i := b.n
	for i > 0 && compareByEnd(m, b.found[i-1]) < 0 {
		i--
	}
	if i == len(b.found) || compareByEnd(m, b.last) <= 0 {
		return
	}
	b.n = min(b.n+1, len(b.found))
	copy(b.found[i+1:b.n], b.found[i:])
	if b.found[i] = m; b.n == len(b.found) {
		b.Limit = b.found[b.n-1].End
	}
}

func compareByEnd(a, b occurrence.Match) int {
	return cmp.Or(a.End-b.End, a.Start-b.Start, a.Pattern-b.Pattern)
}

// Deliver gives the occurrences of a batch to a sink, and moves past them.
func Deliver[T input.Text](b *Batch, sink occurrence.Sink[T]) bool {
	for _, m := range b.found[:b.n] {
		if !sink.Take(m) {
			return false
		}
	}
	if b.Done, b.last = b.Limit, (occurrence.Match{}); b.n == len(b.found) {
		b.Done, b.last = b.Limit-1, b.found[b.n-1]
	}
	return sink.Settle(b.Done + 1 - occurrence.Plan.MaxSpan)
}
