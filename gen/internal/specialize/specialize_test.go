package specialize

import (
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/setting"
)

// These types mirror the settings in plan.
type (
	Code  string
	group struct{ Step int }

	settings struct {
		On, Off, Unset  bool
		Zero, One, Wide int
		Table, Links    []int
		Steps           Code
		Left, Right     group
	}
)

const plan = `package specialize
type Code string
type group struct{ Step int }
var Plan struct {
	On, Off, Unset  bool
	Zero, One, Wide int
	Table, Links    []int
	Steps           Code
	Left, Right     group
}
func steps(_ Code, n int) int { return n }
`

// write specializes a template whose root is Root, for a matcher named K. Adjust may change the request.
func write(t *testing.T, code string, adjust func(*Request, *settings)) (*File, error) {
	t.Helper()
	// Settings belong to the folder that their type's import path names.
	folder := reflect.TypeFor[settings]().PkgPath()
	var all struct{ Own settings }
	template, err := newTemplate(fstest.MapFS{
		folder + "/plan.go":        {Data: []byte(plan)},
		folder + "/code.go":        {Data: []byte("package specialize\n" + code + "\n")},
		builtinFolder + "/a.go":    {Data: []byte("package builtin\nfunc Lesser(a, b int) int { return a }\n")},
		"internal/occurrence/a.go": {Data: []byte("package occurrence\ntype Sink interface{ Take(n int) int }\n")},
	}, reflect.TypeOf(all))
	if err != nil {
		t.Fatal(err)
	}
	b, s := setting.New(&pack.Set{Name: "K"}), &all.Own
	b.Flag(&s.On, true)
	b.Flag(&s.Off, false)
	for number, value := range map[*int]int{&s.Zero: 0, &s.One: 1, &s.Wide: 3, &s.Left.Step: 5, &s.Right.Step: 7} {
		b.Int(number, value)
	}
	b.Column(&s.Table, []int{-1, 0, 1}).Formula = true
	b.Column(&s.Links, []int{0, 0}).Formula = true
	setting.Give(b, &s.Steps, "", setting.Source{Code: "n++\nn--"})
	r := Request{Package: "p", Binder: b, Roots: []string{"specialize.Root"}, Writes: func(string) bool { return true }}
	if adjust != nil {
		adjust(&r, s)
	}
	return template.specialize(r, reflect.ValueOf(&all).Elem())
}

func squeezed(code []byte) string { return strings.Join(strings.Fields(string(code)), " ") }

// check compares what some code becomes with want, whose spaces are squeezed.
func check(t *testing.T, code, want string) {
	t.Helper()
	file, err := write(t, code, nil)
	if err != nil {
		t.Errorf("%s\ngives %v", code, err)
	} else if got := strings.TrimPrefix(squeezed(file.Content), "package p "); got != want {
		t.Errorf("%s\ngives %s\nwant  %s", code, got, want)
	}
}

func TestStatements(t *testing.T) {
	for body, want := range map[string]string{
		"if Plan.On {\nn++\n} else {\nn--\n}":                                                       "n++",
		"// gone\nif Plan.Off && n > 0 {\nn++\n}\n// kept\nn-- // too":                              "// kept n-- // too",
		"if Plan.On {\nreturn\n}\nn++":                                                              "return",
		"if n > 0 || Plan.Off {\nn++\n} else if Plan.Off {\nn--\n} else if Plan.On {\nn = 1\n}":     "if n > 0 { n++ } else { n = 1 }",
		"if n++; Plan.Off {\nn--\n}":                                                                "n++",
		"if !(Plan.Off || n <= 1 && Plan.On) {\nn++\n}":                                             "if n > 1 { n++ }",
		"switch {\ncase Plan.Off:\nn++\ncase n > 1:\nn--\ncase Plan.On:\nn = 1\ndefault:\nn = 2\n}": "switch { case n > 1: n-- default: n = 1 }",
		"n = n*Plan.One + Plan.Zero*n + n>>Plan.Zero + (Plan.One+Plan.Wide)*2 + 1<<4":               "n = n + n + 8 + 1<<4",
		"n = n&(Plan.One<<20-1) | Plan.One<<24 | Plan.Wide<<20":                                     "n = n&0xfffff | 0x1000000 | 3145728",
		"for ; Plan.Off && n > 0; n-- {\nn++\n}\nn = 1":                                             "n = 1",
		"for i := range Plan.One {\nn = n*2 + i\n}":                                                 "n = n * 2",
		"for i := range Plan.One {\nif n += i; n > 1 {\nbreak\n}\n}":                                "for i := range 1 { if n += i; n > 1 { break } }",
		"n = 2 * Plan.Table[n]":                                                                     "n = 2 * (n - 1)",
		"i := n + 1\nn = Plan.Links[i]":                                                             "n = 0",
		"n = steps(Plan.Steps, n)":                                                                  "n++ n--",
		"var idle int\nif Plan.Off {\nn = idle\n}\nn++":                                             "n++",
		"_ = struct{ a, b bool }{a: Plan.Off, b: Plan.On}":                                          "_ = struct{ a, b bool }{b: true}",
		"for i := n; i != 0; i = Plan.Links[i] {\nif i > 1 {\ncontinue\n}\nn++\n}\nreturn":          "i := n if i > 1 { return } n++ return",
	} {
		check(t, "func Root(n int) {\n"+body+"\n}", "func kRoot(n int) { "+want+" }")
	}
}

