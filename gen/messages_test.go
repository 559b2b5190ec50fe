package gen_test

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/graph"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

var (
	flagName  = regexp.MustCompile(`[ (]-[a-z]|^-[a-z]`)
	fieldName = regexp.MustCompile(`\b(Options|Spec|Input|Prepared)\.[A-Z]|\b(Trie|Minimized)\b`)
	leftOver  = regexp.MustCompile(`\{[a-z-][^{}]*\}|%!`)
)

// checkMessages fails if a Go caller would read a flag, or no field where the command has a flag.
// It also fails if fewer than least distinct messages had a flag, since then the inputs no longer provoke them.
func checkMessages(t *testing.T, messages []error, least int) {
	t.Helper()
	withFlags := map[string]bool{}
	for _, message := range slices.DeleteFunc(messages, func(err error) bool { return err == nil }) {
		forGo, forCommand := message.Error(), wording.ForCommand(message)
		if flagName.MatchString(forGo) || leftOver.MatchString(forGo+forCommand) {
			t.Errorf("a Go caller reads %q, and the command prints %q", forGo, forCommand)
		}
		if flagName.MatchString(forCommand) && !withFlags[forCommand] {
			withFlags[forCommand] = true
			t.Log(forGo)
			if !fieldName.MatchString(forGo) {
				t.Errorf("%q names no field, where the command prints %q", forGo, forCommand)
			}
		}
	}
	if len(withFlags) < least {
		t.Errorf("only %d messages name a setting, want at least %d", len(withFlags), least)
	}
}

func TestClashesNameFields(t *testing.T) {
	changes := []func(*spec.Spec){
		func(s *spec.Spec) { s.Rules.Regexp = true },
		func(s *spec.Spec) { s.Rules.Spans = automaton.RegexpSpans },
		func(s *spec.Spec) { s.Rules.Wildcards = true },
		func(s *spec.Spec) { s.Rules.Words, s.Rules.Stems = true, true },
		func(s *spec.Spec) { s.Rules.Stems = true },
		func(s *spec.Spec) { s.Rules.Distance = 1 },
		func(s *spec.Spec) { s.Rules.Distance, s.Rules.Metric = 1, automaton.Delta },
		func(s *spec.Spec) { s.Rules.Distance = 300 },
		func(s *spec.Spec) { s.Rules.CharsPerError = 1 },
		func(s *spec.Spec) { s.Rules.CharsPerError = 4 },
		func(s *spec.Spec) { s.Rules.Fold = automaton.FoldASCII },
		func(s *spec.Spec) { s.Rules.Ignore = automaton.Accents },
		func(s *spec.Spec) { s.Rules.IgnoreChars = `\p{Nothing}` },
		func(s *spec.Spec) { s.Rules.BreakChars = "\xff" },
		func(s *spec.Spec) { s.Rules.Alike = plain.Leet },
		func(s *spec.Spec) { s.Rules.MinLetters = 2 },
		func(s *spec.Spec) { s.Rules.Allow = []string{"a"} },
		func(s *spec.Spec) { s.Rules.AllowRule = automaton.AllowStems },
		func(s *spec.Spec) { s.Rules.Match = automaton.Earliest },
		func(s *spec.Spec) { s.Rules.Match = automaton.Overlapping },
		func(s *spec.Spec) { s.Methods = spec.Replace },
		func(s *spec.Spec) { s.Methods = spec.Submatch },
		func(s *spec.Spec) { s.Methods = spec.Edit | spec.For },
		func(s *spec.Spec) { s.Methods = spec.IsPrefix | spec.Complete },
		func(s *spec.Spec) { s.Strategy = spec.Words },
		func(s *spec.Spec) { s.Strategy = spec.Nibble },
		func(s *spec.Spec) { s.Name = "a b" },
		func(s *spec.Spec) { s.Name = "len" },
		func(s *spec.Spec) { s.Package = "" },
		func(s *spec.Spec) { s.File = "a_linux.go" },
		func(s *spec.Spec) { s.File = "a[.go" },
		func(s *spec.Spec) { s.Tables = spec.EmbedTables },
		func(s *spec.Spec) { s.Tags = "&&" },
		func(s *spec.Spec) { s.Header = "//go:build linux" },
		func(s *spec.Spec) { s.Go = 5 },
		func(s *spec.Spec) { s.Go, s.Tests = spec.OldestGo, spec.Live },
		func(s *spec.Spec) { s.ValueType = "int" },
		func(s *spec.Spec) { s.ValueType = "[]int" },
	}
	var messages []error
	for _, first := range changes {
		for _, second := range changes {
			s := spec.Spec{Name: "Pets", Package: "pets"}
			first(&s)
			second(&s)
			messages = append(messages, s.Validate(), graph.CheckMinimized(s.Rules))
		}
	}
	checkMessages(t, messages, 55)
}

