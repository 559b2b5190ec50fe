package output

import (
	"go/scanner"
	"go/token"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/gen/spec"
)

// A header is the line by which dictgen knows its files.
type header struct {
	line    int      // from 1
	command []string // the arguments after "dictgen"
}

var argument = regexp.MustCompile(`"(\\.|[^"\\])*"|\S+`)

// readHeader looks for the header among the comments that open a file.
func readHeader(content []byte) (h header, found bool) {
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(content))
	s.Init(file, content, nil, scanner.ScanComments)
	for {
		pos, kind, text := s.Scan()
		if kind != token.COMMENT {
			return h, false
		}
		command, found := strings.CutPrefix(text, spec.Marker)
		if !found {
			continue
		}
		for _, arg := range argument.FindAllString(strings.TrimSuffix(command, `"; DO NOT EDIT.`), -1) {
			if unquoted, err := strconv.Unquote(arg); err == nil {
				arg = strings.ReplaceAll(unquoted, spec.Dollar, "$")
			}
			h.command = append(h.command, arg)
		}
		h.line = file.PositionFor(pos, false).Line
		return h, true
	}
}

// underAddedText reports whether something stands above the header that its command did not put there.
func (h header) underAddedText() bool { return h.line > 1 && !slices.Contains(h.command, "-header") }

// Owns reports whether a file is an earlier output of the matcher with that family of names. The
// main file of another matcher can have the name of one of this matcher's companions only through
// -o, so the header's command tells the two apart.
func Owns(family []string, name string, content []byte) bool {
	if !slices.Contains(family, name) {
		return false
	}
	h, found := readHeader(content)
	o := slices.Index(h.command, "-o") + 1
	isMain := o > 0 && o < len(h.command) && h.command[o] == name
	return found && (name == family[0] || !isMain)
}

// EarlierCommand returns the arguments that made the file which c replaces, if there is one.
func (c Change) EarlierCommand() []string {
	h, _ := readHeader(c.have)
	return h.command
}
