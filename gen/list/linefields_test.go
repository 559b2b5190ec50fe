package list

import (
	"encoding/json"
	"errors"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton/wording"
)

func TestPublishedLineShapes(t *testing.T) {
	data, err := os.ReadFile("testdata/lists.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(string(data), "\n")[:8] {
		var c struct {
			Name, File, Content, Hint string
			Patterns, Labels          []string
			Flags                     struct {
				Delimiter, Comment string
				Column, Skip       int
			}
		}
		if err := json.Unmarshal([]byte(line), &c); err != nil {
			t.Fatal(err)
		}
		t.Run(c.Name, func(t *testing.T) {
			read := func(o Options) *List {
				got, err := Read(c.File, strings.NewReader(c.Content), o)
				if err != nil {
					t.Fatal(err)
				}
				return got
			}
			o := Options{Delimiter: c.Flags.Delimiter, Comment: c.Flags.Comment, Skip: c.Flags.Skip}
			if c.Flags.Column > 0 {
				o.Column = strconv.Itoa(c.Flags.Column)
			}
			got := read(o)
			var patterns, labels []string
			for _, e := range got.Entries {
				patterns, labels = append(patterns, e.Pattern), append(labels, e.Label)
			}
			if !slices.Equal(patterns, c.Patterns) || !slices.Equal(labels, c.Labels) || len(got.Warnings) > 0 || got.Table != (o.Delimiter != "") {
				t.Errorf("with the flags: %+v", got)
			}
			if w := read(Options{}).Messages; len(w) != 1 || !strings.Contains(wording.ForCommand(w[0]), c.Hint) {
				t.Errorf("without flags: warnings %q, want one with %s", w, c.Hint)
			}
			if w := read(Options{Format: "lines"}).Warnings; len(w) > 0 {
				t.Errorf("with -format lines: warnings %q", w)
			}
		})
	}
}

func TestLineOptions(t *testing.T) {
	bar := Options{Delimiter: "|"}
	runCases(t, "a.txt", []readCase{
		{name: "empty fields", options: bar, data: "a|x|y| |\n||\nb|", want: []Entry{{"a", "x|y", 1}, {"b", "", 3}}},
		{name: "quoted fields", options: Options{Delimiter: "|", Comment: "!"}, data: `"a|b !" |"x !|" ! c`, want: []Entry{{"a|b !", "x !|", 1}}},
		{name: "label column", options: Options{Delimiter: "space", LabelColumn: "3"}, data: " a  b\tc d", want: []Entry{{"a", "c", 1}}},
		{name: "empty first field", options: Options{Delimiter: "\t", Column: "2"}, data: "\ta\tx", want: from(1, "a")},
		{name: "short line", options: Options{Delimiter: "|", Column: "2"}, data: "a\nb|c", want: from(2, "c"), warnings: []string{`1: line "a" has no pattern`}},
		{name: "no such field", options: Options{Delimiter: "|", Column: "3"}, data: "a|b", err: "1: no line has a field 3"},
		{name: "no such label", options: Options{Delimiter: "|", LabelColumn: "3"}, data: "a|b", want: from(1, "a"), warnings: []string{" no line has a field 3"}},
		{name: "named field", options: Options{Delimiter: "|", Column: "word"}, data: "a|b", err: ` -column "word" is a name`},
		{name: "no pattern", options: bar, data: "|x", err: "1: the line has the label"},
		{name: "absent delimiter", options: bar, data: "a", want: from(1, "a"), warnings: []string{" no line holds -delimiter"}},
		{name: "comment replaces #", options: Options{Comment: ";"}, data: "#a\nb;c ;d\n;e", want: from(1, "#a", "b;c")},
		{name: "skip", options: Options{Skip: 2}, data: "x\r\n\ra", want: from(3, "a")},
		{name: "skip all", options: Options{Skip: 1 << 30}, data: "a\n", err: " -skip 1073741824 drops every line"},
		{name: "raw", file: "a.raw", options: Options{Skip: 1, Delimiter: "|"}, data: "x\ry\na|b", want: from(2, "a|b"), warnings: []string{" -delimiter does not apply"}},
		{name: "table", file: "a.csv", options: Options{Skip: 1, Delimiter: "|"}, data: "word\nsep=;\nword|label\na;b|x", want: []Entry{{"a;b", "x", 4}}},
		{name: "table comment", file: "a.csv", options: Options{Comment: "#"}, data: "word\n#a", want: from(2, "#a"), warnings: []string{" -comment does not apply"}},
		{name: "table arrow", file: "a.tsv", options: Options{Delimiter: "->"}, data: "word\na", err: ` -delimiter "->" cannot separate`},
	})
}

