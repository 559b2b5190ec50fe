package emit

import (
	"fmt"
	"go/format"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/specialize"
)

// addValues appends the function that gives the labels as Go values. It runs after the specializer,
// which would mistake the user's names for the template's. Labels made only of literals go in a
// static array. A label with a name may refer to a variable, which an array would copy at start-up,
// so it is evaluated on each call.
func (e *emitter) addValues(file *specialize.File) error {
	var cases, literals strings.Builder
	named := map[string]bool{}
	for place, label := range e.distinctLabels() {
		if label == "" {
			continue
		}
		v, err := e.Value(label)
		if err != nil {
			return &automaton.PatternError{Pattern: e.firstWith(label), Err: err}
		}
		for _, name := range v.Names {
			named[name] = true
		}
		if v.Names == nil {
			fmt.Fprintf(&literals, "%d: %s,\n", place, v.Code)
		} else {
			fmt.Fprintf(&cases, "case %d:\nreturn %s\n", place, v.Code)
		}
	}

	function, array, place := e.Binder.Name("ValueAt"), e.Binder.Name("LiteralValues"), "place"
	for named[place] {
		place += "_"
	}
	var body, after string
	if cases.Len() > 0 {
		body = fmt.Sprintf("switch %s {\n%s}\n", place, &cases)
	}
	result := e.ValueType
	if literals.Len() > 0 {
		body += fmt.Sprintf("return %s[%s]", array, place)
		after = fmt.Sprintf("\n// %s gives the values that hold no name.\nvar %[1]s = [...]%s{\n%s}\n", array, e.ValueType, &literals)
		file.Declared = append(file.Declared, array)
	} else {
		body, result = body+"return", "(_ "+result+")"
	}
	code, err := format.Source(fmt.Appendf(nil, "\n// %s gives the value of the label at a place.\nfunc %[1]s(%s int) %s {\n%s\n}\n%s", function, place, result, body, after))
	file.Content, file.Declared = append(file.Content, code...), append(file.Declared, function)
	return err
}

// firstWith returns the first pattern that has a label.
func (e *emitter) firstWith(label string) (pattern int) {
	for !slices.Contains(e.LabelsOf(pattern), label) {
		pattern++
	}
	return pattern
}
