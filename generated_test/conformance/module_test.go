package conformance

import (
	"bytes"
	"cmp"
	"os"
	"runtime"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
)

// userModule fills a module that requires nothing with matchers of
// many shapes and names, in its one package.
func userModule(t *testing.T, module *harness.Module) *harness.Module {
	w := writer{newRand(t, 0), latin}
	few, many := w.words(5, 4, 8), w.words(300, 6, 12)
	regexps := automaton.Options{Regexp: true}
	ruled := automaton.Options{Regexp: true, Spans: automaton.RegexpSpans, Match: automaton.Overlapping, Words: true, Allow: few[:1]}
	uses := "package matchers\n\n" // so that no name is unused
	for _, s := range []spec.Spec{
		{Name: "Plain", Patterns: few},
		{Name: "text", Patterns: few, Labels: few, Methods: every, Backend: spec.Switch},
		{Name: "m", Patterns: many, Methods: spec.Contains, Backend: spec.Compact},
		{Name: "词", Patterns: many, Methods: spec.Lookup},
		{Name: "слова", Patterns: few, Methods: every, Rules: automaton.Options{Fold: automaton.FoldUnicode, Words: true, Allow: many[:2]}},
		{Name: "HTTPVerbs", Patterns: few, Methods: every, Rules: automaton.Options{Distance: 1, Wildcards: true}},
		{Name: "Pieces", Patterns: many, Methods: every &^ parts, Rules: automaton.Options{Distance: 1, Metric: automaton.Damerau}},
		{Name: "Edited", Patterns: few, Labels: few, Methods: restartable | spec.Edit | spec.For | spec.Labels, Rules: automaton.Options{Fold: automaton.FoldUnicode}},
		{Name: "ByWords", Patterns: append(few[:5:5], "a b"), Strategy: spec.Words, Rules: automaton.Options{Words: true}, Tables: spec.EmbedTables},
		{Name: "Disguised", Patterns: few, Methods: every&^parts | spec.Edit, Rules: automaton.Options{
			Fold: automaton.FoldUnicode, Words: true, Allow: many[:2], Ignore: automaton.Accents | automaton.Spacing | automaton.Repeats, Alike: plain.Leet,
		}},
		{Name: "Cached", Patterns: few, Methods: spec.All | spec.Lookup | spec.For, Rules: automaton.Options{Ignore: automaton.Accents, Words: true}},
		{Name: "CachedRules", Patterns: []string{`bots?`, `^\d`}, Methods: spec.All | spec.Which | spec.For | spec.Edit, Rules: regexps},
		{Name: "Accents", Patterns: many, Rules: automaton.Options{Ignore: automaton.Accents | automaton.Invisible}},
		{Name: "Regexps", Patterns: []string{`(?i)key`, `Bot`, `\w+@x\.org\b`, `a.{20}b`, `^\d`}, Methods: legal(every, regexps), Rules: regexps},
		{Name: "Rules", Patterns: []string{`(?P<key>\w+)=(.*?);`, `a|ab`}, Methods: legal(ofRegexps, ruled), Rules: ruled},
		{Name: "Cached", Patterns: []string{`(a+)b`, `key`}, Methods: legal(ofEdited, regexps) | spec.For, Rules: regexps},
		{Name: "Groups", Patterns: []string{`(a+)b`}, Methods: spec.Submatch, Rules: regexps},
		{Name: "Empty", Patterns: []string{`^a*$`}, Methods: spec.Contains | spec.Lookup, Rules: regexps},
		{Name: "Classes", Patterns: few, Methods: spec.Classify},
		{Name: "Loose", Patterns: []string{`\d+`}, Methods: spec.Contains, Rules: regexps},
		{Name: "Exact", Patterns: []string{`bots?`}, Methods: spec.Find, Rules: regexps},
		{Name: "Bits", Patterns: []string{`key.{20}b`}, Methods: spec.Which, Rules: regexps},
		{Name: "Within", Patterns: append(few[:5:5], "É"), Methods: spec.Complete | spec.Containing, Rules: automaton.Options{Fold: automaton.FoldUnicode}},
		{Name: "Series", Patterns: few, Rules: automaton.Options{Metric: automaton.Gamma, Distance: 3}},
		{Name: "Backward", Patterns: few, Strategy: spec.Backward},
		{Name: "Probes", Patterns: w.words(3, 20, 30), Rules: automaton.Options{Distance: 2, Metric: automaton.Damerau}, Strategy: spec.Backward},
		{Name: "Leaps", Patterns: w.words(3, 200, 200)},
		{Name: "Lanes", Patterns: many, Strategy: spec.Lanes},
		{Name: "Index", Patterns: few[:1], Strategy: spec.Index},
		{Name: "Nibble", Patterns: few, SIMD: true, Strategy: spec.Nibble},
		{Name: "shiftOr", Patterns: many, SIMD: true, Strategy: spec.ShiftOr},
		{Name: "Образец", Patterns: many, SIMD: true, Strategy: spec.Sample},
	} {
		s.Package, s.Go = "matchers", module.Go
		out, err := gen.Generate(s)
		if err != nil {
			t.Errorf("%s: %v", s.Name, err)
			continue
		}
		uses += "var _, _ = " + s.Name + ", " + s.Name + "Match{}\n"
		for _, file := range out.Files {
			// Checkers go easy on generated files: vet lets them use a newer library than go.mod allows.
			module.Write(file.Name, bytes.Replace(file.Content, []byte("DO NOT EDIT."), nil, 1))
		}
	}
	module.Write("uses.go", []byte(uses))
	return module
}

func TestInAModuleOfTheOldestGo(t *testing.T) {
	t.Parallel()
	userModule(t, harness.AloneAt(t, spec.OldestGo)).MustPass("-bench=.", "-benchtime=1x")
}

func TestInAUsersModule(t *testing.T) {
	t.Parallel()
	module := userModule(t, harness.Alone(t))
	check := func(t *testing.T, env string, command ...string) {
		cmd := module.Command(command[0], command[1:]...)
		cmd.Env = append(cmd.Env, env)
		if out, err := cmd.CombinedOutput(); err != nil {
			t.Errorf("%s %v: %v\n%s", env, command, err, out)
		}
	}
	module.MustPass("-bench=.", "-benchtime=1x")
	t.Run("vet", func(t *testing.T) {
		arch := cmp.Or(os.Getenv("DICTGEN_GOARCH"), runtime.GOARCH)
		check(t, "GOARCH="+arch, "go", "vet")
	})
	t.Run("staticcheck", func(t *testing.T) {
		binary := os.Getenv("DICTGEN_STATICCHECK")
		if binary == "" {
			t.Skip("DICTGEN_STATICCHECK does not name the binary")
		}
		check(t, "GOARCH="+runtime.GOARCH, binary, ".")
	})
}
