package main

import (
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
)

func TestExpressionWarnings(t *testing.T) {
	for want, patterns := range map[string][]string{
		"is a backspace":      {"\bcat\b", "[a]\b"},
		"paragraph separator": {"\u2029{Greek}"},
		"only ASCII letters":  {`\bкот\b`, `\bcafé\b`, `(?i)\b(cat|пёс)`, `[а-я]+s?\b`, `(^|\b)é`, `\b\pL+`, `é\B`},
		"the slashes":         {`/ads\d/i`, `/ads/gi`, `/a\/[/]+/s`, `/^ads/`},
		`\xbc matches the character U+00BC and never the byte`: {`\xbc`, `a\x{bc}`, `[<\xbc]`, `\274`},
		"never the byte": {`\xc3\xa9`, `\xd8\x00`, `[\x80-\xff]`, `\xff`},
		"": {
			`\bcat\b`, "[\x00-\b]", "[]\b]", `a\x08`, `(?i)\bsk\b`, `\bcafés\b`, `\b.é`, `\b[^a]`, `\\bé`, `(\ba|é)`, `(?:^|\PL)кот(?:\PL|$)`,
			`/en/us`, `/v\d+/`, `/a/b/i`, `\/ads\d/i`, `/ads\/i`, `//`,
			`caf\xe9`, `[\xc0-\xff]`, `\xa9 \d+`, `[^\x00-\x7f]`, `\x{00bc}`, `[\x80-\x{10FFFF}]`, `\\xbc`, `\Q\xbc\E`, `\x00\x01`,
		},
	} {
		for _, pattern := range patterns {
			got := syntaxWarnings([]string{pattern}, &automaton.Options{Regexp: true}, false)
			if want == "" && len(got) > 0 || want != "" && (len(got) != 1 || !strings.Contains(got[0].text, want)) {
				t.Errorf("%q: warnings %v, want %q", pattern, got, want)
			}
		}
	}
}

func TestLooksLikeExpression(t *testing.T) {
	for want, patterns := range map[bool][]string{
		true:  {`\bcat\b`, "\bcat\b", `id\d+`, `^GET`, `[a-z]+ing`, `foo.*bar`, `(?i)cat`, `gr(a|e)y`, `ads\.example`, `Googlebot\/`},
		false: {`c++`, `java.util.*`, `*.*`, `^_^`, `a[0]`, `eval(`, `C:\Users\bob\.ssh`, `\data\src`, `||ads.example^`, `a$$`, `f(a || b)`, `[error]`, `..\..\`},
	} {
		for _, pattern := range patterns {
			if looksLikeExpression(pattern) != want {
				t.Errorf("looksLikeExpression(%q) = %t", pattern, !want)
			}
		}
	}
}
