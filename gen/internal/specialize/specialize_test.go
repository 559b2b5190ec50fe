package specialize

import (
	"go/types"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"
)

const standIns = `package m
var (
	on, off, open bool
	zero, one, wide int
	table, links []int
)
func steps(n int) int { return n }
`

// rewrite specializes a template whose root is dictRoot, for a matcher named K.
func rewrite(t *testing.T, code string, hidden ...string) *Result {
	t.Helper()
	template, err := newTemplate(fstest.MapFS{
		"standin_a.go": {Data: []byte(standIns)}, "a.go": {Data: []byte("package m\n" + code + "\n")},
		builtinsFile: {Data: []byte("package m\nfunc dictLesser(a, b int) int { return a }\n")},
	})
	if err != nil {
		t.Fatal(err)
	}
	b := new(Bindings)
	b.Bools(map[string]bool{"on": true, "off": false})
	b.Ints(map[string]int{"zero": 0, "one": 1, "wide": 3})
	b.Apply("table", func(i string) string { return i + " - 1" })
	b.Apply("links", func(string) string { return "0" })
	b.Statement("steps", "n++\nn--")
	result, err := template.specialize(Request{Name: "K", Package: "p", Parts: []Part{{Files: []string{"a.go"}, Bindings: b}}, Roots: []string{"dictRoot"}, Hidden: hidden})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func squeezed(code string) string { return strings.Join(strings.Fields(code), " ") }

func TestStatements(t *testing.T) {
	for body, want := range map[string]string{
		"if on {\nn++\n} else {\nn--\n}":                                                  "n++",
		"// gone\nif off && n > 0 {\nn++\n}\n// kept\nn-- // too":                         "// kept n-- // too",
		"if on {\nreturn\n}\nn++":                                                         "return",
		"if n > 0 || off {\nn++\n} else if off {\nn--\n} else if on {\nn = 1\n}":          "if n > 0 { n++ } else { n = 1 }",
		"if n++; off {\nn--\n}":                                                           "n++",
		"if !(off || !(n > 1 && on)) {\nn++\n}":                                           "if n > 1 { n++ }",
		"switch {\ncase off:\nn++\ncase n > 1:\nn--\ncase on:\nn = 1\ndefault:\nn = 2\n}": "switch { case n > 1: n-- default: n = 1 }",
		"n = n*one + zero*n + n>>zero + (one+wide)*2 + 1<<4":                              "n = n + n + 8 + 1<<4",
		"n = n&(one<<20-1) | one<<24 | wide<<20":                                          "n = n&0xfffff | 0x1000000 | 3145728",
		"n = 2 * table[n]":                                                                "n = 2 * (n - 1)",
		"i := n + 1\nn = links[i]":                                                        "n = 0",
		"n = steps(n)":                                                                    "n++ n--",
		"on := n > 0\nif on {\nn++\n}":                                                    "on := n > 0 if on { n++ }",
		"var idle int\nif off {\nn = idle\n}\nn++":                                        "n++",
		"_ = struct{ a, b bool }{a: off, b: on}":                                          "_ = struct{ a, b bool }{b: true}",
		"for i := n; i != 0; i = links[i] {\nif i > 1 {\ncontinue\n}\nn++\n}\nreturn":     "i := n if i > 1 { return } n++ return",
	} {
		got := squeezed(string(rewrite(t, "func dictRoot(n int) {\n"+body+"\n}").Content))
		if want := "package p func kRoot(n int) { " + want + " }"; got != want {
			t.Errorf("%s\ngives %s\nwant  %s", body, got, want)
		}
	}
}

func TestOnlyWhatIsReachedIsKept(t *testing.T) {
	got := rewrite(t, `import ("bytes"; "strings")
const (
	dictKept = 1
	// dictDropped has a comment.
	dictDropped = 2
)
type dictState struct {
	used int
	next []byte // and a comment
}
func (s dictState) called() int { return s.used + dictKept }
func (s dictState) uncalled() int { return bytes.IndexByte(s.next, 0) }
func half(n int) int {
	if on {
		return n / 2
	}
	return n
}
// dictRoot calls on a dictState, not on dictgen.
func dictRoot(next int, len any) int {
	if open {
		return min(half(next+1), strings.Index("dictState", ""))
	}
	return dictState{}.called()
}`, "min", "any")
	want := `package p import "strings" const ( kKept = 1 ) type kState struct { used int } func (s kState) called() int { return s.used + kKept } ` +
		`// kRoot calls on a kState, not on dictgen. func kRoot(next int, len interface{}) int { if open { return kLesser((next+1)/2, strings.Index("dictState", "")) } ` +
		`return kState{}.called() } func kLesser(a, b int) int { return a }`
	if squeezed(string(got.Content)) != want {
		t.Errorf("got\n%s", got.Content)
	}
	if !slices.Equal(got.Needed, []string{"open"}) || !slices.Equal(got.Predeclared, []string{"int"}) || !slices.Contains(got.Declared, "kState") {
		t.Errorf("it needs %q, uses %q and declares %q", got.Needed, got.Predeclared, got.Declared)
	}
}

// A name that stays unresolved would be neither renamed nor bound.
func TestTheTemplateResolvesWithoutAToolchain(t *testing.T) {
	template, err := loadTemplate()
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range template.files {
		for id, isMember := range identifiers(file) {
			if _, defines := template.info.Defs[id]; !defines && !isMember && id.Name != "_" && template.info.Uses[id] == nil {
				t.Errorf("%s: %s", template.positions.Position(id.Pos()), strconv.Quote(types.ExprString(id)))
			}
		}
	}
}
