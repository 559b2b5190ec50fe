package lint

import (
	"strconv"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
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
			got := Syntax(&spec.Spec{Patterns: []string{pattern}, Rules: automaton.Options{Regexp: true}}, strconv.Itoa)
			if want == "" && len(got) > 0 || want != "" && (len(got) != 1 || !strings.Contains(wording.ForCommand(got[0]), want)) {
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

func TestStemsAreAdvisedOnlyWhereTheyCombine(t *testing.T) {
	for methods, want := range map[spec.Methods]bool{spec.Find: true, spec.Complete: false} {
		got := Syntax(&spec.Spec{Patterns: []string{"darn*"}, Rules: automaton.Options{Words: true}, Methods: methods}, strconv.Itoa)
		if len(got) != 1 || strings.Contains(wording.ForCommand(got[0]), "-stems") != want {
			t.Errorf("-methods %s: warnings %q", methods, got)
		}
	}
}

func TestLoneExpressionIsNotCounted(t *testing.T) {
	got := UnreadExpressions(&list.List{Entries: []list.Entry{{Pattern: `id\d+`}}}, &spec.Spec{})
	if len(got) != 1 || !strings.Contains(wording.ForCommand(got[0]), "expression but is matched") {
		t.Errorf("warnings %q", got)
	}
}
