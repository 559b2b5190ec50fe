package report

import (
	"fmt"
	"math"
	"time"
)

// A Cell is one formatted value.
type Cell struct {
	text  string
	ratio float64 // positive in the cells that Summarize reads
}

// Absent stands for a value that was not measured. NaN is shown as Absent.
var Absent = Text("–")

// Text shows s as it is.
func Text(s string) Cell { return Cell{text: s} }

func (c Cell) String() string { return c.text }

// Count shows n with its thousands grouped.
func Count(n int) Cell {
	if n < 1000 {
		return Text(fmt.Sprint(n))
	}
	return Text(fmt.Sprintf("%s,%03d", Count(n/1000), n%1000))
}

// Number shows v with decimals only if it is small.
func Number(v float64) Cell {
	switch {
	case math.IsNaN(v):
		return Absent
	case v < 10:
		return Text(fmt.Sprintf("%.2f", v))
	}
	return Count(int(math.Round(v)))
}

// Ratio shows a speed-up.
func Ratio(v float64) Cell {
	if math.IsNaN(v) {
		return Absent
	}
	return Cell{fmt.Sprintf("%.2fx", v), v}
}

// KB shows a size, rounded up.
func KB(bytes int) Cell { return Count((bytes + 1023) / 1024) }

// Milliseconds shows d; zero is Absent.
func Milliseconds(d time.Duration) Cell {
	if d == 0 {
		return Absent
	}
	return Number(d.Seconds() * 1000)
}
