package conformance

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
)

// faultSwitch lets one build serve for every fault.
const faultSwitch = `package matchers

import "os"

var fault = os.Getenv("FAULT")
`

// withFaults returns code in which each exported method of the matcher and the edited matcher
// can be made to do nothing, in both its forms at once, and the names of those faults.
func withFaults(t *testing.T, name string, code []byte) (_ []byte, faults []string) {
	file, err := parser.ParseFile(token.NewFileSet(), "", code, 0)
	if err != nil {
		t.Fatal(err)
	}
	for _, declaration := range slices.Backward(file.Decls) {
		f, ok := declaration.(*ast.FuncDecl)
		if !ok || f.Recv == nil || !f.Name.IsExported() {
			continue
		}
		owner := strings.TrimPrefix(strings.TrimPrefix(types.ExprString(f.Recv.List[0].Type), "*"), name)
		if owner != "Matcher" && owner != "Edited" {
			continue
		}
		fault := owner + "." + strings.TrimSuffix(f.Name.Name, "String")
		inserted := fmt.Sprintf("if fault == %q { return %s };", fault, nothing(f.Type.Results))
		if fault == "Matcher.Edit" {
			inserted = `if fault == "Edit.add" { add = nil }; if fault == "Edit.remove" { remove = nil };`
			faults = append(faults, "Edit.add", "Edit.remove")
		} else if !slices.Contains(faults, fault) {
			faults = append(faults, fault)
		}
		at := int(f.Body.Lbrace) // positions count from 1, so this is past the brace
		code = slices.Concat(code[:at], []byte(inserted), code[at:])
	}
	return code, faults
}

// nothing returns the zero value of each result, or an empty sequence.
func nothing(results *ast.FieldList) string {
	if results == nil {
		return ""
	}
	var values []string
	for _, result := range results.List {
		kind := types.ExprString(result.Type)
		if _, yielded, _ := strings.Cut(kind, "["); strings.HasPrefix(kind, "iter.") {
			values = append(values, "func(func("+strings.TrimSuffix(yielded, "]")+") bool) {}")
		} else {
			values = append(values, "*new("+kind+")")
		}
	}
	return strings.Join(values, ", ")
}

// subtestFor returns the subtest that claims to notice a fault.
func subtestFor(fault string, methods spec.Methods) string {
	switch owner, method, _ := strings.Cut(fault, "."); {
	case method == "For", owner == "Edited" && methods.Has(spec.For):
		return "for"
	case owner != "Matcher":
		return "edit"
	case method == "Submatch":
		return "submatches"
	case method == "SubexpIndex":
		return "names"
	case method == "Value":
		return "values"
	case slices.Contains([]string{"Len", "Pattern", "Label", "Labels"}, method):
		return "patterns"
	}
	return "texts"
}

func TestBrokenMethodsFail(t *testing.T) {
	t.Parallel()
	nested := []string{"category", "cat", "Cat", "dog"}
	specs := []spec.Spec{
		{Name: "Every", Patterns: nested, Labels: []string{"1", "2", "3", "4"}, ValueType: "int", Methods: spec.Edit | spec.For | spec.Labels |
			spec.All | spec.Stream | spec.Replace | spec.Which | spec.Mask | spec.Count | spec.Find | spec.Contains | spec.Lookup | spec.Prefix | spec.Suffix |
			spec.IsPrefix | spec.IsSuffix | spec.IsFactor | spec.IsSubsequence | spec.Complete | spec.Containing | spec.Classify},
		{Name: "Groups", Patterns: []string{`(?P<key>\w+)=(\d)`, `cat`}, Methods: spec.Submatch | spec.Classify | spec.For, Rules: automaton.Options{Regexp: true}},
		{Name: "Nested", Patterns: nested, Methods: spec.Contains | spec.Edit, Rules: automaton.Options{Fold: automaton.FoldASCII}, Tables: spec.EmbedTables},
		{Name: "Stems", Patterns: []string{"ad", "cat*", "cat", "dog"}, Methods: spec.Mask | spec.Edit,
			Rules: automaton.Options{Words: true, Stems: true, Ignore: automaton.Repeats, Allow: []string{"ad"}}},
	}
	module := harness.Alone(t)
	module.Write("fault.go", []byte(faultSwitch))
	faults := make([][]string, len(specs))
	for i, s := range specs {
		s.Package = "matchers"
		module.Generate(s)
		var code []byte
		code, faults[i] = withFaults(t, s.Name, readFile(t, module, s.MatcherFile()))
		module.Write(s.MatcherFile(), code)
	}
	program := filepath.Join(module.Dir, "faults.exe")
	if output, err := module.Command("go", "test", "-c", "-vet=off", "-o", program).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	if output, err := module.Command(program).CombinedOutput(); err != nil {
		t.Fatalf("with no fault: %v\n%s", err, output)
	}
	mustFail := func(name, subtest, fault string) {
		test := "Test" + name + "Recorded/" + subtest
		run := module.Command(program, "-test.run="+test)
		run.Env = append(run.Env, "FAULT="+fault)
		if output, _ := run.CombinedOutput(); !strings.Contains(string(output), "FAIL: "+test) {
			t.Errorf("%s passes when %s does nothing", test, fault)
		}
	}
	for i, s := range specs {
		if !slices.Contains(faults[i], "Edit.remove") && !slices.Contains(faults[i], "Matcher.Submatch") {
			t.Errorf("the faults of %s are only %q", s.Name, faults[i])
		}
		for _, fault := range faults[i] {
			mustFail(s.Name, subtestFor(fault, s.Methods), fault)
		}
	}
	mustFail("Nested", "each", "Matcher.Contains")
}

func TestBrokenKernelFailsItsOwnSubtest(t *testing.T) {
	t.Parallel()
	s := spec.Spec{Name: "Pets", Package: "matchers", Patterns: []string{"hamster", "kitten"}, Methods: spec.All, SIMD: true, Strategy: spec.Nibble}
	module := harness.Alone(t)
	module.Write("fault.go", []byte(faultSwitch))
	module.Generate(s)
	head := regexp.MustCompile(`(?m)^func petsRun(Wide|)Kernel\[.*\{$`)
	for _, name := range []string{s.Companion("_amd64.go"), s.Companion("_arm64.go")} {
		module.Write(name, head.ReplaceAll(readFile(t, module, name), []byte(`$0 if fault == "${1}Kernel" { return 0, limit };`)))
	}
	for fault, subtest := range map[string]string{"Kernel": "vector", "WideKernel": "wide"} {
		run := module.Command("go", "test", "-count=1", "-vet=off", "-v")
		run.Env = append(run.Env, "FAULT="+fault)
		printed, _ := run.CombinedOutput()
		// A subtest that this processor cannot run is absent.
		if output := string(printed); !strings.Contains(output, "PASS: TestPetsRecorded/portable") || strings.Contains(output, "PASS: TestPetsRecorded/"+subtest) {
			t.Errorf("want portable to pass, and not %s:\n%s", subtest, output)
		}
	}
}
