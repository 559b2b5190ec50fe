package list

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/dictgen/dictgen/automaton/wording"
)

// A readCase is a file and what reading it gives. Messages are given by how
// the command starts them, after the file's name and its colon.
type readCase struct {
	name     string
	file     string // overrides the table's file name
	options  Options
	data     string
	want     []Entry
	warnings []string
	err      string
}

func runCases(t *testing.T, file string, cases []readCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if c.file == "" {
				c.file = file
			}
			starts := func(message error, want string) bool {
				return strings.HasPrefix(wording.ForCommand(message), c.file+":"+want)
			}
			got, err := Read(c.file, strings.NewReader(c.data), c.options)
			if err != nil || c.err != "" {
				if err == nil || c.err == "" || !starts(err, c.err) {
					t.Fatalf("error = %v, want %q", err, c.err)
				}
				return
			}
			if !slices.Equal(got.Entries, c.want) {
				t.Errorf("entries = %#v\nwant %#v", got.Entries, c.want)
			}
			if !slices.EqualFunc(got.Messages, c.warnings, starts) {
				t.Errorf("warnings = %q\nwant %q", got.Warnings, c.warnings)
			}
		})
	}
}

// from returns unlabelled entries on consecutive lines.
func from(line int, patterns ...string) []Entry {
	var entries []Entry
	for i, pattern := range patterns {
		entries = append(entries, Entry{Pattern: pattern, Line: line + i})
	}
	return entries
}

func TestFormatChoice(t *testing.T) {
	runCases(t, "a.txt", []readCase{
		{name: "capitals", file: "мой список.JSON", data: `["a"]`, want: from(1, "a")},
		{name: "raw", file: "a.raw", data: " a", want: from(1, " a")},
		{name: "no extension", file: "x.csv/words", data: "word\na", want: from(1, "word", "a")},
		{name: "flag wins", file: "a.json", options: Options{Format: "CSV"}, data: "word\na", want: from(2, "a")},
		{name: "columns ignored", options: Options{Column: "2", LabelColumn: "x"}, data: "a\tb", want: []Entry{{"a", "b", 1}}},
		{name: "JSON in txt", data: `["a","b"]`, want: from(1, `["a","b"]`), warnings: []string{" the file looks like JSON"}},
		{name: "JSON on purpose", options: Options{Format: "lines"}, data: `["a"]`, want: from(1, `["a"]`)},
		{name: "brackets", data: "[a-z]x\ny[0-9]", want: from(1, "[a-z]x", "y[0-9]")},
		{name: "JSON in csv", file: "a.csv", data: `{"word": "x"}`, err: " the file holds JSON"},
		{name: "csv in txt", data: "Pattern;Label\na;x", want: from(1, "Pattern;Label", "a;x"), warnings: []string{` "Pattern;Label" looks like the header`}},
		{name: "rows below a comment", data: "# c\na,x\nb,y\nc,z", want: from(2, "a,x", "b,y", "c,z"), warnings: []string{` lines such as "a,x" look like rows`}},
		{name: "rows in txt", data: "a,x\nb,y\nc,z", want: from(1, "a,x", "b,y", "c,z"), warnings: []string{` lines such as "a,x" look like rows`}},
		{name: "some commas", data: "a,x\nb\nc,z", want: from(1, "a,x", "b", "c,z")},
		{name: "code fence", file: "a.csv", data: "```csv\nword,label\n```\n", want: from(3, "```"), warnings: []string{" the list is inside a Markdown code fence"}},
		{name: "web page", data: "<!DOCTYPE html>\n</html>", want: from(1, "<!DOCTYPE html>", "</html>"), warnings: []string{" the file looks like a web page"}},
		{name: "xml", file: "a.xml", data: "- a", want: from(1, "- a"), warnings: []string{" xml is not a list format"}},
		{name: "one line", data: "a, b, c, d\n", want: from(1, "a, b, c, d"), warnings: []string{" the only line"}},
	})
}

func TestValidate(t *testing.T) {
	for options, want := range map[Options]string{
		{}: "",
		{Format: "TSV", Column: "1", LabelColumn: "Tag", Encoding: "Latin1"}: "",
		{Format: "xml"}:                  `-format "xml" is unknown`,
		{Encoding: "klingon"}:            `-encoding "klingon" is unknown`,
		{Encoding: "iso-2022-kr"}:        `-encoding "iso-2022-kr" is unknown`,
		{Column: "0"}:                    `-column "0" is not a column`,
		{Column: " "}:                    `-column " " is not a column`,
		{Column: "99999999999999999999"}: `-column "99999999999999999999" is not a column`,
		{LabelColumn: "-1"}:              `-label-column "-1" is not a column`,
	} {
		got := ""
		if err := options.Validate(); err != nil {
			got, _, _ = strings.Cut(wording.ForCommand(err), ";")
		}
		if got != want {
			t.Errorf("%+v: error %q, want %q", options, got, want)
		}
		if _, err := Read("a", strings.NewReader("a"), options); want != "" && err == nil {
			t.Errorf("Read accepts %+v", options)
		}
	}
}

