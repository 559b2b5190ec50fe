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

// watched returns what the generated test watches of a list: the Go variable that holds it, or else the whole file.
func (j *job) watched(path string, l *list.List) spec.List {
	whole := spec.List{Path: path, Digest: l.Digest}
	isGo := strings.EqualFold(j.reading.Format, "go") || strings.EqualFold(filepath.Ext(path), ".go")
	// A path that starts with a star would take in a new variable too.
	if !isGo || firstStep(j.reading.Column) == "*" {
		return whole
	}
	source, err := os.ReadFile(path)
	if err != nil {
		return whole
	}
	if variable := holder(source, l.Entries, firstStep(j.reading.LabelColumn)); variable != "" {
		return spec.WatchVariable(path, string(source), variable)
	}
	return whole
}

func firstStep(column string) string {
	step, _, _ := strings.Cut(strings.TrimPrefix(column, "."), ".")
	return step
}

// holder returns a name from the one declaration that holds all the entries and their labels, or "" if there is none.
func holder(source []byte, entries []list.Entry, labelVariable string) string {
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
			} else if slices.ContainsFunc(v.Names, func(name *ast.Ident) bool { return name.Name == labelVariable }) {
				return ""
			}
		}
	}
	if len(holders) != 1 || holders[0].Names[0].Name == "_" {
		return ""
	}
	return holders[0].Names[0].Name
}
