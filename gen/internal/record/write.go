package record

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/spec"
)

var testFiles = []string{
	"recorded_test.go", "answers_test.go", "texts.go", "each_test.go", "integrity_test.go", "declaration.go",
	"data_test.go", "cipher.go", "edit_test.go", "live_test.go",
}

func (r *recording) write(vector bool) (*specialize.Result, error) {
	name, b := source.Name(r.Name), new(specialize.Bindings)
	for _, call := range source.Calls(^spec.Methods(0)) {
		b.Bools(map[string]bool{"has" + call.Name: false})
	}
	for _, call := range r.calls {
		b.Bools(map[string]bool{"has" + call.Name: true})
	}
	b.Bools(map[string]bool{
		"streams": r.Methods.Has(spec.Stream), "searches": r.Methods.Has(build.Scanning), "hasNumbers": r.Methods.Numbered(),
		"hasLabels": len(r.Labels) > 0, "hasAllow": len(r.Rules.Allow) > 0, "hasErrors": r.Rules.Distance > 0,
		"hasEdit": r.Methods.Has(spec.Edit), "hasLabelLists": r.Methods.Has(spec.Labels), "hasValues": r.ValueType != "", "readsTexts": len(r.calls) > 0,
		"hasLists": len(r.Lists) > 0, "hasTables": len(r.tables) > 0, "vector": vector,
		"embedded": r.embedded(), "sweeps": r.groups != nil, "readsList": r.readsList(), "spellsWildcards": r.Rules.Wildcards,
		"regexps": r.Rules.Regexp, "cutsStars": r.Rules.Stems, "editsTexts": r.Methods.Has(editable),
		"watchesVariables": slices.ContainsFunc(r.Lists, func(l spec.List) bool { return l.Variable != "" }),
	})
	b.Code("matcherName", ucd.Quote(r.Name))
	b.Code("recordedValues", name.Private("TestValues")+"()")
	b.Code("engineOptions", engineOptions(r.Rules))
	b.Code("dataFile", ucd.Quote(r.Companion(spec.TestDataSuffix)))
	b.Code("dataHeading", ucd.Quote(r.dataHeading()))
	if len(r.Lists) > 0 {
		b.Code("plainList", ucd.Quote(r.Lists[0].Path))
	}
	b.Code("listFiles", literal("string", each(r.Lists, func(l spec.List) string { return ucd.Quote(l.Path) }), 1))
	b.Code("listVariables", literal("string", each(r.Lists, func(l spec.List) string { return ucd.Quote(l.Variable) }), 1))
	b.Code("tableSums", literal(name.Private("TestTable"), each(r.tables, func(t Table) string {
		return fmt.Sprintf("{%s, %s(%s)}", ucd.Quote(t.Name), name.Private("TestSum"), t.Entries)
	}), 1))

	title := r.Name
	if ucd.IsLower([]rune(title)[0]) { // which cannot follow Test
		title = "_" + title
	}
	b.Rename("TestDictRecorded", "Test"+title+"Recorded")
	b.Rename("FuzzDictLive", "Fuzz"+title+"Live")
	roots := []string{"TestDictRecorded"}
	if len(r.calls) > 0 {
		lead := r.calls[0].Name
		b.Apply("leadCall", func(text string) string { return "m." + lead + "String(" + text + ")" })
		if looksWithin(lead) { // these return no bool
			b.Apply("leadCall", func(text string) string { return name.Private("Test"+lead) + "(m, " + text + ")" })
		}
		b.Rename("BenchmarkDict", "Benchmark"+title+lead)
		if roots = append(roots, "BenchmarkDict"); r.Tests == spec.Live {
			roots = append(roots, "FuzzDictLive")
		}
	}
	test, err := specialize.File(specialize.Request{
		Name: name, Heading: source.Header(r.Spec, ""), Package: r.Package, Hidden: r.Hidden, Role: "Test",
		Parts: []specialize.Part{{Files: testFiles, Bindings: b}}, Extra: r.declarations(name), Roots: roots,
	})
	if err == nil && r.ValueType != "" {
		err = r.addValues(test, name.Private("TestValues"))
	}
	return test, err
}

func text(s string) jen.Code { return jen.Id(ucd.Quote(s)) }

// engineOptions returns the rules as Go, but for the allowed phrases.
func engineOptions(rules automaton.Options) string {
	constant := func(name string) jen.Code { return jen.Id("automaton").Dot(strings.ToUpper(name[:1]) + name[1:]) }
	fields := jen.Dict{jen.Id("Match"): constant(rules.Match.String())}
	add := func(differs bool, name string, value jen.Code) {
		if differs {
			fields[jen.Id(name)] = value
		}
	}
	add(rules.Fold == automaton.FoldASCII, "Fold", constant("FoldASCII"))
	add(rules.Fold == automaton.FoldUnicode, "Fold", constant("FoldUnicode"))
	add(rules.Words, "Words", jen.True())
	add(rules.WordChars != "", "WordChars", text(rules.WordChars))
	add(rules.BreakChars != "", "BreakChars", text(rules.BreakChars))
	add(rules.JoinChars != "", "JoinChars", text(rules.JoinChars))
	add(rules.Stems, "Stems", jen.True())
	if rules.Ignore != 0 {
		ignored := each(strings.Split(rules.Ignore.String(), ","), func(name string) string { return fmt.Sprintf("%#v", constant(name)) })
		fields[jen.Id("Ignore")] = jen.Id(strings.Join(ignored, " | "))
	}
	add(rules.IgnoreChars != "", "IgnoreChars", text(rules.IgnoreChars))
	add(len(rules.Alike) > 0, "Alike", jen.Id(literal("automaton.Alike", each(rules.Alike, func(a automaton.Alike) string {
		return fmt.Sprintf("{Typed: %+q, Meant: %+q}", a.Typed, a.Meant)
	}), 4)))
	add(rules.CharsPerError > 0, "CharsPerError", jen.Lit(rules.CharsPerError))
	add(rules.Wildcards, "Wildcards", jen.True())
	add(rules.Regexp, "Regexp", jen.True())
	add(rules.Distance > 0, "Distance", jen.Lit(rules.Distance))
	add(rules.Distance > 0, "Metric", constant(rules.Metric.String()))
	return jen.Id("automaton").Dot("Options").Values(fields).GoString()
}