func TestNameAndDigest(t *testing.T) {
	for data, hashed := range map[string]string{
		"a\nb\n":         "a\nb\n",
		"a\r\nb\r\n":     "a\nb\n",
		"\ufeffa\r\r\nb": "\ufeffa\r\nb",
	} {
		got, err := Read("-", strings.NewReader(data), Options{})
		if err != nil {
			t.Fatal(err)
		}
		if want := fmt.Sprintf("%x", sha256.Sum256([]byte(hashed))); got.Digest != want || got.Name != "<stdin>" {
			t.Errorf("%q: name %s and digest %s, want <stdin> and %s", data, got.Name, got.Digest, want)
		}
	}
}

func TestLimits(t *testing.T) {
	longest := strings.Repeat("a", MaxPatternBytes)
	runCases(t, "a.txt", []readCase{
		{name: "longest pattern", data: longest, want: from(1, longest)},
		{name: "pattern", data: "a\nb" + longest, err: `2: pattern "b` + longest[:maxExcerptRunes-1] + `"... has 1048577 bytes`},
		{name: "label", data: "a\tb" + longest, err: "1: label"},
		{name: "count", data: strings.Repeat("a\n", MaxPatterns+1), err: "4000001: the list has more than 4000000 patterns"},
	})
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestUnreadable(t *testing.T) {
	dir := t.TempDir()
	huge, err := os.Create(filepath.Join(dir, "huge"))
	if err != nil {
		t.Fatal(err)
	}
	defer huge.Close()
	if err := huge.Truncate(MaxFileBytes + 1); err != nil {
		t.Fatal(err)
	}
	folder, err := os.Open(dir)
	if err != nil {
		t.Fatal(err)
	}
	defer folder.Close()

	for _, c := range []struct {
		r    io.Reader
		want string
	}{
		{huge, "a: the file is larger than 128 MiB"},
		{endless{}, "a: the file is larger than 128 MiB"},
		{folder, "a: this is a folder"},
		{iotest.ErrReader(errors.New("disk fault")), "a: disk fault;"},
	} {
		if _, err := Read("a", c.r, Options{}); err == nil || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("error = %v, want %q", err, c.want)
		}
	}
	if offset, _ := huge.Seek(0, io.SeekCurrent); offset != 0 {
		t.Errorf("read %d bytes of a file whose size was known to be too large", offset)
	}
}

// bigList returns a list of n patterns in a format.
func bigList(f format, n int) string {
	head, item, tail := "", "host-%d.example.com\n", ""
	switch f {
	case formatCSV:
		head, item = "pattern,label\n", "host-%d.example.com,\"ads\"\r\n"
	case formatTSV:
		head, item = "pattern\tlabel\n", "пример-%d.рф\tads\n"
	case formatJSON:
		head, item, tail = "[", "\"host-%d.example.com\",\n", `"last"]`
	case formatJSONL:
		item = "{\"word\": \"host-%d.example.com\"}\n"
	case formatYAML:
		item = "host-%d.example.com: ads\n"
	case formatTOML:
		item = "'host-%d.example.com' = 'ads'\n"
	case formatGo:
		head, item, tail = "package p\nvar m = map[string]int{\n", "\"host-%d.example.com\": Ads,\n", "}"
	}
	data := []byte(head)
	for i := range n {
		data = fmt.Appendf(data, item, i)
	}
	return string(data) + tail
}

func TestPatternsAreNotCopied(t *testing.T) {
	for _, f := range []format{formatLines, formatRaw, formatCSV, formatTSV, formatJSON} {
		data := bigList(f, 10_000)
		allocations := testing.AllocsPerRun(1, func() {
			if _, err := Read("a."+string(f), strings.NewReader(data), Options{}); err != nil {
				t.Fatal(err)
			}
		})
		if allocations > 500 {
			t.Errorf("%s: %v allocations for 10,000 patterns", f, allocations)
		}
	}
}

// BenchmarkRead reports the cost of an entry, which should not grow with the list.
func BenchmarkRead(b *testing.B) {
	for _, f := range formats {
		for _, n := range []int{100_000, 1_000_000} {
			b.Run(fmt.Sprintf("%s/%d", f, n), func(b *testing.B) {
				data := bigList(f, n)
				var before, after runtime.MemStats
				runtime.ReadMemStats(&before)
				for b.Loop() {
					if got, err := Read("a."+string(f), strings.NewReader(data), Options{}); err != nil || len(got.Warnings) > 0 {
						b.Fatal("the list is not read cleanly: ", err)
					}
				}
				runtime.ReadMemStats(&after)
				entries := float64(b.N) * float64(n)
				b.ReportMetric(float64(b.Elapsed())/entries, "ns/entry")
				b.ReportMetric(float64(after.TotalAlloc-before.TotalAlloc)/entries, "B/entry")
			})
		}
	}
}
