package list

import (
	"fmt"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"
)

func TestTOMLHeadingsAlone(t *testing.T) {
	runCases(t, "a.toml", []readCase{
		{name: "root", options: paths(".", ""), data: "[a]\n[b]", want: from(1, "a", "b")},
		{name: "below a name", options: paths("w", ""), data: "[w.a]\n[w.b]", want: from(1, "a", "b")},
	})
}

func TestTOMLNamesTheStrayCharacter(t *testing.T) {
	for data, want := range map[string]string{
		"a =\u00a0'x'":  "U+00A0, a no-break",
		"a\u00a0= 'x'":  "U+00A0, a no-break",
		"\u00a0a = 'x'": "U+00A0, a no-break",
		"a = “x”":       "U+201C '“'",
		`a = "\я"`:      "U+044F 'я'",
	} {
		if _, err := Read("a.toml", strings.NewReader(data), paths("a", "")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error = %v, want %s", data, err, want)
		}
	}
}

func TestTOMLDefinesATableOnce(t *testing.T) {
	runCases(t, "a.toml", []readCase{
		{name: "with no path", data: "[a]\nx = 'y'\n[a]", err: `3: key "a" is defined twice`},
		{name: "dotted key after a heading", options: paths(".", ""), data: "[a.b]\n[a]\nb.c = 1", err: `3: key "b" is defined twice`},
	})
	// The library's decoder judges every three of these lines.
	lines := []string{"[a]", "[a.b]", "[[a]]", "[[a.b]]", "a.b = 1", "a.c.d = 1", "a = {}", "a = [{}]", "b.c = 1", "b = 1"}
	for _, first := range lines {
		for _, second := range lines {
			for _, third := range lines {
				data := fmt.Sprintf("z = 1\n%s\n%s\n%s", first, second, third)
				_, got := Read("a.toml", strings.NewReader(data), paths(".", ""))
				if want := toml.Unmarshal([]byte(data), &map[string]any{}); (got == nil) != (want == nil) {
					t.Errorf("%q: error = %v, want %v", data, got, want)
				}
			}
		}
	}
}
