package main

import (
	"go/token"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/paths"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/target"
)

// defaultName returns the exported name that a list's path suggests:
// stop-words.txt gives StopWords, and 2fa.txt gives List2fa.
func defaultName(path string) string {
	base := filepath.Base(path)
	if stem := strings.TrimSuffix(base, filepath.Ext(base)); stem != "" {
		base = stem
	}
	var name string
	for _, word := range identifierWords(base) {
		letters := []rune(word)
		letters[0] = ucd.ToUpper(letters[0])
		name += string(letters)
	}
	switch {
	case name == "" || isStream(path):
		return "Patterns"
	case !ucd.IsUpper([]rune(name)[0]):
		return "List" + name
	}
	return name
}

// defaultPackage returns the package's name for a folder that holds no package yet.
// $GOPACKAGE speaks only of the folder that go generate runs the command in.
func defaultPackage(dir string) string {
	if name := os.Getenv("GOPACKAGE"); name != "" && paths.Same(dir, ".") {
		return strings.TrimSuffix(name, "_test")
	}
	if absolute, err := filepath.Abs(dir); err == nil {
		dir = absolute
	}
	name := filepath.Base(dir)
	if !token.IsIdentifier(name) || name == "_" {
		name = strings.Map(ucd.ToLower, strings.Join(identifierWords(name), ""))
	}
	if !token.IsIdentifier(name) || name == target.IgnoredPackage {
		name = "dict" + name
	}
	return name
}

// identifierWords returns the runs of letters and digits in a file's name.
// Identifiers cannot hold marks, and macOS may store an accent as one.
func identifierWords(name string) []string {
	name = strings.Map(func(r rune) rune {
		if ucd.IsMark(r) {
			return -1
		}
		return r
	}, norm.NFC.String(name))
	return strings.FieldsFunc(name, func(r rune) bool { return !ucd.IsLetter(r) && !ucd.IsDigit(r) })
}
