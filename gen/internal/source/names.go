// Package source holds what all generated files share: their header, their names and their list of
// methods.
package source

import (
	"strings"

	"github.com/dictgen/dictgen/automaton/ucd"
)

// A Name is a matcher's name, which starts every name in its files.
type Name string

// Private returns the unexported name that ends in suffix. HTTPVerbs gives httpVerbs.
func (n Name) Private(suffix string) string {
	letters := []rune(string(n))
	for i, r := range letters {
		startsWord := i > 0 && i+1 < len(letters) && ucd.IsLower(letters[i+1])
		if !ucd.IsUpper(r) || startsWord {
			break
		}
		letters[i] = ucd.ToLower(r)
	}
	if ucd.IsUpper(letters[0]) { // it has no lower case
		return "_" + string(n) + suffix
	}
	return string(letters) + suffix
}

// Capitalized returns a name of the template or the library with its first letter in upper case.
func Capitalized(name string) string { return strings.ToUpper(name[:1]) + name[1:] }
