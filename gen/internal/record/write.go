package record

import (
	"fmt"
	"go/format"
	"maps"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/spec"
)

func (r *Recording) write(b *setting.Binder, vector bool) (*specialize.File, error) {
	r.bindMethods(b)
	r.bindRecording(b)
	b.Flag(&b.Test.Vector, vector)

	title := r.Name
	if ucd.IsLower([]rune(title)[0]) { // which cannot follow Test
		title = "_" + title
	}
	names := map[string]string{"matcher.TestAgainstRecording": "Test" + title + "Recorded"}
	if len(r.calls) > 0 {
		names["matcher.BenchmarkFirstMethod"] = "Benchmark" + title + r.calls[0].Name
	}
	if r.Tests == spec.Live && r.takesTexts() {
		names["matcher.FuzzLive"] = "Fuzz" + title + "Live"
	}
	docs := map[string]string{}
	if !r.embedded() {
		docs["matcher.testRecorded"] = fmt.Sprintf("// %s has samples of %d of %d patterns.", b.Name("TestRecorded"), r.sampled, len(r.Patterns))
	}
	roots := slices.Sorted(maps.Keys(names))
	if r.Methods.Has(spec.Stream) { // only an interface calls these
		roots = append(roots, "matcher.testIdle.Read", "matcher.testIdle.Write")
	}
	test, err := specialize.Write(specialize.Request{
		Heading: source.Header(r.Spec, ""), Package: r.Package, Hidden: r.Hidden, Role: "Test",
		Binder: b, Roots: roots, Names: names, Docs: docs,
		Writes: func(path string) bool {
			return strings.HasPrefix(path, "matcher/") || strings.HasPrefix(path, "internal/builtin/")
		},
	})
	if err == nil && r.ValueType != "" {
		err = r.addValues(test, b.Name("TestValues"))
	}
	return test, err
}

// bindMethods says what the matcher can do, and under which rules.
func (r *Recording) bindMethods(b *setting.Binder) {
	t, has := &b.Test, r.Methods.Has
	for flag, value := range map[*bool]bool{
		&t.HasAll: has(spec.All), &t.HasScan: has(spec.Stream), &t.HasReplace: has(spec.Replace), &t.HasWhich: has(spec.Which),
		&t.HasMask: has(spec.Mask), &t.HasCount: has(spec.Count), &t.HasFind: has(spec.Find), &t.HasContains: has(spec.Contains),
		&t.HasLookup: has(spec.Lookup), &t.HasPrefix: has(spec.Prefix), &t.HasSuffix: has(spec.Suffix),
		&t.HasComplete: has(spec.Complete), &t.HasContaining: has(spec.Containing), &t.HasReplaceWriter: has(spec.Stream) && has(spec.Replace),
		&t.HasIsPrefix: has(spec.IsPrefix), &t.HasIsSuffix: has(spec.IsSuffix), &t.HasIsFactor: has(spec.IsFactor), &t.HasIsSubsequence: has(spec.IsSubsequence),
		&t.HasClassify: has(spec.Classify), &t.HasSubmatch: has(spec.Submatch), &t.ClassifiesFirst: len(r.calls) > 0 && r.calls[0].Name == "Classify",
		&t.HasEdit: has(spec.Edit), &t.HasFor: has(spec.For), &t.HasEdited: has(spec.Edit | spec.For),
		&t.HasLabels: len(r.Labels) > 0, &t.HasLabelLists: has(spec.Labels), &t.HasValues: r.ValueType != "",
		&t.Numbered: r.Methods.Numbered(), &t.ReadsTexts: len(r.calls) > 0, &t.EditsTexts: has(editable), &t.Searches: has(planning.Scanning),
		&t.HasAllow: len(r.Rules.Allow) > 0, &t.HasErrors: r.Rules.Distance > 0,
		&t.Regexps: r.Rules.Regexp, &t.Stems: r.Rules.Stems, &t.Wildcards: r.Rules.Wildcards,
	} {
		b.Flag(flag, value)
	}
	b.Text(&t.Name, r.Name)
	b.Int(&t.MixedLength, mixedLength(r.Rules))
	giveCode(b, &t.Options, engineOptions(r.Rules))
	if len(r.calls) == 0 {
		return
	}
	if first := r.calls[0].Name; looksWithin(first) { // these return no bool
		giveCode(b, &t.FirstMethod, b.Name("Test"+first))
	} else {
		giveCode(b, &t.FirstMethod, r.Name+"Matcher{}."+first+"String")
	}
}

