package list

import (
	"encoding/json"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/list/internal/blocklist"
)

// TestPublishedLists reads each list as editors save it, and without its flags.
func TestPublishedLists(t *testing.T) {
	data, err := os.ReadFile("testdata/published.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		var c struct {
			Name, File, Content, Hint string
			Flags                     struct {
				Options
				Flags string `json:"flags-column"`
			}
			Patterns, Labels []string
		}
		if err := json.Unmarshal([]byte(line), &c); err != nil {
			t.Fatal(err)
		}
		options := c.Flags.Options
		options.FlagsColumn = c.Flags.Flags
		crlf := strings.ReplaceAll(c.Content, "\n", "\r\n")
		for _, content := range []string{c.Content, crlf, "\ufeff" + c.Content, encode(utf16LE, "\ufeff"+crlf)} {
			got, err := Read(c.File, strings.NewReader(content), options)
			if err != nil {
				t.Fatalf("%s: %v", c.Name, err)
			}
			var patterns, labels []string
			for _, e := range got.Entries {
				patterns, labels = append(patterns, e.Pattern), append(labels, e.Label)
			}
			if !slices.Equal(patterns, c.Patterns) || !slices.Equal(labels, c.Labels) {
				t.Errorf("%s: %q gives %+v", c.Name, content, got)
			}
		}
		if c.Hint == "" {
			continue
		}
		got, err := Read(c.File, strings.NewReader(c.Content), Options{})
		if err != nil || len(got.Warnings) != 1 || !strings.Contains(wording.ForCommand(got.Messages[0]), c.Hint) {
			t.Errorf("%s: without flags, got %+v and error %v, want one warning with %s", c.Name, got, err, c.Hint)
		}
	}
}

func TestDomains(t *testing.T) {
	domains := Options{Format: "domains"}
	cases := []readCase{
		{name: "own names", options: domains, data: "::1 LocalHost ip6-loopback\nfe80::1%lo0 localhost\n0.0.0.0 0.0.0.0\n0 a.example", want: from(4, "a.example")},
		{name: "repeats", options: domains, data: "a.example\n||b.example^ # note\n*.a.example\nb.example.", want: from(1, "a.example", "b.example")},
		{name: "dnsmasq", options: domains, data: "address=/.a.example/b.example/::\nserver=/c.example/ # note", want: []Entry{{"a.example", "", 1}, {"b.example", "", 1}, {"c.example", "", 2}}},
		{name: "any script", options: domains, data: "пример.рф#note\n_dmarc.a.example", want: from(1, "пример.рф", "_dmarc.a.example")},
		{name: "skip", options: Options{Format: "domains", Skip: 1}, data: "Title\na.example", want: from(2, "a.example")},
		{name: "one warning", options: domains, data: "a.example\n@@||b.example^\n/ads/", want: from(1, "a.example"),
			warnings: []string{`2: "@@||b.example^" is not a rule that blocks whole hosts, and is skipped (lines like it: 2)`}},
		{name: "only by the flag", file: "a.domains", data: "localhost", want: from(1, "localhost")},
		{name: "stems", options: Options{Stems: true}, data: "*.a.example\n*.b.example", want: from(1, "*.a.example", "*.b.example")},
		{name: "extensions", data: "*.go\n*.txt", want: from(1, "*.go", "*.txt")},
	}
	for _, rule := range []string{
		"a.example##.banner", "a.example#@#.banner", "a.example#?#div", "a.example#$#body { x: y }", "||a.example^$third-party", "||a.example", "||a*.example^",
		"server=/a.example/192.0.2.1", "server=/a.example/#", "address=/#/0.0.0.0", "cache-size=100", "192.0.2.1", "-banner.gif", "banner.", "https://a.example/", "two words",
	} {
		cases = append(cases, readCase{name: rule, options: domains, data: rule, err: "1: the list has no patterns: " + excerpt(rule)})
	}
	runCases(t, "a.txt", cases)
}