func TestLineFlagUsage(t *testing.T) {
	for options, want := range map[Options]string{
		{Skip: -1}:                          "is negative",
		{Delimiter: "a\n"}:                  "holds a line end",
		{Delimiter: "'->'"}:                 `write -delimiter "->"`,
		{Comment: " #"}:                     "white space",
		{Comment: "|", Delimiter: "|"}:      "are both",
		{Format: "CSV", Delimiter: "space"}: "cannot separate",
		{Format: "json", Skip: 1}:           "-skip does not apply",
		{Format: "raw", Comment: "#"}:       "-comment does not apply",
	} {
		if err := options.Validate(); err == nil || !strings.Contains(wording.ForCommand(err), want) {
			t.Errorf("%+v: error %v, want %q", options, err, want)
		}
	}
}

func TestShapeWarnings(t *testing.T) {
	for data, want := range map[string]string{
		"a\t1\nb\t2":                    "",
		"10.0.0.1\n10.0.0.2":            "",
		"10.0.0.1\tbot\n10.0.0.2\tbot":  "",
		"TCP/IP\nI/O":                   "",
		"text/html\nimage/png":          "",
		"//cdn.example/a\nb":            "",
		"a->b\nc->d\ne\nf":              "",
		`"a->b"` + "\n" + `"c->d"`:      "",
		"::1\ta\n0.0.0.0\tb":            "-column 2",
		"river/SM\nferry/S":             "give -delimiter / -column 1",
		"# c\n3\nHaus/Tp\nab/1,2\nzu":   "give -skip 2 -delimiter /",
		"new york 12\nsan jose 7":       "put a tab",
		"a // first\nb // second":       `-comment "//"`,
		`"fig",` + "\n" + `"red, fox",`: `-delimiter ","`,
	} {
		got, err := Read("a", strings.NewReader(data), Options{})
		if err != nil {
			t.Fatal(err)
		}
		if all := errors.Join(got.Messages...); (all == nil) != (want == "") || all != nil && !strings.Contains(wording.ForCommand(all), want) {
			t.Errorf("%q: warnings %q, want %q", data, all, want)
		}
	}
}

// FuzzFields checks that quoting carries any pattern and label past any delimiter and comment.
func FuzzFields(f *testing.F) {
	delimiters := []string{"->", anySpace, ",", "\t", " - ", `\`, "→"}
	for i, d := range delimiters {
		f.Add("a"+d+`"b # c"`+d+"\r\n0.0.0.0 x/Y, // z", " #"+d, uint8(i), uint8(i))
	}
	f.Fuzz(func(t *testing.T, text, label string, which, n uint8) {
		d := delimiters[int(which)%len(delimiters)]
		o := Options{Delimiter: d, Comment: "#"}
		readChecked(t, text, o)
		readChecked(t, text, Options{Delimiter: d, Column: strconv.Itoa(int(n%3) + 1), LabelColumn: "2", Skip: int(n % 2)})
		readChecked(t, text, Options{Format: "csv", Delimiter: "|", Skip: int(n % 3)})
		readChecked(t, text, Options{})
		if text == "" {
			return
		}
		if d == anySpace {
			d = " \t"
		}
		got := readChecked(t, strconv.Quote(text)+d+strconv.Quote(label)+d+" # note", o)
		if want := []Entry{{text, label, 1}}; !slices.Equal(got, want) {
			t.Fatalf("entries = %#v, want %#v", got, want)
		}
	})
}
