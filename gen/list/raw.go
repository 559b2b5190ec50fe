package list

import "strings"

// parseRaw takes each non-empty line as it is. CRLF ends a line as LF does,
// since Git turns one into the other; a CR on its own is data.
func (p *parser) parseRaw(text string) error {
	text, err := p.skipLines(text, func(text string) (line, rest string) {
		line, rest, _ = strings.Cut(text, "\n")
		return line, rest
	})
	if err != nil {
		return err
	}
	number := p.options.Skip
	for line := range strings.Lines(text) {
		number++
		if body, ended := strings.CutSuffix(line, "\n"); ended {
			line = strings.TrimSuffix(body, "\r")
		}
		if line == "" {
			continue
		}
		if err := p.add(Entry{Pattern: line, Line: number}, line); err != nil {
			return err
		}
	}
	if len(p.entries) == 1 && strings.Contains(p.entries[0].Pattern, "\r") {
		p.warnf(p.entries[0].Line, "the only pattern holds a CR, which does not end a line in a raw list; if it should, save the file with LF line ends")
	}
	return nil
}