func TestListMessagesNameFields(t *testing.T) {
	texts := []string{
		`["a", "b"]`, `{"a": ["x"], "b": ["y"]}`, `{"a": 1}`, "[\"a\"]\n[\"b\"]", `["a", "", "b"]`, `[{"re": "a", "flags": "i"}]`, "[a]\n[b]",
		"word,label\na,b", "a,x\nb,y\nc,z", "a\tb\tc", "a->x\nb->y\n->", "0.0.0.0 a b.example\n0.0.0.0 c", "2\na/s\nb", "a | x\nb | y", "@@||a^\n||b^", "#tag\na",
		"a\x00b", "caf\xe9", "a\x00b\x00c\x00\n\x00", "\ufeffa", "a\u200bb\na\u00a0b\na\x01b\ne\u0301",
		"package p\nvar r = strings.NewReplacer(\"a\", \"b\")", "package p\nvar a = []T{{X: \"a\"}}",
	}
	options := []list.Options{
		{}, {Column: "2"}, {Column: "0"}, {Column: "a"}, {LabelColumn: "1"}, {FlagsColumn: "x"}, {Regexp: true, Column: "re"}, {Pairs: true}, {Pairs: true, LabelColumn: "x"},
		{Delimiter: "space", Column: "2"}, {Delimiter: "';'"}, {Comment: " #"}, {Skip: 9}, {Skip: -1}, {Encoding: "gbk"}, {Encoding: "klingon"},
		{Format: "xml"}, {Format: "domains"}, {Format: "json", Comment: "#"},
	}
	var messages []error
	for _, name := range []string{"a.txt", "a.csv", "a.json", "a.toml", "a.go"} {
		for _, text := range texts {
			for _, o := range options {
				l, err := list.Read(name, strings.NewReader(text), o)
				if messages = append(messages, err); err == nil {
					messages = append(messages, l.Messages...)
					if !slices.Equal(l.Warnings, wording.Strings(l.Messages)) {
						t.Errorf("the warnings %q differ from the messages %q", l.Warnings, l.Messages)
					}
				}
			}
		}
	}
	checkMessages(t, messages, 200)
}

// messagesOf returns the warnings and errors from preparing, drawing and generating a list.
func messagesOf(t *testing.T, name, text string, s spec.Spec) (messages []error) {
	t.Helper()
	l, err := list.Read(name, strings.NewReader(text), list.Options{})
	if err != nil {
		t.Fatal(err)
	}
	s.Name, s.Package, s.Tests = "Pets", "pets", spec.NoTests
	prepared, err := gen.Prepare(&s, gen.Input{Lists: []*list.List{l}, Warn: func(warning error) { messages = append(messages, warning) }})
	if err != nil {
		return append(messages, err)
	}
	_, err = graph.Links(&s)
	messages = append(messages, err)
	out, err := gen.Generate(s)
	if err != nil {
		return append(messages, err, prepared.Locate(err))
	}
	return append(messages, out.Messages...)
}

func TestPatternMessagesNameFields(t *testing.T) {
	type rules = automaton.Options
	var messages []error
	for text, s := range map[string]spec.Spec{
		"ab\ncd":                    {Rules: rules{Distance: 2}},
		"**":                        {Rules: rules{Words: true, Stems: true}},
		"darn*":                     {Rules: rules{Words: true}},
		"darn*\n\\bcat":             {Rules: rules{Wildcards: true}},
		`id\d+`:                     {},
		"a*":                        {Rules: rules{Regexp: true}},
		"a.*?b\n\\bкот":             {Rules: rules{Regexp: true}},
		"x+\nx+":                    {Rules: rules{Regexp: true, Match: automaton.Overlapping}},
		"cat\ta\ncat\tb":            {},
		strings.Repeat("cat\n", 13): {},
		"cat\t1 +":                  {ValueType: "int"},
		"hell":                      {Rules: rules{Ignore: automaton.Punctuation, Allow: []string{"he'll"}}},
		"cat*":                      {Rules: rules{Words: true, Stems: true, Allow: []string{"catalog*"}}, Strategy: spec.Words},
		"a\nb\nc\nd\ne":             {Rules: rules{Fold: automaton.FoldASCII}, Strategy: spec.Index},
		"cat":                       {Strategy: spec.Words},
		"dog":                       {Rules: rules{Words: true}, Strategy: spec.Words, Methods: spec.Edit | spec.Find},
		"eel":                       {SIMD: true, Methods: spec.Lookup},
	} {
		messages = append(messages, messagesOf(t, "a.txt", text, s)...)
	}
	checkMessages(t, messages, 20)
}

func TestMessagesKeepTheUsersText(t *testing.T) {
	const name, pattern = "{-fold} -fold.txt", "-words {-stems} Options.Words"
	err := errors.Join(messagesOf(t, name, pattern+"\ta\n"+pattern+"\tb", spec.Spec{})...)
	want := name + `:2: "` + pattern + `" repeats`
	for _, got := range []string{err.Error(), wording.ForCommand(err)} {
		if !strings.HasPrefix(got, want) {
			t.Errorf("the message is %q, want it to start with %q", got, want)
		}
	}
}
