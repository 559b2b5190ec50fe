package record

import (
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/ucd"
)

// A mutation writes a character in a way that the rules treat as the same. It uses
// only planning.Pinned Unicode data, so that every machine records the same samples.
type mutation struct {
	between bool // it adds a cluster, and so cannot go on the first character
	apply   func(r rune, turn int) string
}

func mutations(rules automaton.Options) (all []mutation) {
	change := func(ignore automaton.Ignore, apply func(r rune, turn int) string) {
		if rules.Ignore&ignore != 0 {
			all = append(all, mutation{apply: apply})
		}
	}
	insert := func(needed bool, dropped ...string) {
		if needed {
			all = append(all, mutation{true, func(r rune, turn int) string { return dropped[turn%len(dropped)] + string(r) }})
		}
	}
	change(automaton.Forms|automaton.Accents, fullWidth)
	change(automaton.Accents, accented)
	change(automaton.Spacing, func(r rune, _ int) string { return strings.ReplaceAll(string(r), " ", "\t\u00a0 ") })
	change(automaton.Repeats, func(r rune, turn int) string {
		if !ucd.IsLetter(r) {
			return string(r)
		}
		return strings.Repeat(string(r), 2+turn%3)
	})
	insert(rules.Ignore&automaton.Invisible != 0, "\u200b", "\u00ad", "\u2060\ufe0f")
	insert(rules.Ignore&automaton.Punctuation != 0, ".", "--", "\U0001f642")
	insert(rules.Ignore&automaton.Spaces != 0, " ", "\r\n", "\u3000")
	insert(rules.Ignore&automaton.Escapes != 0, "\x1b[0m", "\x1b[1;31m", "\x1b[2 q")
	var chosen []string
	for first := range ucd.Chars(rules.IgnoreChars).Ranges() {
		chosen = append(chosen, string(first))
	}
	insert(chosen != nil, chosen...)
	if len(rules.Alike) > 0 {
		all = append(all, lookAlikes(rules.Alike))
	}
	return all
}

func fullWidth(r rune, _ int) string {
	if '!' <= r && r <= '~' {
		r += '！' - '!'
	}
	return string(r)
}

var composed = map[rune]rune{'a': 'á', 'e': 'ê', 'i': 'ï', 'n': 'ñ', 'o': 'ø', 'u': 'ử'}

func accented(r rune, turn int) string {
	if one, ok := composed[r]; ok && turn%2 == 0 {
		return string(one)
	}
	return string(r) + "\u0301"
}

func lookAlikes(alikes []automaton.Alike) mutation {
	typed := map[rune][]rune{}
	for _, a := range alikes {
		typed[a.Meant] = append(typed[a.Meant], a.Typed)
	}
	return mutation{apply: func(r rune, turn int) string {
		if ways := typed[r]; ways != nil {
			r = ways[turn%len(ways)]
		}
		return string(r)
	}}
}

// mutate applies the mutations in turn to the characters of text. It leaves alone those that have marks.
func mutate(text string, mutations []mutation, turn int) string {
	if len(mutations) == 0 {
		return text
	}
	chars := strings.Split(text, "")
	for i, char := range chars {
		r, _ := utf8.DecodeRuneInString(char)
		text = text[len(char):]
		next, _ := utf8.DecodeRuneInString(text)
		c := mutations[(turn+i)%len(mutations)]
		if r != utf8.RuneError && !ucd.IsMark(r) && !ucd.IsMark(next) && (i > 0 || !c.between) {
			chars[i] = c.apply(r, (turn+i)/len(mutations))
		}
	}
	return strings.Join(chars, "")
}
