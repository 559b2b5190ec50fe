package record

import (
	"fmt"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/spec"
)

var testFiles = []string{"recorded_test.go", "answers_test.go", "texts.go", "integrity_test.go", "live_test.go"}

func (r *recording) write(tables []Table, vector bool) (*specialize.Result, error) {
	name, lead, b := source.Name(r.Name), r.calls[0].Name, new(specialize.Bindings)
	for _, call := range source.Calls(^spec.Methods(0)) {
		b.Bools(map[string]bool{"has" + call.Name: false})
	}
	for _, call := range r.calls {
		b.Bools(map[string]bool{"has" + call.Name: true})
	}
	b.Bools(map[string]bool{
		"streams": r.Methods.Has(spec.Stream), "searches": r.Methods.Has(build.Scanning), "hasNumbers": r.Methods.Numbered(),
		"hasLabels": len(r.Labels) > 0, "hasAllow": len(r.Rules.Allow) > 0, "hasErrors": r.Rules.Distance > 0,
		"hasLists": len(r.Lists) > 0, "hasTables": len(tables) > 0, "vector": vector,
	})
	b.Code("matcherName", ucd.Quote(r.Name))
	b.Code("leadMethod", ucd.Quote(lead))
	b.Apply("leadCall", func(text string) string { return "m." + lead + "String(" + text + ")" })
	b.Code("engineOptions", engineOptions(r.Rules))
	if r.Methods.Numbered() {
		b.Hexes(map[string]uint64{"patternDigest": patternDigest(r.Spec)})
	}
	b.Code("listFiles", rows(name.Private("TestList"), r.Lists, func(l spec.List) []jen.Code { return []jen.Code{text(l.Path), text(l.Digest)} }))
	b.Code("tableSums", rows(name.Private("TestTable"), tables, func(t Table) []jen.Code {
		return []jen.Code{text(t.Name), jen.Id(name.Private("TestSum")).Call(jen.Id(t.Entries)), hex(t.Sum)}
	}))

	title := r.Name
	if ucd.IsLower([]rune(title)[0]) { // which cannot follow Test
		title = "_" + title
	}
	b.Rename("TestDictRecorded", "Test"+title+"Recorded")
	b.Rename("BenchmarkDict", "Benchmark"+title+lead)
	b.Rename("FuzzDictLive", "Fuzz"+title+"Live")
	roots := []string{"TestDictRecorded", "BenchmarkDict"}
	if r.Tests == spec.Live {
		roots = append(roots, "FuzzDictLive")
	}
	return specialize.File(specialize.Request{
		Name: name, Heading: source.Header(r.Spec, ""), Package: r.Package, Hidden: r.Hidden, Role: "Test",
		Parts: []specialize.Part{{Files: testFiles, Bindings: b}}, Extra: r.data(name), Roots: roots,
	})
}

// data returns the declarations of what was recorded.
func (r *recording) data(name source.Name) string {
	code := fmt.Sprintf("\nvar %s = %s\n\n// %s stand for %d of %d patterns.\nvar %[3]s = %[6]s\n",
		name.Private("TestLongTexts"), rows(name.Private("TestLong"), r.longTexts, func(l longText) []jen.Code {
			return []jen.Code{jen.Lit(l.length), jen.Lit(l.edge), hex(l.digest)}
		}),
		name.Private("TestSamples"), r.sampled, len(r.Patterns), rows(name.Private("TestSample"), r.samples, func(s sample) []jen.Code {
			return []jen.Code{text(s.text), text(s.want), hex(s.digest)}
		}))
	if r.Tests == spec.Live && !r.Methods.Numbered() {
		code += "\nconst " + name.Private("TestListed") + " = " + quotedLines(r.Patterns) + "\n"
	}
	if r.Tests == spec.Live {
		code += "\nconst " + name.Private("TestAllowed") + " = " + quotedLines(r.Rules.Allow) + "\n"
	}
	return code
}

func text(s string) jen.Code { return jen.Id(ucd.Quote(s)) }
func hex(n uint64) jen.Code  { return jen.Id(fmt.Sprintf("0x%016x", n)) }

// rows returns a slice of structs, one on each line.
func rows[T any](element string, items []T, fields func(T) []jen.Code) string {
	return jen.Index().Id(element).CustomFunc(jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}, func(g *jen.Group) {
		for _, item := range items {
			g.Values(fields(item)...)
		}
	}).GoString()
}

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
	add(rules.Wildcards, "Wildcards", jen.True())
	add(rules.Distance > 0, "Distance", jen.Lit(rules.Distance))
	add(rules.Distance > 0, "Metric", constant(rules.Metric.String()))
	return jen.Id("automaton").Dot("Options").Values(fields).GoString()
}

// quotedLines returns a raw string literal with one of list, quoted, on each line.
func quotedLines(list []string) string {
	var lines []byte
	for _, s := range list {
		lines = append(append(lines, ucd.Quote(s)...), '\n')
	}
	return "`\n" + strings.ReplaceAll(string(lines), "`", `\x60`) + "`"
}
