package list

import (
	"encoding/json"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton/wording"
)

func paths(column, label string) Options { return Options{Column: column, LabelColumn: label} }

// TestPublishedShapesWithPaths reads each shape as editors save it.
func TestPublishedShapesWithPaths(t *testing.T) {
	data, err := os.ReadFile("testdata/lists.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	tested := 0
	for line := range strings.Lines(string(data)) {
		var c struct {
			Name, File, Content, Hint string
			Flags                     struct {
				Column string
				Label  string `json:"label-column"`
			}
			Patterns, Labels []string
		}
		err := json.Unmarshal([]byte(line), &c) // a numbered column fails, but leaves the file's name
		if c.File != "" && !(Options{}).formatFor(c.File).hasPaths() {
			continue
		}
		if err != nil {
			t.Fatal(err)
		}
		tested++
		crlf := strings.ReplaceAll(c.Content, "\n", "\r\n")
		var plain []Entry
		for _, content := range []string{c.Content, crlf, "\ufeff" + c.Content, encode(utf16LE, "\ufeff"+crlf), encode(utf16BE, "\ufeff"+c.Content)} {
			got, err := Read(c.File, strings.NewReader(content), paths(c.Flags.Column, c.Flags.Label))
			if err != nil {
				t.Fatalf("%s: %v", c.Name, err)
			}
			var patterns, labels []string
			for _, e := range got.Entries {
				patterns, labels = append(patterns, e.Pattern), append(labels, e.Label)
			}
			if plain == nil {
				plain = got.Entries
			}
			if !slices.Equal(patterns, c.Patterns) || !slices.Equal(labels, c.Labels) || !slices.Equal(got.Entries, plain) || len(got.Warnings) > 0 || !got.Table {
				t.Errorf("%s: %q gives %+v", c.Name, content, got)
			}
		}
		if _, err := Read(c.File, strings.NewReader(c.Content), Options{}); c.Hint != "" && (err == nil || !strings.Contains(wording.ForCommand(err), c.Hint)) {
			t.Errorf("%s: without flags, error = %v, want %s", c.Name, err, c.Hint)
		}
	}
	if tested < 9 {
		t.Errorf("only %d cases", tested)
	}
}

func TestWalk(t *testing.T) {
	runCases(t, "a.json", []readCase{
		{name: "nested arrays", options: paths("a.b", ""), data: `[[{"a": [{"b": [["x"], null]}, 1]}], {"a": {"b": "y"}}]`, want: []Entry{{"x", "", 1}, {"y", "", 1}}},
		{name: "scalar labels", options: paths(".", ""), data: `{"a": 1.50, "b": null, "c": [1], "d": true}`, want: []Entry{{"a", "1.50", 1}, {"b", "", 1}, {"c", "", 1}, {"d", "true", 1}}},
		{name: "labels of keys", options: paths(".", "*.o"), data: `{"a": {"o": "x"}, "b": {"o": "y"}}`, want: []Entry{{"a", "x", 1}, {"b", "y", 1}}},
		{name: "member name", options: paths("*.w", "*"), data: `{"a": [{"w": "x"}]}`, want: []Entry{{"x", "a", 1}}},
		{name: "one label for all", options: paths("w", "n"), data: `{"w": ["a"], "n": "x"}`, want: []Entry{{"a", "x", 1}}},
		{name: "headings", data: `[{"Term": "a", "category": "x"}]`, want: []Entry{{"a", "x", 1}}},
		{name: "two headings", data: `[{"term": "a", "word": "x"}]`, err: "1: the list has more than one reading"},
		{name: "wrong path", options: paths("x", ""), data: `{"w": ["a", "b"]}`, err: ` -column "x" leads to no strings; give -column with one of these paths: "w" (2 strings, such as "a"), "." (1 key, such as "w")`},
		{name: "wrong label path", options: paths("w", "x"), data: `{"w": ["a"]}`, err: ` -label-column "x" gives no pattern a label`},
		{name: "beside a table", options: paths("2", "tag"), data: `{"a": "x"}`, want: []Entry{{"a", "x", 1}}},
		{name: "deep", data: strings.Repeat("[", 1e6), err: "1: values are nested more than 100"},
	})
}

func TestSeveralLabels(t *testing.T) {
	got, err := Read("a.yaml", strings.NewReader("- {w: a, t: x}\n- {w: [b, c], t: [x, y, z]}"), paths("w", "t"))
	if err != nil {
		t.Fatal(err)
	}
	if want := map[int][]string{1: {"y", "z"}, 2: {"y", "z"}}; !reflect.DeepEqual(got.MoreLabels, want) || got.Entries[2].Label != "x" {
		t.Errorf("got %+v", got)
	}
}

func TestJSONLines(t *testing.T) {
	runCases(t, "a.ndjson", []readCase{
		{name: "strings", data: "\"a\"\n\"b\"", want: from(1, "a", "b")},
		{name: "broken", data: "{\"word\": \"a\"}\n{\"word\" 1}", err: "2: found"},
		{name: "lines", data: "a\nb", want: from(1, "a", "b"), warnings: []string{"1: found"}},
		{name: "deep", data: strings.Repeat("[", 200), err: "1: values are nested"},
		{name: "numbers", data: "1\n2", want: from(1, "1", "2"), warnings: []string{"1: found"}},
	})
}

func TestYAML(t *testing.T) {
	bomb := "a0: &a0 [x, x]\n"
	for i := range 40 {
		bomb += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i+1, i)
	}
	runCases(t, "a.yaml", []readCase{
		{name: "as written", data: "- null\n- 1.0\n- ~", want: from(1, "null", "1.0", "~")},
		{name: "documents", data: "- a\n---\n- b", want: []Entry{{"a", "", 1}, {"b", "", 3}}},
		{name: "set", data: "a:\nb:", want: from(1, "a", "b")},
		{name: "merge", options: paths("b", ""), data: "a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}", want: []Entry{{"x", "1", 1}, {"y", "3", 2}}},
		{name: "comment for an item", data: "- a\n- #tag", err: "2: found nothing"},
		{name: "tag", data: "- !not a", want: from(1, "a"), warnings: []string{`1: "!not" is a YAML tag`}},
		{name: "escape", data: `- "a\u200b"`, want: from(1, "a\u200b")},
		{name: "Windows path", data: `- "C:\temp"`, want: from(1, "C:\temp"), warnings: []string{`1: "C:\temp" looks like`}},
		{name: "lines", data: "a\nb", want: from(1, "a", "b"), warnings: []string{"1: this is plain text"}},
		{name: "lines that break YAML", data: "a\n@b: c", want: from(1, "a", "@b: c"), warnings: []string{"2: this is not valid yaml"}},
		{name: "broken", options: paths("a", ""), data: "a:\n - b\n - @c", err: "3: this is not valid yaml"},
		{name: "named", options: Options{Format: "yaml"}, data: "a", err: "1: this is plain text"},
		{name: "aliases", data: bomb, err: "18: aliases stand for more than"},
		{name: "ring", data: "&a [*a]", err: `1: alias "a" is inside`},
		{name: "deep", data: strings.Repeat("- ", 200) + "a", err: "1: values are nested"},
		{name: "very deep", data: strings.Repeat("[", 1e6), err: "1: values are nested"},
	})
}

