package list

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton/wording"
)

var hintedFlag = regexp.MustCompile(`-(format|delimiter|comment|column|skip) "?([^" ]+?)"?(?:,? |$)`)

// follow reads data with the flags that a warning gives first.
func follow(t *testing.T, warning, data string) (patterns []string) {
	t.Helper()
	_, flags, _ := strings.Cut(warning[strings.LastIndex(warning, "; "):], "give -")
	flags, _, _ = strings.Cut("-"+flags, "(")
	flags, _, _ = strings.Cut(flags, ", or -format lines")
	var o Options
	for _, flag := range hintedFlag.FindAllStringSubmatch(flags, -1) {
		switch value := flag[2]; flag[1] {
		case "delimiter":
			o.Delimiter = value
		case "format":
			o.Format = value
		case "comment":
			o.Comment = value
		case "column":
			o.Column = value
		case "skip":
			o.Skip, _ = strconv.Atoi(value)
		}
	}
	got, err := Read("a", strings.NewReader(data), o)
	if err != nil {
		t.Fatalf("after %q: %v", warning, err)
	}
	if len(got.Warnings) > 0 {
		t.Errorf("after %q: warnings %q", warning, got.Warnings)
	}
	for _, e := range got.Entries {
		patterns = append(patterns, e.Pattern)
	}
	return patterns
}

func TestHintsLoseNothing(t *testing.T) {
	for _, c := range []struct {
		name, data string
		edit       string // that the warning must ask for
		edited     string
		want       []string
	}{
		{name: "hosts", data: "0.0.0.0 a # x y\n::1 b", want: []string{"a", "b"}},
		{name: "second host", data: "::1 a\n::1 b c\nd", want: []string{"a", "b", "c", "d"}},
		{name: "ad blocker", data: "||a.example^\n||b.example^$important", want: []string{"a.example", "b.example"}},
		{name: "joined block lists", data: "||a.example^\n*.b.example\nlocal=/c/", want: []string{"a.example", "b.example", "c"}},
		{name: "bar", data: "| note\na | x\nb |y", want: []string{"a", "b"}},
		{name: "slashes", data: "a // x\nb // y\nhttp://c", want: []string{"a", "b", "http://c"}},
		{name: "arrow", data: "a->x\nb c->y\nd", want: []string{"a", "b c", "d"}},
		{name: "double arrow", data: "a => x\nb => y", want: []string{"a", "b"}},
		{name: "affixes", data: "a/S\nb/M\nc", want: []string{"a", "b", "c"}},
		{name: "count", data: "2\na/s\nb", want: []string{"a", "b"}},
		{name: "no count", data: "911\na/S\nb/M", want: []string{"911", "a", "b"}},
		{name: "numbers", data: "a 1\nb 2\nc", want: []string{"a", "b", "c"}},
		{name: "commas", data: "a,\nb c,\nd", want: []string{"a", "b c", "d"}},

		{"phrases and numbers", "a b 1\nc d 2", "put a tab", "a b\t1\nc d\t2", []string{"a b", "c d"}},
		{"bar in a pattern", "a | x\nb | y\n|c", `"|c" on line 3`, "a | x\nb | y\n\"|c\"", []string{"a", "b", "|c"}},
		{"address", "// note\n//c.example/d", "on line 2", "// note\n\"//c.example/d\"", []string{"//c.example/d"}},
		{"two marks", "# x\n// y\na", "start each comment with //", "// x\n// y\na", []string{"a"}},
		{"arrow alone", "a->x\nb->y\n->", `"->" on line 3`, "a->x\nb->y\n\"->\"", []string{"a", "b", "->"}},
		{"label", "a=>x\nb=>y\nc\tz", "on line 3", "a=>x\nb=>y\n\"c\"=>z", []string{"a", "b", "c"}},
		{"slash in a word", "a/S\nb/M\nand/or", `"and/or" on line 3`, "a/S\nb/M\n\"and/or\"", []string{"a", "b", "and/or"}},
		{"phrase", "a 1\nb 2\nc d 3", `"c d 3" on line 3`, "a 1\nb 2\n\"c d\" 3", []string{"a", "b", "c d"}},
		{"inner comma", "a,\nb, c,", `"b, c," on line 2`, "a,\n\"b, c\",", []string{"a", "b, c"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			got, err := Read("a", strings.NewReader(c.data), Options{})
			if err != nil {
				t.Fatal(err)
			}
			if len(got.Warnings) != 1 {
				t.Fatalf("warnings = %q, want one", got.Warnings)
			}
			warning, data := wording.ForCommand(got.Messages[0]), c.edited
			if c.edit == "" {
				c.edit, data = "; give -", c.data
			}
			if !strings.Contains(warning, c.edit) {
				t.Errorf("warning %q lacks %q", warning, c.edit)
			}
			if patterns := follow(t, warning, data); !slices.Equal(patterns, c.want) {
				t.Errorf("after %q: patterns %q, want %q", warning, patterns, c.want)
			}
		})
	}
}

func TestMarksThatStartPatterns(t *testing.T) {
	runCases(t, "a.txt", []readCase{
		{name: "bars", data: "|http:\n|ftp:", want: from(1, "|http:", "|ftp:")},
		{name: "addresses", data: "//a.example/x\n//b.example/y", want: from(1, "//a.example/x", "//b.example/y")},
	})
}

func TestRawIsAdvisedOnlyWhereItFits(t *testing.T) {
	for data, want := range map[string]bool{
		"#tag\r\na": true, "#tag\na\tlabel": false, "#tag\n\"a\"": false, "#tag\n a": false, "#tag\ra": false, "#tag\n# note\na": false,
	} {
		got, err := Read("a", strings.NewReader(data), Options{})
		if err != nil {
			t.Fatal(err)
		}
		if len(got.Warnings) != 1 || strings.Contains(wording.ForCommand(got.Messages[0]), "-format raw") != want {
			t.Errorf("%q: warnings %q, want -format raw advised: %t", data, got.Warnings, want)
		}
	}
}

func TestFurtherHostNames(t *testing.T) {
	hosts := Options{Delimiter: "space", Column: "2"}
	dropped := []string{`1: -column 2 reads only the first name after the address, so "b.example" is dropped`}
	runCases(t, "hosts", []readCase{
		{name: "second name", options: hosts, data: "0.0.0.0 a b.example", want: from(1, "a"), warnings: dropped},
		{name: "tabs", options: Options{Delimiter: "\t", Column: "2"}, data: "10.0.0.1\ta\tb.example", want: from(1, "a"), warnings: dropped},
		{name: "comment", options: hosts, data: "0.0.0.0 a #b.example", want: from(1, "a")},
		{name: "count", options: hosts, data: "10.0.0.1 a 200", want: from(1, "a")},
		{name: "no address", options: hosts, data: "1 a b.example", want: from(1, "a")},
		{name: "label", options: Options{Delimiter: "space", Column: "2", LabelColumn: "3"}, data: "::1 a ads", want: []Entry{{"a", "ads", 1}}},
	})
}
