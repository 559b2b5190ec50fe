//go:build go1.23

package matchers

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"testing"
)

func TestStretchedMatch(t *testing.T) {
	for length, fits := range map[int]bool{1 << 20: true, 1<<20 + 100: false} {
		text := "a b" + strings.Repeat("e", length-3) + "ll rings"
		var got []WordsMatch
		var scanned error
		for m, err := range Words.Scan(strings.NewReader(text)) {
			if scanned = err; err == nil {
				got = append(got, m)
			}
		}
		var out strings.Builder
		w := Words.ReplaceWriter(&out, func(WordsMatch) string { return "gong" })
		_, written := io.WriteString(w, text)
		written = cmp.Or(written, w.Close())
		if fits && (cmp.Or(scanned, written) != nil || len(got) != 1 || got[0].End != 2+length || out.String() != "a gong rings") {
			t.Errorf("a match of %d bytes gives %v, %v and %.40q, %v", length, got, scanned, out.String(), written)
		}
		if !fits && (strings.Count(fmt.Sprint(scanned, written), "1 MiB") != 2 || strings.Contains(out.String(), "bee")) {
			t.Errorf("a match of %d bytes gives %v and %.40q, %v", length, scanned, out.String(), written)
		}
	}
}
