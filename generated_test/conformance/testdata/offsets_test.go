//go:build go1.23

package matchers

import (
	"io"
	"math"
	"testing"
)

const block = 32 << 10

// A haystack never ends, and has a needle in each block.
type haystack struct{ at int64 }

var hay = append([]byte(Words.Pattern(0)), make([]byte, block)...)[:block]

func (h *haystack) Read(p []byte) (int, error) {
	n := copy(p, hay[h.at%block:])
	h.at += int64(n)
	return n, nil
}

func counter(t *testing.T) (see func(WordsMatch) string, seen *int64) {
	seen = new(int64)
	return func(m WordsMatch) string {
		if int64(m.Start) != *seen*block {
			t.Fatalf("match %d starts at %d", *seen, m.Start)
		}
		*seen++
		return ""
	}, seen
}

func TestScan(t *testing.T) {
	see, seen := counter(t)
	var failure error
	for m, err := range Words.Scan(new(haystack)) {
		if failure = err; err == nil {
			see(m)
		}
	}
	if failure == nil || *seen != math.MaxInt/block+1 {
		t.Errorf("%d matches, then %v", *seen, failure)
	}
}

func TestReplaceWriter(t *testing.T) {
	see, seen := counter(t)
	if _, err := io.Copy(Words.ReplaceWriter(io.Discard, see), new(haystack)); err == nil || *seen < math.MaxInt/block {
		t.Errorf("%d matches, then %v", *seen, err)
	}
}