func TestOnlyWhatIsReachedIsKept(t *testing.T) {
	got, err := write(t, `import ("bytes"; "strings")
const (
	Kept = 1
	// Dropped has a comment.
	Dropped = 2
)
type State struct {
	used int
	next []byte // and a comment
}
func (s State) called() int { return s.used + Kept }
func (s State) uncalled() int { return bytes.IndexByte(s.next, 0) }
// Root calls on a [State], not on a State.
func Root(next int, len any) int {
	if len != nil {
		return min(next, strings.Index("State", ""))
	}
	return State{}.called()
}`, func(r *Request, _ *settings) { r.Hidden = []string{"min", "any"} })
	if err != nil {
		t.Fatal(err)
	}
	want := `package p import "strings" const ( kKept = 1 ) type kState struct { used int } func (s kState) called() int { return s.used + kKept } ` +
		`// kRoot calls on a kState, not on a State. func kRoot(next int, len interface{}) int { if len != nil { return kLesser(next, strings.Index("State", "")) } ` +
		`return kState{}.called() } func kLesser(a, b int) int { return a }`
	if squeezed(got.Content) != want {
		t.Errorf("got\n%s", got.Content)
	}
	if len(got.Needed) > 0 || !slices.Contains(got.Predeclared, "int") || !slices.Contains(got.Declared, "kState") {
		t.Errorf("it needs %q, uses %q and declares %q", got.Needed, got.Predeclared, got.Declared)
	}
}

const sinks = `import "` + templatePath + `internal/occurrence"
type plus struct{}
func (plus) Take(n int) int { return n + 1 }
type minus struct{}
func (minus) Take(n int) int { return n - 1 }
func feed(sink occurrence.Sink) int { return sink.Take(1) }
`

func TestAJoinGetsTheTypeOfItsValue(t *testing.T) {
	check(t, sinks+"func Root() int {\nif Plan.Off {\nreturn feed(minus{})\n}\nreturn feed(plus{})\n}",
		"type kPlus struct{} func (kPlus) take(n int) int { return n + 1 } func kFeed(sink kPlus) int { return sink.take(1) } func kRoot() int { return kFeed(kPlus{}) }")
}

func TestInlineFunctions(t *testing.T) {
	const functions = `//dictgen:inline
func half(n int) int {
	if Plan.On {
		return n / 2
	}
	return n
}
//dictgen:inline
func sign(n int) int {
	if n < 0 {
		return -1
	}
	return 1
}
`
	for body, want := range map[string]string{
		"return 1 + half(n+1)": "func kRoot(n int) int { return 1 + (n+1)/2 }",
		"return sign(n)":       "func kRoot(n int) int { if n < 0 { return -1 } return 1 }",
		"return 1 + sign(n)":   "func kSign(n int) int { if n < 0 { return -1 } return 1 } func kRoot(n int) int { return 1 + kSign(n) }",
	} {
		check(t, functions+"func Root(n int) int {\n"+body+"\n}", want)
	}
}

func TestAFunctionIsWrittenOnceForEachGroup(t *testing.T) {
	check(t, `func move(g *group, n int) int { return n + g.Step }
func Root(n int) int { return move(&Plan.Left, move(&Plan.Right, move(&Plan.Left, n))) }`,
		"func kRoot(n int) int { return kLeftMove(kRightMove(kLeftMove(n))) } func kLeftMove(n int) int { return n + 5 } func kRightMove(n int) int { return n + 7 }")
}

func TestUnusedParametersAndFieldsAreDropped(t *testing.T) {
	check(t, `type pair struct {
	kept int
	idle int
}
func sum(p *pair, extra int) int {
	if Plan.Off {
		return p.idle + extra
	}
	return p.kept
}
func Root(n int) int { return sum(&pair{kept: n, idle: 2}, 3) }`,
		"type kPair struct { kept int } func kSum(p *kPair) int { return p.kept } func kRoot(n int) int { return kSum(&kPair{kept: n}) }")
}

func TestFaultsFailTheGeneration(t *testing.T) {
	for want, c := range map[string]struct {
		code   string
		adjust func(*Request, *settings)
	}{
		"the setting Unset of":    {code: "func Root() bool { return Plan.Unset }"},
		"given twice":             {"func Root() {}", func(r *Request, s *settings) { r.Binder.Flag(&s.On, true) }},
		"both a plus and a minus": {code: sinks + "func Root() int { return feed(plus{}) + feed(minus{}) }"},
		"has no specialize.Root":  {code: "func Other() {}"},
	} {
		if _, err := write(t, c.code, c.adjust); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want one that says %q", err, want)
		}
	}
}

func TestASettingInDeadCodeMayBeMissing(t *testing.T) {
	check(t, "func Root() bool { return Plan.Off && Plan.Unset }", "func kRoot() bool { return false }")
}
