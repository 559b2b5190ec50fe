package report

import (
	"math"
	"testing"
)

func TestMedian(t *testing.T) {
	if odd, even := median([]float64{9, 1, 2}), median([]float64{9, 1, 4, 2}); odd != 2 || even != 3 {
		t.Errorf("medians are %v and %v, want 2 and 3", odd, even)
	}
}

func TestTable(t *testing.T) {
	table := NewTable("Title", "Notes.", "name", "speed", "unused", "ratio")
	table.Add("a", Number(12345.6), Absent, Ratio(2))
	table.Add("b", Number(0.5), Absent, Ratio(8))
	table.Add("c", Number(math.NaN()), Absent, Ratio(math.NaN()))
	table.Summarize()
	const want = `
### Title

Notes.

| name               |  speed | ratio |
|--------------------|-------:|------:|
| a                  | 12,346 | 2.00x |
| b                  |   0.50 | 8.00x |
| c                  |      – |     – |
| **geometric mean** |        | 4.00x |
| **median**         |        | 5.00x |
| **minimum**        |        | 2.00x |
`
	if got := table.String(); got != want {
		t.Errorf("got%swant%s", got, want)
	}
}
