package list

import "testing"

func TestYAMLDirectives(t *testing.T) {
	runCases(t, "a.yaml", []readCase{
		{name: "1.2", data: "%YAML 1.2\n---\n- a", want: from(3, "a")},
		{name: "every document", data: "# c\n%YAML 1.2 # c\n\n---\n- a\n...\n%YAML 1.2\n--- [b]", want: []Entry{{"a", "", 5}, {"b", "", 8}}},
		{name: "unknown", data: "%YAML 1.1\n%FOO x\n---\n- a", want: from(4, "a"), warnings: []string{`2: "%FOO x" is an unknown YAML directive`}},
		{name: "2.0", data: "%YAML 2.0\n---\n- a", err: "1: this is not valid yaml"},
		{name: "broken", data: "%YAML 1.2\n---\n- @a", err: "3: this is not valid yaml"},
		{name: "inside a string", data: "- \"a\n%YAML 1.2\"", want: from(1, "a %YAML 1.2")},
	})
}

func TestYAMLDropsNoTextInSilence(t *testing.T) {
	w := paths("w", "")
	runCases(t, "a.yaml", []readCase{
		{name: "hashtag", options: w, data: "w:\n- a\n- #tag\n- # a remark\n-\nx: #elsewhere", want: from(2, "a"), warnings: []string{`3: "#tag" is a YAML comment`}},
		{name: "hashtag in a record", options: w, data: "- w: a\n- w:  #tag", want: from(1, "a"), warnings: []string{`2: "#tag" is a YAML comment`}},
		{name: "label", data: "white: #fff", want: from(1, "white"), warnings: []string{`1: "#fff" is a YAML comment`}},
		{name: "two marks", options: w, data: "w:\n- !!wow such", want: from(2, "such"), warnings: []string{`2: "!!wow" is a YAML tag`}},
		{name: "one mark", options: w, data: "w: [é, ! bang, '! a']", want: []Entry{{"é", "", 1}, {"bang", "", 1}, {"! a", "", 1}}, warnings: []string{`1: "!" is a YAML tag`}},
		{name: "standard tags", data: "!!seq\n- !!str a", want: from(2, "a")},
		{name: "unused anchor", data: "- &amp a\n- &b b\n- *b", want: []Entry{{"a", "", 1}, {"b", "", 2}, {"b", "", 2}}, warnings: []string{`1: "&amp" is a YAML anchor`}},
		{name: "no space after a key", options: w, data: "- w: a\n- w:\u00a0b", want: from(1, "a"), warnings: []string{`2: "w:\u00a0b" is one string`}},
		{name: "no-break space", options: w, data: "- w:\u00a0a\n  k: b", err: "1: this is not valid yaml: a no-break space"},
		{name: "tagged merge", options: w, data: "a: &a {x: 1}\nw: {!!merge <<: *a, '<<': 2}", want: []Entry{{"x", "1", 1}, {"<<", "2", 2}}},
	})
}
