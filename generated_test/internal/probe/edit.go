package probe

import (
	"reflect"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton"
)

// An Edit is the arguments of one call of the method.
type Edit struct{ Add, Remove []string }

// badPattern returns one that the rules refuse.
func (j *Job) badPattern() string {
	if j.Rules.Regexp {
		return "("
	}
	return ""
}

// checkEdits holds each edited matcher against the engine on the edited list.
func (t trial) checkEdits() {
	edit := t.matcher.MethodByName("Edit")
	if !edit.IsValid() {
		return
	}
	call := func(e Edit) []reflect.Value {
		return edit.Call([]reflect.Value{reflect.ValueOf(e.Add), reflect.ValueOf(e.Remove)})
	}
	if bad := []string{t.badPattern()}; call(Edit{Add: bad})[1].IsNil() || !t.Rules.Regexp && call(Edit{Remove: bad})[1].IsNil() {
		t.Errorf("Edit takes the pattern %q", bad)
	}
	for _, e := range t.Edits {
		t.Logf("with %.80q", e)
		t.checkEdited(call(e), slices.Concat(t.Patterns, e.Add), t.editedList(e))
	}
}

// checkLists holds what For returns against the engine on the given list.
func (t trial) checkLists() {
	method := t.matcher.MethodByName("For")
	if !method.IsValid() {
		return
	}
	call := func(list []string) []reflect.Value { return method.Call([]reflect.Value{reflect.ValueOf(list)}) }
	bad := []string{t.Patterns[0], t.Patterns[0], t.badPattern()}
	if err, _ := call(bad)[1].Interface().(error); err == nil || !strings.HasPrefix(err.Error(), "pattern 2: ") {
		t.Errorf("For(%.80q) gives the error %v", bad, err)
	}
	for _, list := range append([][]string{t.Patterns}, t.Lists...) {
		t.Logf("for %.80q", list[:min(len(list), 40)])
		lent := slices.Clone(list)
		results := call(lent)
		clear(lent) // the matcher may not keep it
		edited := t.checkEdited(results, list, list)
		edited.checkGroupNames()
		edited.checkStreamErrors()
	}
}

// checkEdited takes the results of Edit or For, which must show one list and search for another.
func (t trial) checkEdited(results []reflect.Value, shown, searched []string) trial {
	if !results[1].IsNil() {
		t.Fatal(results[1])
	}
	o, err := newOracle(&Job{Patterns: searched, Rules: t.Rules, Texts: t.Texts})
	if err != nil {
		t.Fatal(err)
	}
	edited := trial{t.T, o, t.rebind(results[0])}
	length, _ := method[func() int](results[0], "Len")
	pattern, _ := method[func(int) string](results[0], "Pattern")
	for i, want := range shown {
		if length() != len(shown) || pattern(i) != want {
			t.Fatalf("Len() = %d and Pattern(%d) = %q", length(), i, pattern(i))
		}
	}
	for m := range t.matcher.Type().Methods() {
		if has := results[0].MethodByName(m.Name).IsValid(); has != isEditable(m.Name) {
			t.Errorf("the edited matcher has %s: %t", m.Name, has)
		}
	}
	for _, text := range t.Texts {
		edited.checkCalls(text, []byte(text))
		edited.checkSubmatches(text)
		edited.checkSplits(text)
		edited.checkNoLeaks(text)
	}
	edited.checkConcurrentUse()
	return edited
}

func isEditable(method string) bool {
	return !slices.Contains([]string{"Complete", "Containing", "Edit", "For"}, strings.TrimSuffix(method, "String")) && method[:2] != "Is"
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
	for i, pattern := range t.Patterns {
		removed := slices.Contains(e.Remove, pattern)
		if !t.Rules.Regexp {
			first, repeats := both.Dictionary().Repeats[len(e.Remove)+i]
			removed = repeats && first < len(e.Remove)
		}
		if removed {
			list[i] = "\x01removed\x01"
		}
	}
	return list
}
