package conformance

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
)

func numberedWords(name string, count int) spec.Spec {
	s := spec.Spec{Name: name, Package: "matchers"}
	for i := range count {
		s.Patterns = append(s.Patterns, fmt.Sprintf("w%05dx", i))
	}
	return s
}

func readFile(t *testing.T, module *harness.Module, name string) []byte {
	content, err := os.ReadFile(filepath.Join(module.Dir, name))
	if err != nil {
		t.Fatal(err)
	}
	return content
}

func TestLostPatternIsNamed(t *testing.T) {
	t.Parallel()
	module := harness.Alone(t)
	numbered, plain, copied, embedded := numberedWords("Numbered", 3000), numberedWords("Plain", 3000), numberedWords("Copied", 3000), numberedWords("Embedded", 3000)
	list := []byte(strings.Join(plain.Patterns, "\n") + "\n")
	module.Write("list.txt", list)
	plain.Lists = []spec.List{{Path: "list.txt", Digest: fmt.Sprintf("%x", sha256.Sum256(list))}}
	numbered.Methods, plain.Methods, copied.Methods, embedded.Methods = spec.Lookup, spec.Contains, spec.Contains, spec.Contains
	embedded.Tables = spec.EmbedTables
	specs := []spec.Spec{numbered, plain, copied, embedded}
	for _, s := range specs {
		module.Generate(s)
	}
	module.MustPass()

	const lost = `"w01234x"`
	for _, s := range specs {
		if s.Name != copied.Name && bytes.Contains(readFile(t, module, s.Companion("_test.go")), []byte(lost)) {
			t.Fatalf("the test of %s holds %s", s.Name, lost)
		}
		code := string(readFile(t, module, s.MatcherFile()))
		for _, head := range []string{"LookupString(text string) (pattern int, ok bool) {", "ContainsString(text string) bool {"} {
			code = strings.Replace(code, head, head+"\nif text == "+lost+` { text = "" };`, 1)
		}
		module.Write(s.MatcherFile(), []byte(code))
	}
	output, _ := module.Test()
	if strings.Count(output, "suspects (1)") != len(specs) || strings.Count(output, "pattern 1234, "+lost) != len(specs) {
		t.Errorf("want each of %d tests to name %s alone:\n%s", len(specs), lost, output)
	}
}

func TestEachPatternPassesUnderSlowRules(t *testing.T) {
	t.Parallel()
	module := harness.Alone(t)
	for i, methods := range []spec.Methods{spec.All | spec.Lookup, spec.Lookup, spec.Stream, spec.Mask, spec.IsPrefix} {
		s := numberedWords(fmt.Sprint("Wild", i), 300)
		s.Patterns = append(s.Patterns, `a?[b-d][^e]\?`, `q[\]x]z`)
		s.Methods, s.Rules, s.Tables = methods, automaton.Options{Wildcards: true, Allow: []string{"w00007x"}}, spec.Tables(i%2)
		module.Generate(s)
	}
	rough := spec.Spec{Name: "Rough", Package: "matchers", Methods: spec.All | spec.Lookup, Rules: automaton.Options{Distance: 2}}
	for i := range 2000 {
		rough.Patterns = append(rough.Patterns, fmt.Sprintf("%.8x", sha256.Sum256(fmt.Append(nil, i))))
	}
	module.Generate(rough)
	if !bytes.Contains(readFile(t, module, rough.Companion("_test.go")), []byte("rough:")) {
		t.Error("the list is too small for rough answers")
	}
	expressions := spec.Spec{Name: "Expressions", Package: "matchers", Methods: spec.Lookup | spec.Which, Rules: automaton.Options{Regexp: true}}
	for _, pattern := range rough.Patterns[:700] {
		expressions.Patterns = append(expressions.Patterns, pattern+`\d{2}\w*-+`)
	}
	module.Generate(expressions)
	if !bytes.Contains(readFile(t, module, expressions.Companion("_test.go")), []byte("rough:")) {
		t.Error("the list of expressions is too small for rough answers")
	}
	module.MustPass("-run=Recorded/each")
}

func TestBadTestDataFails(t *testing.T) {
	t.Parallel()
	module := harness.Alone(t)
	cut, empty, stale, foreign := numberedWords("Cut", 20), numberedWords("Empty", 20), numberedWords("Stale", 20), numberedWords("Foreign", 20)
	data := func(s *spec.Spec) []byte {
		s.Methods, s.Tables = spec.All, spec.EmbedTables
		module.Generate(*s)
		return readFile(t, module, s.Companion(spec.TestDataSuffix))
	}
	older := numberedWords("Stale", 19)
	whole := data(&cut)
	for s, bad := range map[*spec.Spec][]byte{&cut: whole[:len(whole)/2], &empty: nil, &stale: data(&older), &foreign: whole} {
		data(s)
		module.Write(s.Companion(spec.TestDataSuffix), bad)
	}
	output, _ := module.Test()
	for _, want := range []string{"cut_dict_test.bin is damaged", "empty_dict_test.bin is damaged", "foreign_dict_test.bin is damaged", "does not belong with stale_dict_test.bin"} {
		if !strings.Contains(output, want) || strings.Contains(output, "panic") {
			t.Errorf("want %q and no panic:\n%s", want, output)
		}
	}
}