// bindRecording says what was recorded, and where it is.
func (r *Recording) bindRecording(b *setting.Binder) {
	t := &b.Test
	b.Flag(&t.TriesEach, r.groups != nil)
	b.Flag(&t.ReadsList, r.readsList())
	b.Flag(&t.HasLists, len(r.Lists) > 0)
	b.Flag(&t.LogsStale, r.Stale == spec.LogStale)
	if len(r.Lists) > 0 {
		b.Text(&t.PlainList, r.Lists[0].Path)
	}
	b.Flag(&t.WatchesVariables, slices.ContainsFunc(r.Lists, func(l spec.List) bool { return l.Variable != "" }))
	giveCode(b, &t.ListFiles, literal("string", each(r.Lists, func(l spec.List) string { return ucd.Quote(l.Path) }), 1))
	giveCode(b, &t.ListVariables, literal("string", each(r.Lists, func(l spec.List) string { return ucd.Quote(l.Variable) }), 1))
	b.Flag(&t.HasTables, len(r.tables) > 0)
	giveCode(b, &t.TableSums, literal(b.Name("TestTable"), each(r.tables, func(t Table) string {
		return fmt.Sprintf("{%s, %s(%s)}", ucd.Quote(t.Name), b.Name("TestSum"), t.Entries)
	}), 1))
	giveCode(b, &t.Values, b.Name("TestValues")+"()")

	b.Extra = nil // the matcher's file has those
	b.Flag(&t.Embedded, r.embedded())
	if !r.embedded() {
		giveCode(b, &t.Recorded, r.asGo(b.Tables.Name))
		return
	}
	file, data := r.Companion(spec.TestDataSuffix), b.Name("TestData")
	b.Text(&t.DataFile, file)
	b.Text(&t.DataHeading, r.dataHeading())
	b.Extra = []string{fmt.Sprintf("//go:embed %s\nvar %s string", ucd.Quote(file), data)}
	giveCode(b, &t.Recorded, b.Name("TestRead")+"("+data+")")
}

// giveCode gives a setting its source alone, since a recording never runs in place.
func giveCode[T any](b *setting.Binder, field *T, code string) {
	setting.Give(b, field, *field, setting.Source{Code: code})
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
	addBits := func(field, prefix string, set fmt.Stringer) {
		if names := set.String(); names != "" {
			bits := each(strings.Split(names, ","), func(name string) string { return "automaton." + prefix + strings.ToUpper(name[:1]) + name[1:] })
			fields[jen.Id(field)] = jen.Id(strings.Join(bits, " | "))
		}
	}
	addBits("Ignore", "", rules.Ignore)
	addBits("AllowRule", "Allow", rules.AllowRule)
	add(rules.MinLetters > 0, "MinLetters", jen.Lit(rules.MinLetters))
	add(rules.IgnoreChars != "", "IgnoreChars", text(rules.IgnoreChars))
	add(len(rules.Alike) > 0, "Alike", jen.Id(literal("automaton.Alike", each(rules.Alike, func(a automaton.Alike) string {
		return fmt.Sprintf("{Typed: %+q, Meant: %+q}", a.Typed, a.Meant)
	}), 4)))
	add(rules.CharsPerError > 0, "CharsPerError", jen.Lit(rules.CharsPerError))
	add(rules.Wildcards, "Wildcards", jen.True())
	add(rules.Regexp, "Regexp", jen.True())
	add(rules.Spans == automaton.RegexpSpans, "Spans", constant("RegexpSpans"))
	add(rules.EmptySpans, "EmptySpans", jen.True())
	add(rules.Distance > 0, "Distance", jen.Lit(rules.Distance))
	add(rules.Distance > 0, "Metric", constant(rules.Metric.String()))
	return jen.Id("automaton").Dot("Options").Values(fields).GoString()
}

// maxValues is how many distinct labels have their values checked. docs/command.md states it.
const maxValues = 4096

// addValues appends a function that gives the values by their labels. It comes after
// the specializer, which would take the user's names for the template's.
func (r *Recording) addValues(test *specialize.File, function string) error {
	labels := slices.Compact(slices.Sorted(slices.Values(r.Labels)))
	var entries strings.Builder
	for _, i := range slices.Sorted(slices.Values(draw(labels, maxValues))) {
		if labels[i] == "" {
			continue
		}
		v, err := r.Value(labels[i])
		if err != nil {
			return err
		}
		fmt.Fprintf(&entries, "%s: %s,\n", ucd.Quote(labels[i]), v.Code)
	}
	code, err := format.Source(fmt.Appendf(nil, "\nfunc %s() map[string]%s {\nreturn map[string]%[2]s{\n%s}\n}\n", function, r.ValueType, &entries))
	test.Content, test.Declared = append(test.Content, code...), append(test.Declared, function)
	return err
}
