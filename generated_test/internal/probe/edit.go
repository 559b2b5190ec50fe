package probe

import (
	"reflect"
	"slices"

	"github.com/dictgen/dictgen/automaton"
)

// An Edit is the arguments of one call of the method.
type Edit struct{ Add, Remove []string }

// checkEdits holds each edited matcher against the engine on the edited list.
func (t trial) checkEdits() {
	edit := t.matcher.MethodByName("Edit")
	if !edit.IsValid() {
		return
	}
	call := func(e Edit) []reflect.Value {
		return edit.Call([]reflect.Value{reflect.ValueOf(e.Add), reflect.ValueOf(e.Remove)})
	}
	if call(Edit{Add: []string{""}})[1].IsNil() || call(Edit{Remove: []string{""}})[1].IsNil() {
		t.Error("Edit takes an empty pattern")
	}
	for _, e := range t.Edits {
		results := call(e)
		if !results[1].IsNil() {
			t.Fatalf("Edit(%q): %v", e, results[1])
		}
		job := &Job{Patterns: t.editedList(e), Rules: t.Rules, Texts: t.Texts}
		o, err := newOracle(job)
		if err != nil {
			t.Fatal(err)
		}
		t.Logf("with %q", e)
		edited := trial{t.T, o, t.rebind(results[0])}
		length, _ := method[func() int](results[0], "Len")
		pattern, _ := method[func(int) string](results[0], "Pattern")
		for i, want := range slices.Concat(t.Patterns, e.Add) {
			if length() != len(job.Patterns) || pattern(i) != want {
				t.Fatalf("Len() = %d and Pattern(%d) = %q", length(), i, pattern(i))
			}
		}
		if len(edited.calls) != len(slices.DeleteFunc(slices.Clone(t.calls), isNotEditable)) {
			t.Errorf("the edited matcher has %d calls", len(edited.calls))
		}
		for _, text := range t.Texts {
			edited.checkCalls(text, []byte(text))
		}
		edited.checkConcurrentUse()
	}
}

func isNotEditable(c call) bool {
	return c.method == "Complete" || c.method == "Containing" || c.method == "Which" || c.method == "Classify" || c.method[:2] == "Is"
}

// editedList keeps the numbers: a removed pattern gives way to one that no text holds.
func (t trial) editedList(e Edit) []string {
	list := slices.Concat(t.Patterns, e.Add)
	if len(e.Remove) == 0 {
		return list
	}
	both, err := automaton.New(slices.Concat(e.Remove, t.Patterns), t.Rules)
	if err != nil {
		t.Fatal(err)
	}
	for i := range t.Patterns {
		if first, ok := both.Dictionary().Repeats[len(e.Remove)+i]; ok && first < len(e.Remove) {
			list[i] = "\x01removed\x01"
		}
	}
	return list
}
