package wording_test

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io"
	"io/fs"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/spec"
)

func TestBothSpellings(t *testing.T) {
	lower := wording.Errorf("lower {-distance}")
	for _, c := range []struct {
		err               error
		forCommand, forGo string
	}{
		{lower, "lower -distance", "lower Options.Distance"},
		{wording.Setting("-match earliest"), "-match earliest", "Options.Match = Earliest"},
		{wording.Setting("-methods isprefix,for"), "-methods isprefix,for", "IsPrefix, For in Spec.Methods"},
		{wording.Setting("give -ignore forms"), "give -ignore forms", "add Forms to Options.Ignore"},
		{wording.Setting("add -words -stems"), "add -words -stems", "set Options.Words and Options.Stems"},
		{wording.Setting("give -format csv or tsv"), "give -format csv or tsv", `set list.Options.Format to "csv" or "tsv"`},
		{wording.Setting(`-delimiter "|" -skip 1`), `-delimiter "|" -skip 1`, `list.Options.Delimiter = "|" and list.Options.Skip = 1`},
		{wording.Methods("find,isfactor"), "find,isfactor", "Find, IsFactor"},
		{wording.Errorf("{give -comment %q}", "//"), `give -comment "//"`, `set list.Options.Comment to "//"`},
		{wording.Errorf(`the {flag|option}, \x{FFFD} and {"a": 1}`), `the flag, \x{FFFD} and {"a": 1}`, `the option, \x{FFFD} and {"a": 1}`},

		// The user's text stays as it is, even if it looks like a format or like the message.
		{wording.Errorf("%s: %q; %v", "{-words}", "-words", lower), `{-words}: "-words"; lower -distance`, `{-words}: "-words"; lower Options.Distance`},
		{fmt.Errorf("%s: %w", "lower Options.Distance", lower), "lower Options.Distance: lower -distance", "lower Options.Distance: lower Options.Distance"},
		{errors.Join(lower, io.EOF, lower), "lower -distance\nEOF\nlower -distance", "lower Options.Distance\nEOF\nlower Options.Distance"},
		{&automaton.PatternError{Pattern: 2, Err: lower}, "pattern 2: lower -distance", "pattern 2: lower Options.Distance"},
	} {
		if got := wording.ForCommand(c.err); got != c.forCommand {
			t.Errorf("the command prints %q, want %q", got, c.forCommand)
		}
		if got := c.err.Error(); got != c.forGo {
			t.Errorf("Error returns %q, want %q", got, c.forGo)
		}
	}
}

func TestWrapsAsFmtDoes(t *testing.T) {
	if !errors.Is(wording.Errorf("{-words}: %w", io.EOF), io.EOF) || errors.Is(wording.Errorf("{-words}: %v", io.EOF), io.EOF) {
		t.Error("a cause must be wrapped by the verb w, and only by it")
	}
}

// TestEveryFormat reads the library's source, so it also covers the messages that are hard to provoke.
func TestEveryFormat(t *testing.T) {
	var (
		flag         = regexp.MustCompile(`(^|[ ({])-[a-z]`)
		onlySettings = regexp.MustCompile(`^(give |use )?-[a-z-]+( [^ ]*)?( -[a-z]+ [^ ]+)*$`)
		inBraces     = regexp.MustCompile(`\{(give |add |use )?-[a-z][^{}]*\}`)
		goName       = regexp.MustCompile(`\b[A-Z]\w+`)
	)
	literals, names := librarySource(t)
	checkNames := func(part error) {
		for _, name := range goName.FindAllString(part.Error(), -1) {
			if !names[name] {
				t.Errorf("%q is spelled %q, but the library has no %s", wording.ForCommand(part), part, name)
			}
		}
	}
	for literal, place := range literals {
		if onlySettings.MatchString(literal) { // an argument of Setting
			literal = "{" + literal + "}"
		}
		// The reasons in a report are also comments in the generated file, below its command line.
		if forGo := wording.Errorf(literal, []any{}...).Error(); flag.MatchString(forGo) && !strings.HasSuffix(literal, " asks for it") {
			t.Errorf("%s: a Go caller would read a flag in %q", place, forGo)
		}
		for _, pair := range inBraces.FindAllString(literal, -1) {
			if !strings.Contains(pair, "%") {
				checkNames(wording.Setting(strings.Trim(pair, "{}")))
			}
		}
	}
	checkNames(wording.Methods((spec.For<<1 - 1).String()))
	for strategy := range spec.Backward + 1 {
		checkNames(wording.Setting("-strategy " + strategy.String()))
	}
	for metric := range automaton.Gamma + 1 {
		checkNames(wording.Setting("-metric " + metric.String()))
	}
}

// librarySource returns a place of each string literal in the library, and the names that it declares.
func librarySource(t *testing.T) (literals map[string]token.Position, names map[string]bool) {
	literals, names = map[string]token.Position{}, map[string]bool{}
	files := token.NewFileSet()
	read := func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") || filepath.Base(filepath.Dir(path)) == "wording" {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			var declared []*ast.Ident
			switch node := node.(type) {
			case *ast.BasicLit:
				if text, err := strconv.Unquote(node.Value); err == nil {
					literals[text] = files.Position(node.Pos())
				}
			case *ast.ValueSpec:
				declared = node.Names
			case *ast.Field:
				declared = node.Names
			case *ast.TypeSpec:
				declared = []*ast.Ident{node.Name}
			case *ast.FuncDecl:
				declared = []*ast.Ident{node.Name}
			}
			for _, name := range declared {
				names[name.Name] = true
			}
		}
		return nil
	}
	if err := errors.Join(filepath.WalkDir("../../automaton", read), filepath.WalkDir("../../gen", read)); err != nil {
		t.Fatal(err)
	}
	return literals, names
}
