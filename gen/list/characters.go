package list

import (
	"errors"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/unicode/rangetable"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/list/internal/emoji"
)

// unseen holds the characters that show as nothing or as a plain space.
var unseen = sync.OnceValue(func() *unicode.RangeTable {
	return rangetable.Merge(unicode.Cc, unicode.Cf, unicode.Z, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
})

// checkCharacters warns of a pattern that will not match text that looks the same.
func (p *parser) checkCharacters(written string, line int) {
	if p.plain.holdsAll(written) || !utf8.ValidString(written) {
		return
	}
	switch r, found := p.firstInvisible(written); {
	case !found || !p.admit("patterns with invisible characters"):
	case r == '\ufeff':
		p.warnf(line, "pattern %s holds an invisible byte-order mark (U+FEFF), as where two files were joined; replace it with a line end or remove it", excerpt(written))
	default:
		p.warnf(line, "pattern %s holds the invisible character %U and matches only text that has it too; remove it, %s",
			escapedExcerpt(written), r, p.ignoreOrEscape(howToIgnore(r)))
	}
	if strings.ContainsRune(written, unicode.ReplacementChar) && p.admit("patterns with U+FFFD") {
		p.warnf(line, "pattern %s holds U+FFFD, which a wrong encoding leaves in place of a character; restore the character, or %s", excerpt(written), p.howToEscape())
	}
	if !p.ignoresForms() && norm.NFC.QuickSpanString(written) < len(written) && !norm.NFC.IsNormalString(written) && p.admit("patterns with decomposed accents") {
		p.warnf(line, "pattern %s has a decomposed accent or another form that is not NFC, and does not match the usual %s; save the list as NFC, %s",
			escapedExcerpt(written), escapedExcerpt(norm.NFC.String(written)), p.ignoreOrEscape("{give -ignore forms}"))
	}
}

// plainRunes remembers the characters that draw no warning in any company, so
// that a list in any script costs one load for each character.
type plainRunes [1 << 16]bool

func (plain *plainRunes) holdsAll(text string) bool {
	for _, r := range text {
		if int(r) >= len(plain) {
			return false
		}
		if !plain[r] {
			if plain[r] = isPlain(r); !plain[r] {
				return false
			}
		}
	}
	return true
}

func isPlain(r rune) bool {
	if r == unicode.ReplacementChar || r != ' ' && unicode.Is(unseen(), r) {
		return false
	}
	s := string(r)
	return norm.NFC.PropertiesString(s).BoundaryBefore() && norm.NFC.QuickSpanString(s) == len(s)
}

func (p *parser) firstInvisible(written string) (rune, bool) {
	table := unseen()
	emojiEnd := 0
	for i, r := range written {
		if i >= emojiEnd {
			emojiEnd = i + emoji.Length(written[i:])
		}
		switch {
		case i < emojiEnd:
		case r == ' ' || !unicode.Is(table, r):
		case p.ignores(r) && (r != '\ufeff' || i == 0): // further on, that stands where a line end is missing
		case r == '\n': // only a table cell holds one, and has its own warning
		case r < utf8.RuneSelf && p.format == formatRaw: // control bytes are what raw is for
		default:
			return r, true
		}
	}
	return 0, false
}

// howToIgnore returns the advice that makes a matcher ignore a character, as a format for [wording.Errorf].
func howToIgnore(unseen rune) string {
	switch {
	case unicode.IsSpace(unseen):
		return "{give -ignore spacing}"
	case unicode.IsControl(unseen):
		return "{give|add} it to {-ignore-chars}"
	}
	return "{give -ignore invisible}"
}

// ignores reports whether a pattern with an unseen character matches text that looks the same without it.
func (p *parser) ignores(unseen rune) bool {
	switch ignore := p.options.Ignore; {
	case ucd.Chars(p.options.IgnoreChars).Has(unseen):
		return true
	case unicode.IsSpace(unseen):
		return ignore&(automaton.Spaces|automaton.Spacing) != 0 || p.ignoresForms() && norm.NFKD.String(string(unseen)) == " "
	default:
		return ignore&automaton.Invisible != 0 && !unicode.IsControl(unseen)
	}
}

func (p *parser) ignoresForms() bool {
	return p.options.Ignore&(automaton.Forms|automaton.Accents) != 0
}

func (p *parser) ignoreOrEscape(ignore string) error {
	if p.options.CannotIgnore {
		return errors.New("or " + p.howToEscape())
	}
	return wording.Errorf(ignore+", or %s", p.howToEscape())
}

func (p *parser) howToEscape() string {
	switch p.format {
	case formatLines:
		return `if it is meant, write it as a \u escape in a quoted pattern`
	case formatJSON, formatJSONL:
		return `if it is meant, write it as a \u escape`
	case formatYAML, formatTOML, formatGo:
		return `if it is meant, write it as a \u escape in a double-quoted string`
	}
	return `if it is meant, move it to a lines or json list as a \u escape`
}
