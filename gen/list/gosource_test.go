package list

import "testing"

func TestGoLosesNoElement(t *testing.T) {
	const head = "package p; type R struct{ w string }\n"
	field, both := paths("a.w", ""), []Entry{{"cat", "", 2}, {"dog", "", 2}}
	runCases(t, "a.go", []readCase{
		{name: "call", options: field, data: head + "var a = []R{{\"cat\"},\nmk(`dog`)}", err: "3: \"w\" cannot be read from \"mk(`dog`)\""},
		{name: "name", options: field, data: head + "var a = []R{{\"cat\"},\nfox}", err: `3: "w" cannot be read from "fox"`},
		{name: "only names", options: field, data: head + "var a = []*R{&fox}", err: `2: "w" cannot be read from "&fox"`},
		{name: "foreign struct", options: field, data: head + `var a = []q.R{{w: "cat"}, {"dog"}}`, err: `2: "w" cannot be read`},
		{name: "value of a map", options: paths("a.*.w", ""), data: head + `var a = map[string]R{"x": {"cat"}, "y": fox}`, err: `2: "w" cannot be read`},
		{name: "label", options: paths("a.w", "a.m.k"), data: head + `var a = []T{{w: "cat", m: M{k: "x"}}, {w: "dog", m: mk()}}`, err: `2: "k" cannot be read`},
		{name: "parentheses", options: field, data: head + `var a = ([]*R{&(R{"cat"}), (&R{"dog"}), nil})`, want: both},
		{name: "generic", options: field, data: head + `var a = []G[int]{{w: "cat"}, {"dog", 1}}; type G[T any] struct{ w string; v T }`, want: both},
		{name: "two type arguments", options: field, data: head + `var a = []G[int, int]{{w: "cat"}, {"dog"}}; type G[T, U any] struct{ w string }`, want: both},
		{name: "embedded", options: paths("a.R.w", ""), data: head + `var a = []struct{ *R }{{R: &R{"cat"}}, {&R{"dog"}}}`, want: both},
		{name: "constant beside the path", options: paths("a.*.w", ""), data: head + `var a = []struct{ k K; r, s R }{{A, R{"cat"}, R{"dog"}}}; type K int`, want: both},
		{name: "every variable", options: paths("*", ""), data: head + "var a, n = []string{`cat`, `dog`}, 1\nvar b = []string{Fox}", want: both, warnings: []string{`3: * leaves out the variable "b"`}},
	})
}

func TestGoMapKeys(t *testing.T) {
	const languages = "package p\nvar m = map[Lang][]string{EN: {`cat`}, DE: {`Hund`}}\n"
	runCases(t, "a.go", []readCase{
		{name: "one constant", options: paths("m.EN", ""), data: languages, want: from(2, "cat")},
		{name: "each constant", options: paths("m.*", "m.*"), data: languages, want: []Entry{{"cat", "EN", 2}, {"Hund", "DE", 2}}},
		{name: "no path", data: languages, err: `2: the list has more than one reading; give -column with one of these paths: "m.EN"`},
		{name: "short path", options: paths("m", ""), data: languages, err: `2: the key "EN" is not a string literal; write one, or end -column with .*`},
		{name: "beside a plain list", data: languages + "var w, r = []string{`a`}, map[rune]int{'b': 1}", want: from(3, "a")},
		{name: "runes", data: `package p; var m = map[rune]string{'\'': "x", '\xe9': "e"}`, want: []Entry{{"'", "x", 1}, {"é", "e", 1}}},
		{name: "bytes", data: `package p; var m = map[byte]bool{'\xe9': true}`, want: from(1, "\xe9")},
		{name: "a rune label is source", data: `package p; var m = map[string]rune{"a": 'x'}`, want: []Entry{{"a", "'x'", 1}}},
	})
}
