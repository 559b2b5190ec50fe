package scan

import (
	"fmt"
	"io"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/printable"
	"github.com/dictgen/dictgen/gen/spec"
)

// A Printer writes one line for each hit or count.
type Printer struct {
	Out    io.Writer
	Spec   *spec.Spec
	JSON   bool
	Colour bool
}

// The colours are grep's.
const (
	fileColour   = "35"
	numberColour = "32"
	matchColour  = "1;31"
	labelColour  = "36"
)

func (p *Printer) paint(colour, text string) string {
	if !p.Colour {
		return text
	}
	return "\x1b[" + colour + "m" + text + "\x1b[m"
}

type jsonHit struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Start   int    `json:"start"`
	End     int    `json:"end"`
	Text    string `json:"text"`
	Bytes   []byte `json:"bytes,omitempty"` // the text, if a JSON string cannot hold it
	Cut     bool   `json:"cut,omitempty"`   // the text is only the beginning of the match
	Number  int    `json:"number"`
	Pattern string `json:"pattern"`
	Label   string `json:"label,omitempty"`
	Errors  *int   `json:"errors,omitempty"`
}

// Hit prints a match in a file.
func (p *Printer) Hit(file string, h Hit) error {
	pattern, label, rules := p.Spec.Patterns[h.Pattern], "", p.Spec.Rules
	if len(p.Spec.Labels) > 0 {
		label = p.Spec.Labels[h.Pattern]
	}
	if p.JSON {
		line := jsonHit{File: file, Line: h.Line, Column: h.Column, Start: h.Start, End: h.End, Text: h.Text, Cut: h.isCut(), Number: h.Pattern, Pattern: pattern, Label: label}
		if !utf8.ValidString(h.Text) {
			line.Bytes = []byte(h.Text)
		}
		if rules.Distance > 0 {
			line.Errors = &h.Errors
		}
		return printable.JSON(p.Out, line, "")
	}

	line := p.paint(fileColour, ucd.Show(file)) + ":" + p.paint(numberColour, fmt.Sprintf("%d:%d", h.Line, h.Column)) +
		": " + p.paint(matchColour, ucd.Show(h.Text))
	if h.isCut() {
		line += "..."
	}
	if label != "" {
		line += " [" + p.paint(labelColour, ucd.Show(label)) + "]"
	}
	switch {
	case rules.Distance > 0 && h.Errors == 1:
		line += fmt.Sprintf(" (%s, 1 error)", ucd.Show(pattern))
	case rules.Distance > 0:
		line += fmt.Sprintf(" (%s, %d errors)", ucd.Show(pattern), h.Errors)
	case rules.Wildcards || rules.Regexp || rules.Stems || rules.Disguise() != "":
		line += fmt.Sprintf(" (%s)", ucd.Show(pattern))
	}
	_, err := fmt.Fprintln(p.Out, line)
	return err
}

// Count prints the number of matches in a file. Like grep, it names the file only among several.
func (p *Printer) Count(file string, count int, several bool) error {
	if p.JSON {
		return printable.JSON(p.Out, struct {
			File  string `json:"file"`
			Count int    `json:"count"`
		}{file, count}, "")
	}
	var prefix string
	if several {
		prefix = p.paint(fileColour, ucd.Show(file)) + ":"
	}
	_, err := fmt.Fprintf(p.Out, "%s%d\n", prefix, count)
	return err
}
