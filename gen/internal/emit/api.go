package emit

import (
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
)

// editable is the set of methods that an edited matcher also has.
const editable = planning.Scanning | planning.Pinned

// roots returns the API of a matcher, in the template's names. The specializer keeps only what
// these reach.
func roots(s *spec.Spec) []string {
	names := []string{"api.Dict", "occurrence.Match.Pattern", "occurrence.Match.Start"}
	add := func(applies bool, owner string, members ...string) {
		for _, member := range members {
			if applies {
				names = append(names, owner+"."+member)
			}
		}
	}
	for owner, methods := range map[string]spec.Methods{"api.Matcher": ^spec.Methods(0), "api.Edited": editable} {
		has := owner == "api.Matcher" || s.Methods.Has(planning.Editing)
		for _, call := range source.Calls(s.Methods) {
			add(has && slices.Contains(source.Calls(methods), call), owner, call.Name)
			add(has && slices.Contains(source.Calls(methods), call) && !call.Streams, owner, call.Name+"String")
		}
		add(has && s.Methods.Numbered(), owner, "Len", "Pattern")
		add(has && s.Methods.Numbered() && len(s.Labels) > 0, owner, "Label")
		add(has && s.Methods.Has(spec.Labels), owner, "Labels")
		add(has && s.Methods.Has(spec.Submatch), owner, "Submatch", "SubmatchString", "SubexpIndex")
		add(has && s.ValueType != "", owner, "Value")
	}
	add(s.Rules.Distance > 0, "occurrence.Match", "Errors")
	add(s.Methods.Has(spec.Edit), "api.Matcher", "Edit")
	add(s.Methods.Has(spec.For), "api.Matcher", "For")
	add(s.Methods.Has(spec.Which|spec.Containing), "selection.Set", "Has", "Len", "All")
	add(s.Methods.Has(spec.Stream) && s.Methods.Has(spec.Replace), "stream.Replacer", "Write", "Close")
	add(s.Tables == spec.EmbedTables, "input", "Data")
	slices.Sort(names)
	return slices.Compact(names)
}

// docs returns the comments that depend on the spec.
func docs(s *spec.Spec) map[string]string {
	return map[string]string{
		"api.Dict":           summary(s),
		"api.Matcher.Prefix": "// Prefix returns the " + preferred(s.Rules, true) + " occurrence at the start of text.",
		"api.Matcher.Suffix": "// Suffix returns the " + preferred(s.Rules, false) + " occurrence at the end of text.",
		"input.Data":         fmt.Sprintf("// %s holds the tables, end to end.\n//\n//go:embed %s", source.Name(s.Name).Private("Data"), ucd.Quote(s.Companion(spec.DataSuffix))),
	}
}
