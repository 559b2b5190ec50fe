package list

import (
	"regexp"
	"strings"
)

var (
	// A line that starts with --- cannot be inside a scalar, so the lines before it are directives.
	yamlPrologue = regexp.MustCompile(`(?m)^%.*\n(?:(?:%.*|[ \t]*(?:#.*)?)\n)*---(?:\s|$)`)
	yamlVersion1 = regexp.MustCompile(`^%YAML[ \t]+1\.[0-9]+\b`)
)

// adaptDirectives rewrites the directives that the library refuses and YAML allows: any version 1.x,
// and names that it does not know. Scalars are taken as written, so the versions do not differ.
// Declared reports whether the text names its version.
func (p *parser) adaptDirectives(text string) (adapted string, declared bool) {
	if !strings.HasPrefix(text, "%") && !strings.Contains(text, "\n%") {
		return text, false
	}
	var b strings.Builder
	done, number := 0, 1
	for _, prologue := range yamlPrologue.FindAllStringIndex(text, -1) {
		b.WriteString(text[done:prologue[0]])
		number += strings.Count(text[done:prologue[0]], "\n")
		for line := range strings.Lines(text[prologue[0]:prologue[1]]) {
			switch {
			case strings.HasPrefix(line, "%YAML"):
				line, declared = yamlVersion1.ReplaceAllLiteralString(line, "%YAML 1.1"), true
			case line[0] == '%' && !strings.HasPrefix(line, "%TAG"):
				if p.admit("unknown YAML directives") {
					p.warnf(number, "%s is an unknown YAML directive and is skipped; remove it", excerpt(strings.TrimSpace(line)))
				}
				line = "\n"
			}
			b.WriteString(line)
			number += strings.Count(line, "\n")
		}
		done = prologue[1]
	}
	b.WriteString(text[done:])
	return b.String(), declared
}
