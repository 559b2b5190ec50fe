package list

import (
	"strings"
	"unicode/utf8"
)

// decode turns a file's bytes into UTF-8 text without byte-order marks. A raw
// list keeps its bytes unless a mark or Options.Encoding says that they are text.
func (p *parser) decode(data string) (string, error) {
	c, body, marked := p.chooseCharset(data)
	if p.format == formatRaw && c == utf8Charset {
		if !marked {
			p.checkRawBytes(data)
		}
		return body, nil
	}
	if !marked {
		if err := p.refuseNonText(data, c); err != nil {
			return "", err
		}
	}
	if c.unitBytes() == 2 {
		p.checkAppendedUTF8(body, c)
	}
	text, ok := c.toUTF8(body)
	if p.format != formatRaw {
		if err := p.refuseJoinedOrBinary(text, body, c); err != nil {
			return "", err
		}
	}
	if !ok {
		return "", p.undecodable(text, body, c, marked)
	}
	if !marked && c != utf8Charset && text != data && isUTF8Text(data) && !strings.Contains(data, "\x1b") {
		p.warnf(noLine, "the file is read as %s, but it looks like UTF-8; if it is, drop {-encoding}", c.name)
	}
	if p.format == formatRaw {
		return text, nil
	}
	return dropJoinMarks(text), nil
}

// chooseCharset lets a byte-order mark overrule Options.Encoding, as WHATWG does.
func (p *parser) chooseCharset(data string) (c charset, body string, marked bool) {
	asked, _ := charsetNamed(p.options.Encoding)
	c, marked = markedCharset(data)
	if !marked {
		return asked, data, false
	}
	bothUTF16 := c.unitBytes() == 2 && asked.unitBytes() == 2 // the name utf-16 means either
	switch {
	case p.options.Encoding != "" && c != asked && !bothUTF16:
		p.warnf(noLine, "the file is read as %s, as its byte-order mark says, and not as %s; drop {-encoding} unless another list needs it", c.name, asked.name)
	case p.options.Encoding == "" && p.format == formatRaw:
		p.warnf(1, "the bytes %q are taken as the byte-order mark of %s text; save the list without a mark, or start it with an empty line if they belong to a pattern", c.mark, c.name)
	}
	return c, data[len(c.mark):], true
}

// refuseJoinedOrBinary fails on what no text holds: NUL, or the mark of another encoding.
func (p *parser) refuseJoinedOrBinary(text, body string, c charset) error {
	const joined = "the encoding changes here, as when files are joined or PowerShell's >> appends UTF-16; save the whole list as UTF-8"
	if i := strings.IndexByte(text, 0); i >= 0 {
		line := lineAt(text, i)
		if c == utf8Charset {
			start := strings.LastIndexAny(text[:i], "\r\n") + 1
			if _, wide := unmarkedCharset(body[min(start, len(body)):]); wide && start > 0 {
				return p.errorf(line, joined)
			}
		}
		return p.errorf(line, `a NUL byte, so the file is binary or not %s; save the list as UTF-8 text, and for a pattern with NUL write "\x00" or {use -format raw}`, c.name)
	}
	if c == utf8Charset && len(text) < len(body) {
		if _, marked := markedCharset(body[len(text):]); marked {
			return p.errorf(lineAt(text, len(text)), joined)
		}
	}
	if i := strings.Index(text, "\n\ufffe"); i >= 0 && c.unitBytes() == 2 {
		return p.errorf(lineAt(text, i+1), joined)
	}
	return nil
}

// undecodable explains the bytes that follow the valid text.
func (p *parser) undecodable(valid, body string, c charset, marked bool) error {
	line := lineAt(valid, len(valid))
	switch {
	case marked && p.format == formatRaw:
		return p.errorf(line, "bytes that are not valid %s, which the byte-order mark announces; if the mark belongs to a pattern, start the file with an empty line", c.name)
	case marked:
		return p.errorf(line, "bytes that are not valid %s, which the byte-order mark announces, so the file is cut short or mixes encodings; repair this line and save the list as UTF-8", c.name)
	case c != utf8Charset:
		return p.errorf(line, "bytes that are not valid %s; give the {-encoding} that the file was saved in, or save it as UTF-8", c.name)
	case looksBinary(body):
		return p.errorf(noLine, "this is a binary file, not text; save the list as UTF-8 text, or {use -format raw} for binary patterns")
	}
	text, _ := cutLine(body[strings.LastIndexAny(valid, "\r\n")+1:])
	return p.errorf(line, "%s is not valid UTF-8, so the file is probably in a legacy code page; save it as UTF-8, or name the code page, as in {-encoding windows-1252}", excerpt(text))
}

// checkAppendedUTF8 warns of lines that a shell's >> added to a UTF-16 file.
// They decode without error, as a last line of unrelated characters.
func (p *parser) checkAppendedUTF8(body string, c charset) {
	newline, _ := c.codec.NewEncoder().String("\n")
	end := strings.LastIndex(body, newline)
	if end < 0 {
		return
	}
	end += len(newline)
	if tail := body[end:]; strings.HasSuffix(tail, "\n") && isUTF8Text(tail) && !strings.ContainsFunc(tail, isBinaryControl) {
		before, _ := c.toUTF8(body[:end])
		p.warnf(lineAt(before, len(before)), "this line of a %s file looks like the UTF-8 text %s; if that was appended, type it again and save the whole list as UTF-8", c.name, excerpt(tail))
	}
}

func isUTF8Text(data string) bool { return utf8.ValidString(data) && !strings.Contains(data, "\x00") }

// dropJoinMarks removes what joining files leaves behind: byte-order marks at
// the starts of lines, and the Ctrl-Z that Windows' copy puts at the end.
func dropJoinMarks(text string) string {
	text = strings.TrimSuffix(strings.TrimLeft(text, byteOrderMark), "\x1a")
	text = strings.ReplaceAll(text, "\n"+byteOrderMark, "\n")
	return strings.ReplaceAll(text, "\r"+byteOrderMark, "\r")
}