func TestTOML(t *testing.T) {
	runCases(t, "a.toml", []readCase{
		{name: "flat", data: "a = 'x'\n\"b.c\" = \"y\"", want: []Entry{{"a", "x", 1}, {"b.c", "y", 2}}},
		{name: "tables", options: paths("r.s.w", "r.id"), data: "[[r]]\nid = 1\n[r.s]\nw = [\n'a']\n[[r]]\nid = true\ns = {w = 'b'}", want: []Entry{{"a", "1", 5}, {"b", "true", 8}}},
		{name: "twice", options: paths("a", ""), data: "a = 'x'\na = 'y'", err: `2: key "a" is defined twice`},
		{name: "broken", options: paths("a", ""), data: "a = [\n'x'\n'y']\n\n", err: "3: this is not valid toml"},
		{name: "lines", data: "a\nb", want: from(1, "a", "b"), warnings: []string{"1: this is not valid toml"}},
		{name: "lines in brackets", data: "[a]\n[b]", want: from(1, "[a]", "[b]"), warnings: []string{"1: the file has toml headings"}},
		{name: "deep", data: strings.Repeat("a.", 200) + "a = 1", err: "1: values are nested"},
		{name: "very deep", data: "a = " + strings.Repeat("[", 1e6), err: "1: values are nested"},
	})
}

