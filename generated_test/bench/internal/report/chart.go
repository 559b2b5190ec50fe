package report

import (
	"bytes"
	"fmt"
	"html"
	"slices"
)

// A Chart has a panel of bars for each workload. Speeds differ a thousandfold
// between workloads, so each panel has its own linear scale, from zero.
type Chart struct {
	Title, Subtitle string
	Series          []Series
	Panels          []Panel
}

// A Series is one engine.
type Series struct{ Name, Color string }

// A Panel has a value for each series, NaN where there is none.
type Panel struct {
	Name   string
	Values []float64
}

// The layout, in pixels.
const (
	margin       = 24
	headerHeight = 116
	panelColumns = 3
	panelWidth   = 284
	longestBar   = 210
	barPitch     = 17
	barHeight    = 14
	panelPadding = 42
	legendPitch  = 170
)

// SVG draws the chart, on white so that it reads on dark pages too.
func (c Chart) SVG() []byte {
	var shown []int
	for s := range c.Series {
		if slices.ContainsFunc(c.Panels, func(p Panel) bool { return p.Values[s] > 0 }) {
			shown = append(shown, s)
		}
	}
	panelHeight := panelPadding + barPitch*len(shown)
	width := 2*margin + panelColumns*panelWidth
	height := headerHeight + (len(c.Panels)+panelColumns-1)/panelColumns*panelHeight - margin/2

	var svg canvas
	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" `+
		`font-family="Helvetica, Arial, sans-serif" fill="#24292f" role="img">`+"\n<title>%s</title>\n",
		width, height, html.EscapeString(c.Title))
	svg.rect(0, 0, width, height, "#fff")
	svg.text(margin, 34, 18, "bold", c.Title)
	svg.text(margin, 54, 12, "normal", c.Subtitle)
	for i, s := range shown {
		svg.rect(margin+i*legendPitch, 68, barHeight, barHeight, c.Series[s].Color)
		svg.text(margin+i*legendPitch+20, 80, 13, "normal", c.Series[s].Name)
	}
	for i, p := range c.Panels {
		c.drawPanel(&svg, p, shown, margin+i%panelColumns*panelWidth, headerHeight+i/panelColumns*panelHeight)
	}
	svg.WriteString("</svg>\n")
	return svg.Bytes()
}

func (c Chart) drawPanel(svg *canvas, p Panel, shown []int, x, y int) {
	svg.text(x, y, 13, "bold", p.Name)
	fastest := 0.0
	for _, v := range p.Values {
		if v > fastest {
			fastest = v
		}
	}
	for i, s := range shown {
		top, length := y+8+i*barPitch, 0
		if p.Values[s] > 0 {
			length = max(1, int(longestBar*p.Values[s]/fastest+0.5))
			svg.rect(x, top, length, barHeight, c.Series[s].Color)
		}
		svg.text(x+length+5, top+11, 11, "normal", Number(p.Values[s]).text)
	}
}

type canvas struct{ bytes.Buffer }

func (c *canvas) rect(x, y, width, height int, color string) {
	fmt.Fprintf(c, `<rect x="%d" y="%d" width="%d" height="%d" fill="%s"/>`+"\n", x, y, width, height, color)
}

func (c *canvas) text(x, y, size int, weight, s string) {
	fmt.Fprintf(c, `<text x="%d" y="%d" font-size="%d" font-weight="%s">%s</text>`+"\n", x, y, size, weight, html.EscapeString(s))
}
