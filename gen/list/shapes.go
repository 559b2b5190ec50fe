package list

import (
	"net/netip"
	"strings"
	"unicode"
)

// A shape is a form of line that suggests a list needs flags.
type shape struct {
	fits func(line string) bool
	// The flags have double quotes, which both shells and go generate remove.
	has, remedy string
}

// The first that most lines fit is reported.
var shapes = [...]shape{
	{isHostsLine, "start with an IP address, as in a hosts file", `give -delimiter space -column 2 -comment "#"`},
	{hasComment("|"), "have a | comment", `give -comment "|" (-delimiter "|" if a label follows it)`},
	{hasComment("//"), "have a // comment", `give -comment "//"`},
	{hasArrow("->"), "hold ->", `give -delimiter "->"`},
	{hasArrow("=>"), "hold =>", `give -delimiter "=>"`},
	{hasAffixFlags, "end in /FLAGS, as in a spelling dictionary", `give -delimiter / -column 1`},
	{isWordAndNumber, "end in a number", `give -delimiter space`},
	{endsInNumber, "end in a number", `put a tab before each number (-delimiter space would cut at the first space)`},
	{endsInComma, "end in a comma", `give -delimiter ","`},
}

// A sighting counts lines of one kind and keeps the first.
type sighting struct {
	count, line int
	text        string
}

func (s *sighting) note(text string, line int) {
	if s.count++; s.count == 1 {
		s.text, s.line = text, line
	}
}

// A shapeCount counts the shapes among the trimmed lines that are read as patterns.
type shapeCount struct {
	lines, slashComments, slashed sighting
	shaped                        [len(shapes)]sighting
}

func (s *shapeCount) note(line string, number int) {
	if isSlashComment(line) {
		s.slashComments.note(line, number)
		return
	}
	s.lines.note(line, number)
	if !strings.ContainsAny(line, " \t>/,|") { // a plain word has no shape
		return
	}
	if _, ok := cutAffixFlags(line); ok {
		s.slashed.note(line, number)
	}
	for i := range shapes {
		if shapes[i].fits(line) {
			s.shaped[i].note(line, number)
		}
	}
}

// warnOfShapes believes an explicit -format, and a -delimiter as to the fields.
func (p *parser) warnOfShapes(s *shapeCount) {
	const orLines = "or -format lines if each line is a pattern"
	if p.options.Format != "" {
		return
	}
	if c := s.slashComments; c.count > 0 {
		p.warnf(c.line, `%s looks like a comment but is read as a pattern; give -comment "//", %s`, excerpt(c.text), orLines)
	}
	if p.options.Delimiter != "" {
		return
	}
	// Below a count, flags of any form and on fewer lines are evidence enough.
	if isDigits(s.lines.text) && 4*s.slashed.count > s.lines.count {
		p.warnf(s.slashed.line, "lines such as %s follow a count and end in /FLAGS, as in a spelling dictionary, but are read as patterns; give -skip %d -delimiter / -column 1, %s",
			excerpt(s.slashed.text), s.lines.line, orLines)
		return
	}
	for i, seen := range s.shaped {
		if seen.count > 1 && 2*seen.count > s.lines.count {
			p.warnf(seen.line, "most lines, such as %s, %s, which is read as part of the list; %s, %s", excerpt(seen.text), shapes[i].has, shapes[i].remedy, orLines)
			return
		}
	}
}

// isSlashComment tells a comment from an address such as //cdn.example/a.js.
func isSlashComment(line string) bool {
	text, ok := strings.CutPrefix(line, "//")
	return ok && (strings.Contains(text, " ") || strings.HasPrefix(text, "\t") || !strings.ContainsAny(text, "./\t") || strings.Trim(text, "/") == "")
}

// isHostsLine takes a tab for the start of a label, unless the address leads nowhere.
func isHostsLine(line string) bool {
	end := strings.IndexAny(line, " \t")
	if end < 0 || !strings.ContainsAny(line[:end], ".:") {
		return false
	}
	address, err := netip.ParseAddr(line[:end])
	return err == nil && (!strings.Contains(line, "\t") || address.IsUnspecified() || address.IsLoopback())
}

func hasComment(mark string) func(string) bool {
	return func(line string) bool { return separator("\t").dropComment(line, mark) != line }
}

// isBare reports whether line has neither a label nor quotes, which show that its pattern is meant.
func isBare(line string) bool { return line[0] != '"' && !strings.Contains(line, "\t") }

func hasArrow(arrow string) func(string) bool {
	return func(line string) bool {
		pattern, rest, _ := separator(arrow).cut(line)
		return pattern != "" && rest != "" && !strings.Contains(pattern, "\t")
	}
}

func cutAffixFlags(line string) (flags string, ok bool) {
	word, flags, _ := strings.Cut(line, "/")
	return flags, flags != "" && isBare(line) && !strings.ContainsAny(flags, "/ ") && strings.ContainsFunc(word, unicode.IsLetter)
}

// hasAffixFlags takes river/SM, but not TCP/IP or text/html.
func hasAffixFlags(line string) bool {
	flags, ok := cutAffixFlags(line)
	return ok && strings.ContainsFunc(line, unicode.IsLower) && strings.TrimFunc(flags, unicode.IsUpper) == ""
}

func endsInNumber(line string) bool {
	space := strings.LastIndexByte(line, ' ')
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(line[space+1:], "-"), ".")
	return space > 0 && isBare(line) && isDigits(whole) && (fraction == "" || isDigits(fraction))
}

func isWordAndNumber(line string) bool {
	_, rest, _ := separator(anySpace).cut(line)
	return !strings.Contains(rest, " ") && endsInNumber(line)
}

func endsInComma(line string) bool {
	return len(line) > 1 && strings.HasSuffix(line, ",") && !strings.Contains(line, "\t")
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