func TestGoSource(t *testing.T) {
	const head = "package p\n"
	runCases(t, "a.go", []readCase{
		{name: "array", data: head + "//line x:9\nvar n, w = []int{1}, [...]string{1: \"a\" + `\\b`}", want: from(3, `a\b`)},
		{name: "set", data: head + `var w = map[string]struct{}{"a": {}, "b": struct{}{}}`, want: []Entry{{"a", "", 2}, {"b", "", 2}}},
		{name: "struct values", data: head + `var w = map[string]T{"a": T{1, 2}}`, want: []Entry{{"a", "T{1, 2}", 2}}},
		{name: "fields", options: paths("r.w", "r.k"), data: head + "var r = []*rule{{\"a\", A},\n{w: \"b\", k: \"x\"}}\ntype rule struct{ w, k string }", want: []Entry{{"a", "A", 2}, {"b", "x", 3}}},
		{name: "headings", data: head + `var r = []pkg.Rule{{Word: "a", Label: "x"}}`, want: []Entry{{"a", "x", 2}}},
		{name: "no field", options: paths("r", ""), data: head + `var r = []T{{w: "a"}}`, err: "2: found"},
		{name: "constant", data: head + "var w = []string{\"a\",\nB}", err: `3: found "B" where a pattern`},
		{name: "many faults", data: head + strings.Repeat("var = 1\n", 30), err: "2: this is not valid go"},
		{name: "no list", data: head, err: " the file has 0 variables"},
		{name: "broken", data: head + "var w = []string{\"a\"\n}", err: "2: this is not valid go"},
		{name: "lines", data: "a\nb", want: from(1, "a", "b"), warnings: []string{"1: this is not valid go"}},
		{name: "very deep", data: head + "var w = " + strings.Repeat("(", 2e5), err: "2: values are nested"},
	})
}

func FuzzPaths(f *testing.F) {
	names := []string{"json", "jsonl", "yaml", "toml", "go"}
	columns := []string{"", ".", "*", "a", "a.b", "*.*", "a.c"}
	for i, seed := range []string{
		`{"a": [{"b": ["x"], "c": 1e3}, null]}`,
		"{\"word\": \"x\"}\n{\"a\": true}",
		"z: &z {b: \"x\\t\"}\na:\n- <<: *z\n  c: [y, !t z]\n- ? [k]\n  : |\n    v\n---\n- a",
		"[[a]]\nb = ['x', \"\"\"y\"\"\"]\nc = 1979-05-27\n[a.d]\ne.f = {g = true}",
		"package p\ntype t struct{ b, c string }\nvar a = []*t{{\"x\", `y`}, {b: \"z\" + \"w\"}}\nvar m = map[string]u{\"k\": {1}}",
	} {
		f.Add(seed, uint8(i), uint8(4), uint8(6))
		f.Add(seed, uint8(i), uint8(0), uint8(0))
	}
	f.Fuzz(func(t *testing.T, data string, format, column, label uint8) {
		readChecked(t, data, Options{Format: names[int(format)%len(names)], Column: columns[int(column)%len(columns)], LabelColumn: columns[int(label)%len(columns)]})
	})
}
