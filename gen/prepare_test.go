package gen_test

import (
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

func TestPrepareRefusesWhatTheCommandRefuses(t *testing.T) {
	read := func(name, text string) *list.List {
		if text == "" {
			return nil
		}
		l, err := list.Read(name, strings.NewReader(text), list.Options{})
		if err != nil {
			t.Fatal(err)
		}
		return l
	}
	wildcards := spec.Spec{Rules: automaton.Options{Wildcards: true}}
	for _, c := range []struct {
		patterns, alike string
		spec            spec.Spec
		want            string
	}{
		{patterns: "cat\tpet\ncat\tbeast\n", want: `l.txt:2: "cat" repeats "cat" at l.txt:1, but its label is "beast"`},
		{patterns: "a[\nb\nc[\n", spec: wildcards, want: "\nl.txt:3: "},
		{patterns: "cat\t1 +\n", spec: spec.Spec{ValueType: "int"}, want: "l.txt:1: "},
		{patterns: "cat\n", alike: "44\ta\n", want: `alike.txt:1: "44" is not one character`},
	} {
		in := gen.Input{Lists: []*list.List{read("l.txt", c.patterns)}, Alike: []gen.Alikes{{List: read("alike.txt", c.alike)}}}
		if _, err := gen.Prepare(&c.spec, in); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: the error is %v, want %q", c.patterns, err, c.want)
		}
	}
	if _, err := gen.Prepare(&spec.Spec{}, gen.Input{}); err == nil {
		t.Error("an input without lists is accepted")
	}
}

func TestGenerateAcceptsALostLabel(t *testing.T) {
	s := spec.Spec{Name: "Pets", Package: "pets", Patterns: []string{"cat", "cat"}, Labels: []string{"pet", "beast"}, Tests: spec.NoTests}
	if _, err := gen.Generate(s); err != nil {
		t.Error(err)
	}
}

func TestLocateKeepsSuccess(t *testing.T) {
	prepared, err := gen.Prepare(&spec.Spec{}, gen.Input{Lists: []*list.List{{Entries: []list.Entry{{Pattern: "cat"}}}}})
	if err != nil || prepared.Locate(nil) != nil {
		t.Errorf("the errors are %v and %v, want none", err, prepared.Locate(nil))
	}
}
