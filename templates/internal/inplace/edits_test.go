package inplace

import (
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/internal/api"
)

// checkEdit compares an edited matcher with the engine on the edited list.
func checkEdit(t *testing.T, d *draw, texts []string) {
	for _, bad := range []string{"", "*", "**"} {
		if !d.Rules.Regexp && (bad == "" || d.Rules.Stems) {
			_, added := api.Dict.Edit([]string{bad}, nil)
			if _, removed := api.Dict.Edit(nil, []string{bad}); added == nil || removed == nil {
				t.Errorf("for an edit of %q, the errors are %v and %v", bad, added, removed)
			}
		}
	}
	add := []string{d.pattern(1), pick(d, d.Patterns...), d.pattern(4), d.pattern(2)}[:d.IntN(5)]
	remove := []string{pick(d, d.Patterns...), d.pattern(3), pick(d, d.Patterns...)}[:d.IntN(4)]
	t.Logf("the edit adds %q and removes %q", add, remove)
	edited, err := api.Dict.Edit(add, remove)
	if err != nil {
		t.Fatal(err)
	}
	list := slices.Concat(d.Patterns, add)
	for i, pattern := range list {
		listed := i < len(d.Patterns)
		if edited.Len() != len(list) || edited.Pattern(i) != pattern ||
			d.Labels != nil && (edited.Label(i) != "") != (listed && d.Labels[i] != "") ||
			d.ValueType != "" && (edited.Value(i) != 0) != (listed && api.Dict.Value(i) != 0) {
			t.Fatalf("entry %d of the edited list is wrong", i)
		}
	}
	texts = append(texts, d.text(list, 1, 1), d.text(list[len(list)-1:], 1, 1), d.text(list, 300, 20))

	// To keep the numbers, a removed pattern gives way to one that no text holds.
	both, err := automaton.New(slices.Concat(remove, d.Patterns), d.Rules)
	if err != nil {
		t.Fatal(err)
	}
	for i := range d.Patterns {
		if first, repeats := both.Dictionary().Repeats[len(remove)+i]; d.Rules.Regexp && slices.Contains(remove, list[i]) || !d.Rules.Regexp && repeats && first < len(remove) {
			list[i] = "ᚠᚢᚦᚨᚱᚲ"
		}
	}
	engine, err := automaton.New(list, d.Rules)
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range texts {
		trial{t, d.Methods, engine, text, []byte(text)}.checkSearches(edited)
	}
}

// otherList returns the list as it is, or reordered, cut, extended, with repeats, or wholly other.
func (d *draw) otherList() []string {
	list := slices.Clone(d.Patterns)
	insert := func(pattern func() string) {
		for range 1 + d.IntN(3) {
			list = slices.Insert(list, d.IntN(len(list)+1), pattern())
		}
	}
	if d.IntN(8) == 0 {
		list = nil
		insert(func() string { return d.pattern(2) })
	}
	d.sometimes(
		func() { d.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] }) },
		func() { list = slices.DeleteFunc(list, func(string) bool { return d.IntN(3) == 0 }) },
		func() { insert(func() string { return d.pattern(1 + d.IntN(4)) }) },
		func() { insert(func() string { return pick(d, d.Patterns...) }) },
		func() { // enough to pass the numbers that a set has room for
			if d.IntN(3) == 0 && !d.Rules.Regexp {
				list = append(slices.Repeat([]string{"ᚠᚢᚦᚨᚱᚲ"}, 130), list...)
			}
		},
	)
	return list
}

// checkFor compares the matcher for another list with the engine on that list.
func checkFor(t *testing.T, d *draw, texts []string, hasRepeats bool) {
	bad := ""
	if d.Rules.Regexp {
		bad = "a("
	}
	if _, err := api.Dict.For([]string{d.Patterns[0], bad}); err == nil || !strings.HasPrefix(err.Error(), "pattern 1: ") {
		t.Errorf("for a list with %q, the error is %v", bad, err)
	}
	list := d.otherList()
	t.Logf("the list at run time is %q", list)
	edited, err := api.Dict.For(list)
	if err != nil {
		t.Fatal(err)
	}
	if len(list) == 0 {
		if edited.Len() != 0 || d.Methods.Has(spec.Contains) && edited.ContainsString(texts[1]) {
			t.Fatal("the empty list has a pattern")
		}
		return
	}
	for i, pattern := range list {
		origin := slices.Index(d.Patterns, pattern)
		if edited.Len() != len(list) || edited.Pattern(i) != pattern ||
			origin >= 0 && !hasRepeats && d.Labels != nil && edited.Label(i) != d.Labels[origin] {
			t.Fatalf("entry %d of the list is wrong", i)
		}
	}
	engine, err := automaton.New(list, d.Rules)
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range append(texts[1:6:6], d.text(list, 1, 1), d.text(list, 30, 4), d.text(list, 1500, 20)) {
		trial{t, d.Methods, engine, text, []byte(text)}.checkSearches(edited)
	}
}
