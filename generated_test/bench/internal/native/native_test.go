package native

import "testing"

func TestRespell(t *testing.T) {
	if got, want := respell(`(?P<x>a\/\v)\\v\.\(?P<y>`), `(?:a/\x0B)\\v\.\(?P<y>`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestLinkedEnginesCount(t *testing.T) {
	patterns := []string{`ab+`, `bc`, `(?i)я\d`}
	text, lengths := []byte("abbc bc\nnone\n\nЯ1"), []uint32{7, 4, 0, 3}
	for _, e := range Engines() {
		for _, way := range e.Ways {
			s, err := way.Compile(patterns, true)
			if err != nil {
				t.Fatalf("%s, %s: %v", e.Name, way.Name, err)
			}
			if got := s.CountLines(text, lengths); got != 2 {
				t.Errorf("%s, %s: %d lines, want 2", e.Name, way.Name, got)
			}
			if want, counts := map[Counts]int{Spans: 3, Ends: 5}[way.Counts]; counts && s.Count(text) != want {
				t.Errorf("%s, %s: %d matches, want %d", e.Name, way.Name, s.Count(text), want)
			}
		}
	}
}
