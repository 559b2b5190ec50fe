package automaton

import (
	"io"
	"math"
	"testing"
)

func TestOffsetsDoNotWrap(t *testing.T) {
	m, err := New([]string{"ab"}, Options{})
	if err != nil {
		t.Fatal(err)
	}
	w := m.ReplaceWriter(io.Discard, func(match Match) string {
		if match.End != math.MaxInt {
			t.Errorf("got %v", match)
		}
		return ""
	})
	w.(*replaceWriter).offset = math.MaxInt - 2
	for _, want := range []error{nil, errTooLong} {
		if _, err := io.WriteString(w, "ab"); err != want {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}
