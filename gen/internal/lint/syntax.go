package lint

import (
	"errors"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/spec"
)

// Syntax warns of patterns that are written in another syntax than the one they are read in.
func Syntax(s *spec.Spec, place func(pattern int) string) (warnings []error) {
	check := func(kind string, adviceFor func(pattern string) error) {
		var found []int
		for i, pattern := range s.Patterns {
			if adviceFor(pattern) != nil {
				found = append(found, i)
			}
		}
		warnings = append(warnings, Messages(len(found), kind, "correct them in the same way", func(i int) (string, error) {
			pattern := s.Patterns[found[i]]
			return place(found[i]), wording.Errorf("in %s, %s", ucd.Excerpt(pattern), adviceFor(pattern))
		})...)
	}
	if !s.Rules.Regexp {
		stems := s.Rules
		stems.Words, stems.Stems = true, true
		offerStems := combines(s, stems)
		check("patterns like globs or regular expressions", func(pattern string) error { return foreignSyntax(pattern, &s.Rules, offerStems) })
		return warnings
	}
	check("expressions with a string's escapes", stringEscape)
	check(`expressions with \b beside a letter outside ASCII`, asciiBoundary)
	check("expressions between slashes", slashedExpression)
	check("expressions that seem to name bytes", byteEscape)
	return warnings
}

// combines reports whether the given rules are valid with the methods and strategy of s. A warning
// must not advise flags that would then be refused.
func combines(s *spec.Spec, rules automaton.Options) bool {
	trial := spec.Spec{Name: "Trial", Package: "trial", Rules: rules, Methods: s.Methods, Strategy: s.Strategy, SIMD: s.SIMD}
	return trial.Validate() == nil
}

// foreignSyntax returns the cause and remedy for a pattern that will not match what it seems to mean, or nil.
func foreignSyntax(pattern string, rules *automaton.Options, offerStems bool) error {
	pattern = withoutStars(pattern, *rules)
	switch {
	case rules.Wildcards:
		return foreignWildcard(pattern, offerStems && !rules.Stems)
	case !rules.Words || rules.Stems || !isStem(pattern) || ucd.Chars(rules.WordChars).Has('*'):
		return nil
	case !offerStems:
		return errors.New("* stands for no letters; list each form of the word")
	case rules.Ignore&automaton.Punctuation != 0 || ucd.Chars(rules.IgnoreChars).Has('*'):
		return wording.Errorf("* is dropped, and stands for no letters; {give -stems} to let the word go on there")
	}
	return wording.Errorf("* matches only an asterisk; list each form of the word, or {give -stems} to let the word go on there")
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

func foreignWildcard(pattern string, offerStems bool) error {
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
		case c == '*' && (i == 0 || i == len(pattern)-1) && offerStems:
			return wording.Errorf(`* matches only an asterisk; {give -words -stems} to let the word go on there, or write \* if an asterisk is meant`)
		case c == '*':
			return errors.New(`* matches only an asterisk; write a ? for each character, list each form, or write \* if an asterisk is meant`)
		case i == classEnd && (c == '+' || c == '{'):
			return wording.Errorf(`%c does not repeat the class; write the class once for each character, or write \%[1]c if a %[1]c is meant`, c)
		}
	}
	return nil
}

func foreignEscape(letter byte) error {
	remedy := errors.New("write the characters that are meant")
	if class, ok := classFor[letter]; ok {
		remedy = errors.New("write " + class)
	} else if letter == 'b' {
		remedy = wording.Errorf("{use -words} for the edges of words")
	}
	return wording.Errorf(`\%c matches only the letter %[1]c; %s, or write \\ for a backslash ({-regexp} reads regular expressions)`, letter, remedy)
}

func isASCIILetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
