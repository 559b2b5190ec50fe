// Package ucd holds the one version of Unicode that dictgen goes by. Package
// unicode follows the Go release, so output that used it would differ between machines.
//
// It serves dictgen's other packages, and is not API.
package ucd

import (
	_ "embed"
	"strconv"
	"strings"
	"sync"
)

// Version is that of the Unicode Character Database which the tables come from.
const Version = "15.0.0"

// tables has a line for each table: its name, a colon, and code points in hexadecimal.
//
//go:embed tables.txt
var tables string

func table(name string) (points []rune) {
	_, rest, _ := strings.Cut(tables, "\n"+name+":")
	line, _, _ := strings.Cut(rest, "\n")
	for field := range strings.FieldsSeq(line) {
		point, _ := strconv.ParseInt(field, 16, 32) // the test reads every table
		points = append(points, rune(point))
	}
	return points
}

// Named returns a general category, such as L or Nd, or a script or property as
// package unicode spells it. It returns nil for any other name.
func Named(name string) Set {
	if strings.ContainsAny(name, " :") { // the other tables have a space in their names
		return nil
	}
	return table(name)
}

func member(name string) func(rune) bool {
	set := sync.OnceValue(func() Set { return table(name) })
	return func(r rune) bool { return set().Has(r) }
}

var isLetter, isMark, isDigit, isUpper, isLower, isPrint = member("L"), member("M"), member("Nd"), member("Lu"), member("Ll"), member("is print")

// IsLetter is [unicode.IsLetter] at [Version].
func IsLetter(r rune) bool { return isLetter(r) }

// IsMark is [unicode.IsMark] at [Version].
func IsMark(r rune) bool { return isMark(r) }

// IsDigit is [unicode.IsDigit] at [Version].
func IsDigit(r rune) bool { return isDigit(r) }

// IsUpper is [unicode.IsUpper] at [Version].
func IsUpper(r rune) bool { return isUpper(r) }

// IsLower is [unicode.IsLower] at [Version].
func IsLower(r rune) bool { return isLower(r) }

// IsPrint is [unicode.IsPrint] at [Version].
func IsPrint(r rune) bool { return ' ' <= r && r <= '~' || isPrint(r) }
