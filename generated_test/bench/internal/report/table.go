// Package report writes results as Markdown tables and SVG charts.
package report

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Table is a titled Markdown table. Its first column names the rows.
type Table struct {
	title, notes string
	rows         [][]Cell // the header comes first
}

// NewTable starts a table. The notes go between the title and the rows.
func NewTable(title, notes string, header ...string) *Table {
	cells := make([]Cell, len(header))
	for i, h := range header {
		cells[i] = Text(h)
	}
	return &Table{title, notes, [][]Cell{cells}}
}

// Add appends a row, which must be as wide as the header.
func (t *Table) Add(name string, cells ...Cell) {
	t.rows = append(t.rows, append([]Cell{Text(name)}, cells...))
}

// Summarize appends the geometric mean, the median and the minimum of each column of ratios.
func (t *Table) Summarize() {
	if len(t.rows) <= 2 {
		return
	}
	var means, medians, minima []Cell
	for c := 1; c < len(t.rows[0]); c++ {
		var ratios []float64
		for _, row := range t.rows {
			if row[c].ratio > 0 {
				ratios = append(ratios, row[c].ratio)
			}
		}
		mean, middle, least := Text(""), Text(""), Text("")
		if len(ratios) > 0 {
			mean, middle, least = Ratio(geometricMean(ratios)), Ratio(median(ratios)), Ratio(slices.Min(ratios))
		}
		means, medians, minima = append(means, mean), append(medians, middle), append(minima, least)
	}
	if slices.ContainsFunc(means, func(c Cell) bool { return c.ratio > 0 }) {
		t.Add("**geometric mean**", means...)
		t.Add("**median**", medians...)
		t.Add("**minimum**", minima...)
	}
}

func geometricMean(values []float64) float64 {
	sum := 0.0
	for _, v := range values {
		sum += math.Log(v)
	}
	return math.Exp(sum / float64(len(values)))
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

// String is the table as Markdown, aligned for a terminal too. Columns that
// hold no result are left out, and a table without one is empty.
func (t *Table) String() string {
	lines := make([]string, len(t.rows))
	rule, columns := "", 0
	for c := range t.rows[0] {
		if !slices.ContainsFunc(t.rows[1:], func(row []Cell) bool { return row[c].text != "" && row[c] != Absent }) {
			continue
		}
		columns++
		width := 3
		for _, row := range t.rows {
			width = max(width, utf8.RuneCountInString(row[c].text))
		}
		format, colon := "| %*s ", ":"
		if c == 0 {
			format, colon = "| %-*s ", "-"
		}
		rule += "|" + strings.Repeat("-", width+1) + colon
		for r, row := range t.rows {
			lines[r] += fmt.Sprintf(format, width, row[c].text)
		}
	}
	if columns < 2 {
		return ""
	}
	return fmt.Sprintf("\n### %s\n\n%s\n\n%s|\n", t.title, t.notes, strings.Join(slices.Insert(lines, 1, rule), "|\n"))
}
