// Package emoji measures emoji, whose joiners, selectors and tags are invisible characters that are meant.
package emoji

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/ucd"
)

const (
	zeroWidthJoiner = "\u200d"
	textSelector    = '\ufe0e'
	emojiSelector   = '\ufe0f'
	enclosingKeycap = "\u20e3"
	blackFlag       = '\U0001f3f4'
	lightestSkin    = '\U0001f3fb'
	darkestSkin     = '\U0001f3ff'
)

// regionTags spells a region such as gbsct in tag characters, and ends it with the cancel tag.
var regionTags = regexp.MustCompile(`^[\x{e0030}-\x{e0039}\x{e0061}-\x{e007a}]{3,7}\x{e007f}`)

// Length returns the length in bytes of the keycap or the joined pictographs that text starts with,
// or 0. It checks only their form, so it also accepts emoji that are newer than dictgen.
func Length(text string) int {
	end := pictographLength(text)
	if end == 0 {
		return KeycapLength(text)
	}
	for {
		rest, joined := strings.CutPrefix(text[end:], zeroWidthJoiner)
		next := pictographLength(rest)
		if !joined || next == 0 {
			return end
		}
		end += len(zeroWidthJoiner) + next
	}
}

// pictographLength measures a pictograph with its selector, skin tone or tags.
func pictographLength(text string) int {
	base, end := utf8.DecodeRuneInString(text)
	if !ucd.IsPictograph(base) {
		return 0
	}
	switch r, size := utf8.DecodeRuneInString(text[end:]); {
	case r == emojiSelector, r == textSelector, lightestSkin <= r && r <= darkestSkin:
		return end + size
	case base == blackFlag:
		return end + len(regionTags.FindString(text[end:]))
	}
	return end
}

// KeycapLength returns the length in bytes of the keycap emoji that text starts with, or 0. A
// keycap starts with #, * or a digit.
func KeycapLength(text string) int {
	if text == "" || strings.IndexByte("#*0123456789", text[0]) < 0 {
		return 0
	}
	rest, ok := strings.CutPrefix(strings.TrimPrefix(text[1:], string(emojiSelector)), enclosingKeycap)
	if !ok {
		return 0
	}
	return len(text) - len(rest)
}
