package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

// watchedPart returns what the generated test watches of a list: the Go variable that holds it, or else the whole file.
func watchedPart(path string, l *list.List, reading list.Options) spec.List {
	whole := spec.List{Path: path, Digest: l.Digest}
	isGo := strings.EqualFold(reading.Format, "go") || strings.EqualFold(filepath.Ext(path), ".go")
	// A path that starts with a star would take in a new variable too.
	if !isGo || firstStep(reading.Column) == "*" || firstStep(reading.FlagsColumn) == "*" {
		return whole
	}
	source, err := os.ReadFile(path)
	if err != nil {
		return whole
	}
	if variable := holder(source, l.Entries, firstStep(reading.LabelColumn), firstStep(reading.FlagsColumn)); variable != "" {
		return spec.WatchVariable(path, string(source), variable)
	}
	return whole
}

func firstStep(column string) string {
	step, _, _ := strings.Cut(strings.TrimPrefix(column, "."), ".")
	return step
}

// holder returns a name from the one declaration that holds all the entries and the other variables that are read, or "" if there is none.
func holder(source []byte, entries []list.Entry, others ...string) string {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "", source, parser.SkipObjectResolution)
	if err != nil {
		return ""
	}
	line := func(at token.Pos) int { return files.PositionFor(at, false).Line }
	var holders []*ast.ValueSpec
	for _, declaration := range file.Decls {
		group, ok := declaration.(*ast.GenDecl)
		if !ok || group.Tok != token.VAR {
			continue
		}
		for _, s := range group.Specs {
			v := s.(*ast.ValueSpec)
			first, last := line(v.Pos()), line(v.End())
			if !slices.ContainsFunc(entries, func(e list.Entry) bool { return e.Line < first || e.Line > last }) {
				holders = append(holders, v)
			} else if slices.ContainsFunc(v.Names, func(name *ast.Ident) bool { return slices.Contains(others, name.Name) }) {
				return ""
			}
		}
	}
	if len(holders) != 1 || holders[0].Names[0].Name == "_" {
		return ""
	}
	return holders[0].Names[0].Name
}
