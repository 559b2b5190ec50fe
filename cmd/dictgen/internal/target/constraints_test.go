package target

import (
	"go/build"
	"go/parser"
	"go/token"
	"io"
	"slices"
	"strings"
	"testing"
)

// Every header of up to four of these lines is read as go/build reads it.
func TestBuildLinesAreReadAsGoReadsThem(t *testing.T) {
	lines := []string{"\n", "\r\n", " ", "// text\n", "// +build a\n", "//+build !b\n", "//go:build b\n", "/* text */", "/*\n//go:build a\n\n*/\n"}
	headers := []string{"", "\ufeff"}
	for range 4 {
		var longer []string
		for _, header := range headers {
			for _, line := range lines {
				longer = append(longer, header+line)
			}
		}
		headers = append(headers, longer...)
	}
	for _, header := range headers {
		source := header + "package p\n\n// +build c\n\n//go:build c\n"
		parsed, _ := parseFile(token.NewFileSet(), "p.go", []byte(source), parser.ParseComments)
		for _, tags := range [][]string{nil, {"a"}, {"b"}, {"a", "b"}} {
			context := build.Context{
				BuildTags: tags,
				OpenFile:  func(string) (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(source)), nil },
			}
			want, err := context.MatchFile(".", "p.go")
			if err != nil {
				continue // the go command refuses two //go:build lines
			}
			if got := parsed.tags == nil || parsed.tags.Eval(func(tag string) bool { return slices.Contains(tags, tag) }); got != want {
				t.Fatalf("with tags %q, a file under %q is built: %t, want %t", tags, header, got, want)
			}
		}
	}
}
