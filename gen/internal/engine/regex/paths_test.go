package regex_test

import (
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/expression/random"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/internal/engine/regex"
	"github.com/dictgen/dictgen/gen/spec"
)

// TestEveryPathCompiles generates matchers with each threshold lowered. The template's own tests check their answers.
func TestEveryPathCompiles(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 3))
	files := token.NewFileSet()
	config := types.Config{Importer: importer.Default()}
	var all strings.Builder
	for range 200 {
		s := randomSpec(r)
		choice := r.Int() & r.Int()
		restore := regex.Lower(choice)
		out, err := gen.Generate(s)
		if restore(); err != nil {
			t.Fatalf("%q with %v and %+v: %v", s.Patterns, s.Methods, s.Rules, err)
		}
		all.Write(out.Files[0].Content)
		file, err := parser.ParseFile(files, "", out.Files[0].Content, 0)
		if err == nil {
			_, err = config.Check("p", files, []*ast.File{file}, nil)
		}
		if err != nil {
			t.Errorf("%v\nin %q with %v, %+v and thresholds %#b", err, s.Patterns, s.Methods, s.Rules, choice&0xFF)
		}
	}
	for _, path := range []string{
		"mEveryMatch", "mLockstep", "mRunBits", "mRelaxedView", "mSkipLoop", "mTwoByteSymbol", "mStepBack", "mWordPatterns",
		"passesGuards", "followRuns", "followHits", "mFarAutomata", "mRunThreads", "tryTail", "mAppendGroups", "mFoldASCII", "mOrEnd",
	} {
		if !strings.Contains(all.String(), path) {
			t.Errorf("no matcher has %s", path)
		}
	}
}

func randomSpec(r *rand.Rand) spec.Spec {
	s := spec.Spec{Name: "M", Package: "p", Tests: spec.NoTests, Rules: automaton.Options{Regexp: true, Match: automaton.Kind(r.IntN(2))}}
	if r.IntN(2) == 0 {
		rules := &s.Rules
		rules.Spans, rules.Words = automaton.Spans(r.IntN(2)), r.IntN(4) == 0
		rules.Match = []automaton.Kind{automaton.Longest, automaton.First, automaton.Overlapping, automaton.Merged}[r.IntN(4)]
		rules.Fold = automaton.Fold(r.IntN(3))
		rules.Allow = [][]string{{"abba"}, nil, nil, nil}[r.IntN(4)]
	}
	for range 1 + r.IntN(4) {
		pattern := random.Expression(r)
		if r.IntN(3) == 0 {
			pattern = []string{`[ab]c|d`, `one.*two.three`, `\d{3}-\d+`, `.*far`, `^x+`}[r.IntN(5)]
		}
		s.Patterns = append(s.Patterns, pattern)
	}
	if r.IntN(10) == 0 {
		s.Patterns = []string{`one|two`, `[Tt]hree`}
	}
	methods := []spec.Methods{spec.Contains, spec.Find, spec.All, spec.Count, spec.Which, spec.Lookup, spec.Prefix, spec.Mask, spec.Stream, spec.Classify, spec.For, spec.Edit}
	for range 1 + r.IntN(3) {
		s.Methods |= methods[r.IntN(len(methods))]
	}
	if s.Options().EmptySpans {
		s.Patterns = append(s.Patterns, random.MaybeEmpty(r))
	} else if s.Rules.Match != automaton.Merged && r.IntN(8) == 0 {
		s.Methods |= spec.Submatch
	}
	return s
}
