// Package source turns templates into finished Go files.
package source

import (
	"io/fs"
	"path"
	"regexp"
	"strings"
	"text/template"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/templates"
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

var placeholder = regexp.MustCompile(`\b(Dict([A-Z]\w*)?\b|dict[A-Z]\w*)`)

// Templates parses a folder of package templates, with n in the place of Dict.
// Each file is a template that has the file's name.
func (n Name) Templates(folder string, funcs template.FuncMap) *template.Template {
	set := template.New(folder).Funcs(funcs)
	files, _ := fs.Glob(templates.Files, folder+"/*.tmpl") // the files are embedded
	for _, file := range files {
		text, _ := templates.Files.ReadFile(file)
		named := placeholder.ReplaceAllStringFunc(strings.ReplaceAll(string(text), "\r\n", "\n"), func(word string) string {
			if suffix, public := strings.CutPrefix(word, "Dict"); public {
				return string(n) + suffix
			}
			return n.Private(word[len("dict"):])
		})
		template.Must(set.New(path.Base(file)).Parse(named))
	}
	return set
}