// FuzzDomains checks that only names come out, each once, and that they read back as a list.
func FuzzDomains(f *testing.F) {
	f.Add("[a]\n! b\n::1 localhost c.d e#f\r||g.h^$important\n*.i.j.\naddress=/.k/l/#\nm##n\n@@||o^")
	f.Fuzz(func(t *testing.T, data string) {
		readChecked(t, data, Options{})
		var names []string
		var rules strings.Builder
		for _, e := range readChecked(t, data, Options{Format: "domains"}) {
			if !blocklist.IsName(e.Pattern) || slices.Contains(names, e.Pattern) {
				t.Fatalf("%q is no name, or a repeat", e.Pattern)
			}
			names = append(names, e.Pattern)
			rules.WriteString("||" + e.Pattern + "^\n")
		}
		if got := readChecked(t, rules.String(), Options{Format: "domains"}); !slices.Equal(got, from(1, names...)) {
			t.Fatalf("%q is read back as %v", names, got)
		}
	})
}

func TestPairs(t *testing.T) {
	pairs, both := Options{Pairs: true}, []Entry{{"a", "x", 1}, {"b", "", 1}}
	runCases(t, "a.json", []readCase{
		{name: "flat", options: pairs, data: `["a", "x", "b", ""]`, want: both},
		{name: "nested", options: pairs, data: `[["a", "x"], ["b", null]]`, want: both},
		{name: "path", options: Options{Pairs: true, Column: "w"}, data: `{"w": ["a", "x", "b", ""], "v": ["c"]}`, want: both},
		{name: "replacer", file: "a.go", options: pairs, data: `package p; var r = strings.NewReplacer("a", "x", "b", "")`, want: both},
		{name: "replacer without the flag", file: "a.go", data: `package p; var r = strings.NewReplacer("a", "x")`, err: "1: the file's only list is the arguments of NewReplacer; give -pairs"},
		{name: "empty label without the flag", data: `["a", ""]`, err: "1: the pattern is empty and would match everywhere; remove it, or give -pairs"},
		{name: "odd", options: pairs, data: `["a", "x", "b"]`, err: `1: -pairs needs an even count of strings, and "b"`},
		{name: "odd twice", options: pairs, data: `[["a", "x", "y"], ["b"]]`, err: `1: -pairs needs an even count of strings, and "y"`},
		{name: "no pattern", options: pairs, data: `[null, "x"]`, err: "1: found"},
		{name: "lines", file: "a.txt", options: pairs, data: "a\nx", want: from(1, "a", "x"), warnings: []string{" -pairs does not apply"}},
		{name: "repeats", data: "[\"a\",\n\"x\",\n\"b\",\n\"x\",\n\"c\",\n\"x\"]", want: from(1, "a", "x", "b", "x", "c", "x"), warnings: []string{"1: only every second string"}},
		{name: "meant", options: Options{Format: "json"}, data: "[\"a\",\n\"x\",\n\"b\",\n\"x\",\n\"c\",\n\"x\"]", want: from(1, "a", "x", "b", "x", "c", "x")},
		{name: "one repeat", data: "[\"a\",\n\"x\",\n\"b\",\n\"x\"]", want: from(1, "a", "x", "b", "x")},
	})
}

