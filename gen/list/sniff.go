package list

import (
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/wording"
)

// sniffBytes is how much of a file's start is enough to tell its kind.
const sniffBytes = 4096

const (
	saveAsCSV  = "save the sheet as CSV UTF-8"
	saveAsText = "save the list as plain text"
	unpack     = "unpack it first"
)

// A signature tells a kind of file that is not a list.
type signature struct {
	prefix, inside string
	kind, remedy   string
}

// The first that fits wins. Printable prefixes need more evidence, since a
// list may well start with "%PDF-".
var signatures = []signature{
	{"PK\x03\x04", "xl/workbook", "an Excel workbook", saveAsCSV},
	{"PK\x03\x04", "opendocument.spreadsheet", "an OpenDocument workbook", saveAsCSV},
	{"PK\x03\x04", "word/document", "a Word document", saveAsText},
	{"PK\x03\x04", "opendocument.text", "an OpenDocument text", saveAsText},
	{"PK\x03\x04", "", "a zip archive or a workbook", "unpack it, or " + saveAsCSV},
	{"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "", "an Excel workbook or another Office file", saveAsCSV},
	{"\x1f\x8b", "", "a gzip file", unpack},
	{"BZh", "1AY&SY", "a bzip2 file", unpack},
	{"\xfd7zXZ\x00", "", "an xz file", unpack},
	{"\x28\xb5\x2f\xfd", "", "a zstd file", unpack},
	{"7z\xbc\xaf\x27\x1c", "", "a 7-Zip archive", unpack},
	{"SQLite format 3\x00", "", "an SQLite database", "export the table as CSV"},
	{"%PDF-", "endobj", "a PDF document", saveAsText},
	{`{\rtf1\`, "}", "an RTF document", saveAsText},
	{"version https://git-lfs.github.com/spec/", "oid sha256:", "a Git LFS pointer", "run git lfs pull"},
}

func signatureOf(data string) (signature, bool) {
	for _, s := range signatures {
		if strings.HasPrefix(data, s.prefix) && strings.Contains(data, s.inside) {
			return s, true
		}
	}
	return signature{}, false
}

// refuseNonText fails if data, which has no byte-order mark, is plainly not text in c.
func (p *parser) refuseNonText(data string, c charset) error {
	if s, ok := signatureOf(data); ok {
		return p.errorf(noLine, "this is %s, not a text list; %s", s.kind, s.remedy)
	}
	actual, wide := unmarkedCharset(data)
	switch {
	case !wide || actual == c:
	case c.unitBytes() == 2 && actual.unitBytes() == 2:
		p.warnf(noLine, "the file is read as %s, but it looks like %s; if it is, %v", c.name, actual.name, wording.Setting("give -encoding "+actual.name))
	default:
		return p.errorf(noLine, "%s", unmarkedMessage(actual))
	}
	return nil
}

// checkRawBytes only warns, since a raw list may hold any bytes.
func (p *parser) checkRawBytes(data string) {
	if s, ok := signatureOf(data); ok {
		p.warnf(noLine, "this looks like %s, but is read byte for byte; if it is one, %s", s.kind, s.remedy)
	} else if c, wide := unmarkedCharset(data); wide {
		p.warnf(noLine, "%s", unmarkedMessage(c))
	}
}

func unmarkedMessage(c charset) error {
	if c.unitBytes() == 4 {
		return errors.New("the file looks like UTF-32 without a byte-order mark; save it as UTF-8")
	}
	return wording.Errorf("the file looks like UTF-16 without a byte-order mark; %v, or save it as UTF-8", wording.Setting("give -encoding "+c.name))
}

// unmarkedCharset recognizes UTF-16 and UTF-32 that lack a byte-order mark.
func unmarkedCharset(data string) (best charset, found bool) {
	sample := data[:min(len(data), sniffBytes)]
	narrowLines := strings.Contains(sample, "\n") && !strings.Contains(sample, "\x00") // a wide line end holds a NUL
	if narrowLines || !strings.ContainsFunc(sample, isBinaryControl) {
		return charset{}, false
	}
	// Read in the right way, alphabets lie low in Unicode and line ends are whole units.
	const endOfAlphabets = 0x900
	bestLow := 0
	for _, c := range []charset{utf32LE, utf32BE, utf16LE, utf16BE} {
		text, _ := c.codec.NewDecoder().String(sample)
		text = strings.TrimSuffix(text, string(utf8.RuneError)) // the sample may cut a character
		if strings.ContainsRune(text, utf8.RuneError) || strings.ContainsFunc(text, isBinaryControl) {
			continue
		}
		low := 0
		for _, r := range text {
			if r < endOfAlphabets {
				low++
			}
		}
		mostlyLow := low > 1 && 2*low > utf8.RuneCountInString(text)
		wholeLineEnds := 2*strings.Count(text, "\n") > strings.Count(sample, "\n")
		if (mostlyLow || wholeLineEnds) && low > bestLow {
			best, bestLow = c, low
		}
	}
	return best, bestLow > 0
}

// looksBinary tells a binary file from text in a legacy code page.
func looksBinary(data string) bool {
	sample := data[:min(len(data), sniffBytes)]
	controls := 0
	for _, r := range sample {
		if isBinaryControl(r) {
			controls++
		}
	}
	return strings.Contains(sample, "\x00") || controls > 1+len(sample)/50
}

// isBinaryControl reports whether r is a control character other than white space.
func isBinaryControl(r rune) bool { return r < '\t' || '\r' < r && r < ' ' }
