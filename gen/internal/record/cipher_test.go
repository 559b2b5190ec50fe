package record

import (
	"regexp"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
)

func TestNoFileHoldsASecret(t *testing.T) {
	// The shapes of these tokens are made up.
	formats := []string{`acme_[0-9a-f]{16}`, `\b[0-9a-f]{40,64}\b`, `[A-Za-z0-9+/]{44}`, `\d{4}( \d{4}){3}`, `BEGIN ACME KEY`}
	for _, tables := range []spec.Tables{spec.SourceTables, spec.EmbedTables} {
		for _, tests := range []spec.Tests{spec.Recorded, spec.Live} {
			s := &spec.Spec{
				Name: "Rules", Package: "p", Patterns: formats, Rules: automaton.Options{Regexp: true}, Methods: spec.Contains,
				Tables: tables, Tests: tests, Lists: []spec.List{{Path: "rules.txt", Digest: strings.Repeat("5e", 32)}},
			}
			code, data, err := Test(s, newEngine(t, s), nil, false)
			if err != nil {
				t.Fatal(err)
			}
			for _, format := range formats {
				if found := regexp.MustCompile(format).Find(append(data, code.Content...)); found != nil {
					t.Errorf("with -tables %v -tests %v, a file holds %q", tables, tests, found)
				}
			}
		}
	}
}