func TestFlagsColumn(t *testing.T) {
	flags := func(column, flags string) Options { return Options{Regexp: true, Column: column, FlagsColumn: flags} }
	const rules = `{"r": [{"re": "a", "flags": ["i", "s"]},` + "\n" + `{"re": "b", "flags": null}]}`
	const table = "pattern,Flags\na,is\nb,"
	runCases(t, "a.json", []readCase{
		{name: "path", options: flags("r.re", "r.flags"), data: rules, want: from(1, "(?is)a", "b")},
		{name: "keys", options: flags(".", "*.f"), data: `{"a": {"f": "i-s"}}`, want: from(1, "(?i-s)a")},
		{name: "table", file: "a.csv", options: flags("", "flags"), data: table, want: from(2, "(?is)a", "b")},
		{name: "numbered", file: "a.csv", options: flags("1", "flags"), data: table, want: from(2, "(?is)a", "b")},
		{name: "fields", file: "a.txt", options: Options{Delimiter: "space", FlagsColumn: "2"}, data: "a i\nb", want: from(1, "(?i)a", "b")},
		{name: "foreign flag", options: flags("re", "f"), data: `[{"re": "a", "f": "gi"}]`, err: `1: "a" has the flags "gi"`},
		{name: "no such heading", file: "a.csv", options: flags("", "f"), data: table, err: `1: no column is named "f"`},
		{name: "wrong path", options: flags("r.re", "r.f"), data: rules, want: from(1, "a", "b"), warnings: []string{` -flags-column "r.f" gives no`}},
		{name: "unread", options: flags("r.re", ""), data: rules, want: from(1, "a", "b"), warnings: []string{`1: "i" looks like the flags of an expression but is not read; give -flags-column "r.flags"`}},
		{name: "unread under keys", options: flags(".", ""), data: `{"a": {"flags": "i"}}`, want: from(1, "a"), warnings: []string{`1: "i" looks like the flags`}},
		{name: "unread cell", file: "a.csv", options: flags("", ""), data: table, want: from(2, "a", "b"), warnings: []string{`2: "is" looks like the flags`}},
		{name: "other flags", options: flags("re", ""), data: `[{"re": "a", "flags": "beta"}]`, want: from(1, "a")},
		{name: "literals", options: paths("r.re", ""), data: rules, want: from(1, "a", "b")},
	})
}

func TestGoCalls(t *testing.T) {
	const errs = "package p\nvar errs = []error{errors.New(`x`)}\n"
	runCases(t, "a.go", []readCase{
		{name: "field", options: paths("r.re", "r.id"), data: `package p; var r = []T{{re: regexp.MustCompile("a" + "b"), id: ID("x")}}`, want: []Entry{{"ab", "x", 1}}},
		{name: "beside a plain list", data: errs + "var w = []string{`a`}", want: from(3, "a")},
		{name: "named", options: paths("errs", ""), data: errs + "var w = []string{`a`}", want: from(2, "x")},
		{name: "two arguments", data: `package p; var w = []string{"a", f("b", "c")}`, err: `1: found "f(`},
	})
}

func TestGoSlicesOfLabels(t *testing.T) {
	got, err := Read("a.go", strings.NewReader(`package p; var m = map[string][]string{".1": {"Roff", "Man"}, ".c": {"C"}, ".x": {}, ".y": nil}`), Options{})
	if err != nil {
		t.Fatal(err)
	}
	want := []Entry{{".1", "Roff", 1}, {".c", "C", 1}, {".x", "", 1}, {".y", "", 1}}
	if !slices.Equal(got.Entries, want) || !reflect.DeepEqual(got.MoreLabels, map[int][]string{0: {"Man"}}) {
		t.Errorf("got %+v", got)
	}
}

func FuzzPairsAndFlags(f *testing.F) {
	names := []string{"json", "yaml", "go", "csv"}
	options := []Options{{Pairs: true}, {Pairs: true, Column: "a"}, {Column: "a.b", FlagsColumn: "a.flags"}, {Column: "a.b", Regexp: true}, {Column: "1", FlagsColumn: "flags"}}
	for i, seed := range []string{
		`{"a": [{"b": ["x", "y"], "flags": "i"}, ["z", null]]}`,
		"a:\n- b: x\n  flags: [i, s]\n- y",
		"package p\nvar a = []T{{b: f(`x`), flags: \"i\"}}\nvar r = NewReplacer(`a`, g(`b`))",
		"b,flags\nx,i",
	} {
		for j := range options {
			f.Add(seed, uint8(i), uint8(j))
		}
	}
	f.Fuzz(func(t *testing.T, data string, format, choice uint8) {
		o := options[int(choice)%len(options)]
		if o.Format = names[int(format)%len(names)]; o.Validate() == nil {
			readChecked(t, data, o)
		}
	})
}
