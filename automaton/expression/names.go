package expression

import (
	"errors"
	"regexp"
	"regexp/syntax"
	"strings"
)

// escapeOrClassName matches every escape, so that the p of \\p{Han} and of \Q\p{Han}\E starts no class.
// Names of one letter are left out, since every Go release knows the same ones.
var escapeOrClassName = regexp.MustCompile(`(?s)\\Q.*?(?:\\E|$)|\\[pP]\{\^?([\w =-]{2,})\}|\\.`)

// checkSyntax returns the parser's error, but leaves the names of classes for [namedSet] to judge.
// The parser's names depend on the Go release: that of Go 1.26 lacks Old_Italic and many other scripts.
func checkSyntax(pattern string) error {
	masked := maskClassNames(pattern)
	_, err := syntax.Parse(masked, syntax.Perl)
	if bad, ok := errors.AsType[*syntax.Error](err); ok {
		if at := strings.Index(masked, bad.Expr); at >= 0 {
			bad.Expr = pattern[at : at+len(bad.Expr)]
		}
	}
	return err
}

// maskClassNames replaces each class name with Zl, which every Go release knows. It pads the name
// with underscores, which the parser skips, so that offsets in errors still fit the pattern.
func maskClassNames(pattern string) string {
	masked := []byte(pattern)
	for _, found := range escapeOrClassName.FindAllStringSubmatchIndex(pattern, -1) {
		if start, end := found[2], found[3]; start >= 0 {
			copy(masked[start:end], "Zl"+strings.Repeat("_", end-start))
		}
	}
	return string(masked)
}
