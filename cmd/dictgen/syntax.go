package main

import (
	"fmt"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/printable"
	"github.com/dictgen/dictgen/gen/spec"
)

const maxSyntaxWarnings = 10

// A syntaxCheck finds one kind of pattern that will not match what it seems to mean.
type syntaxCheck struct {
	kind      string // a plural noun phrase
	adviceFor func(pattern string, rules *automaton.Options) string
}

// A syntaxWarning is about the pattern at an index.
type syntaxWarning struct {
	pattern int
	text    string
}

// checkSyntax warns of patterns that are written in another syntax than the one they are read in.
func (j *job) checkSyntax(in *input) {
	s := &j.spec
	spans := !j.count && j.show == "" && s.Methods.Has(spec.Find|spec.All|spec.Prefix|spec.Replace)
	warnings := syntaxWarnings(s.Patterns, &s.Rules, spans)
	if j.reading.Format == "" { // an explicit -format is believed
		start := 0
		for _, l := range in.lists {
			if w, found := unreadExpressions(s.Patterns[start:start+len(l.Entries)], &s.Rules); found {
				warnings = append(warnings, syntaxWarning{start + w.pattern, w.text})
			}
			start += len(l.Entries)
		}
	}
	for _, w := range warnings {
		j.console.warn(in.place(w.pattern) + ": " + w.text)
	}
}

// syntaxWarnings checks each pattern. Spans says whether the matcher reports where a match ends.
func syntaxWarnings(patterns []string, rules *automaton.Options, spans bool) (warnings []syntaxWarning) {
	checks := []syntaxCheck{{"patterns like globs or regular expressions", foreignSyntax}}
	if rules.Regexp {
		checks = []syntaxCheck{
			{"expressions with a string's escapes", stringEscape},
			{`expressions with \b beside a letter outside ASCII`, asciiBoundary},
			{"expressions between slashes", slashedExpression},
			{"expressions that seem to name bytes", byteEscape},
		}
		if spans {
			checks = append(checks, syntaxCheck{"expressions with lazy repeats", lazyRepeat})
		}
	}
	for _, c := range checks {
		warnings = append(warnings, c.run(patterns, rules)...)
	}
	return warnings
}

func (c syntaxCheck) run(patterns []string, rules *automaton.Options) (warnings []syntaxWarning) {
	found, firstUnshown := 0, 0
	for i, pattern := range patterns {
		advice := c.adviceFor(pattern, rules)
		if advice == "" {
			continue
		}
		if found < maxSyntaxWarnings {
			warnings = append(warnings, syntaxWarning{i, fmt.Sprintf("in %s, %s", printable.Excerpt(pattern), advice)})
		} else if found == maxSyntaxWarnings {
			firstUnshown = i
		}
		found++
	}
	if found > maxSyntaxWarnings {
		text := fmt.Sprintf("%s from here on: %d more than shown; correct them in the same way", c.kind, found-maxSyntaxWarnings)
		warnings = append(warnings, syntaxWarning{firstUnshown, text})
	}
	return warnings
}

func lazyRepeat(pattern string, _ *automaton.Options) string {
	if e, err := expression.Parse(pattern, alphabet.FoldNone); err != nil || !e.Lazy {
		return ""
	}
	return `a lazy repeat takes as much as any other, since the longest match wins; repeat a class that leaves out what ends it, as "[^"]*" does for ".*?"`
}

// foreignSyntax returns the cause and remedy for a pattern that will not match what it seems to mean, or "".
func foreignSyntax(pattern string, rules *automaton.Options) string {
	if rules.Stems {
		pattern, _, _ = alphabet.CutStars(pattern, rules.Wildcards) // the pattern has been spelled
	}
	switch {
	case rules.Wildcards:
		return foreignWildcard(pattern, rules.Stems)
	case !rules.Words || rules.Stems || !isStem(pattern) || ucd.Chars(rules.WordChars).Has('*'):
		return ""
	case rules.Ignore&automaton.Punctuation != 0 || ucd.Chars(rules.IgnoreChars).Has('*'):
		return "* is dropped, and stands for no letters; give -stems to let the word go on there"
	}
	return "* matches only an asterisk; list each form of the word, or give -stems to let the word go on there"
}

// isStem tells darn* and *darn from words that are spelled with asterisks, as d*rn and d*** are.
func isStem(pattern string) bool {
	stem := strings.TrimSuffix(strings.TrimPrefix(pattern, "*"), "*")
	return stem != pattern && strings.TrimSpace(stem) == stem && stem != "" && !strings.Contains(stem, "*")
}

// classFor spells the classes that regular expressions write with a backslash.
var classFor = map[byte]string{
	'd': "[0-9]", 'D': "[^0-9]", 'w': "[0-9A-Za-z_]", 'W': "[^0-9A-Za-z_]",
}

func foreignWildcard(pattern string, stems bool) string {
	inClass, classEnd := false, -1
	for i := 0; i < len(pattern); i++ {
		switch c := pattern[i]; {
		case c == '\\' && i+1 < len(pattern):
			if i++; isASCIILetter(pattern[i]) {
				return foreignEscape(pattern[i])
			}
		case inClass:
			if c == ']' {
				inClass, classEnd = false, i+1
			}
		case c == '[':
			inClass = true
		case c == '*' && (i == 0 || i == len(pattern)-1) && !stems:
			return `* matches only an asterisk; give -words -stems to let the word go on there, or write \* if an asterisk is meant`
		case c == '*':
			return `* matches only an asterisk; write a ? for each character, list each form, or write \* if an asterisk is meant`
		case i == classEnd && (c == '+' || c == '{'):
			return fmt.Sprintf(`%c does not repeat the class; write the class once for each character, or write \%[1]c if a %[1]c is meant`, c)
		}
	}
	return ""
}

func foreignEscape(letter byte) string {
	remedy := "write the characters that are meant"
	if class, ok := classFor[letter]; ok {
		remedy = "write " + class
	} else if letter == 'b' {
		remedy = "use -words for the edges of words"
	}
	return fmt.Sprintf(`\%c matches only the letter %[1]c; %s, or write \\ for a backslash (-regexp reads regular expressions)`, letter, remedy)
}

func isASCIILetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
