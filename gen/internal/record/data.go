package record

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// readsList reports whether the test takes the patterns from the list file,
// which it does if the matcher has none and that file is they alone, one on each line.
func (r *Recording) readsList() bool {
	if r.Methods.Numbered() || r.embedded() || r.Tests == spec.Live || len(r.Lists) == 0 || r.Rules.Regexp {
		return false
	}
	lines := strings.Join(r.Patterns, "\n")
	isList := func(text string) bool { return fmt.Sprintf("%x", sha256.Sum256([]byte(text))) == r.Lists[0].Digest }
	return strings.Count(lines, "\n") == len(r.Patterns)-1 && (isList(lines+"\n") || isList(lines))
}

// copies returns the patterns and allowed phrases that the test needs and can get nowhere else.
func (r *Recording) copies() (patterns, allowed []string) {
	if !r.Methods.Numbered() && (r.Tests == spec.Live || r.groups != nil && !r.readsList() && !r.Rules.Regexp) {
		patterns = r.Patterns
	}
	if r.Tests == spec.Live && r.takesTexts() {
		allowed = r.Rules.Allow
	}
	return patterns, allowed
}

func (r *Recording) listDigests() []string {
	return each(r.Lists, func(l spec.List) string { return ucd.Quote(fmt.Sprintf("%.16s", l.Digest)) })
}

// stored returns texts as they are written to a file, in quotes. Those of expressions are enciphered.
func (r *Recording) stored(texts []string) []string {
	if r.Rules.Regexp {
		texts = each(texts, matcher.Encipher)
	}
	return each(texts, ucd.Quote)
}

// asGo returns the recording as a composite literal.
func (r *Recording) asGo(name source.Name) string {
	var fields strings.Builder
	add := func(needed bool, field, value string) {
		if needed {
			fmt.Fprintf(&fields, "%s: %s,\n", field, value)
		}
	}
	list := func(field, element string, items []string, perLine int) {
		add(len(items) > 0, field, literal(element, items, perLine))
	}
	plain := func(stored string) string {
		if r.Rules.Regexp {
			return name.Private("TestDecipher") + "(" + stored + ")"
		}
		return stored
	}
	short := func(field string, texts []string) {
		add(len(texts) > 0, field, plain(literal("string", r.stored(texts), 1)))
	}
	quoted := func(field string, texts []string) {
		lines := strings.ReplaceAll(strings.Join(r.stored(texts), "\n"), "`", `\x60`)
		add(len(texts) > 0, field, plain(name.Private("TestUnquote")+"(`\n"+lines+"\n`)"))
	}
	hex := func(digest uint32) string { return fmt.Sprintf("0x%08x", digest) }
	patterns, allowed := r.copies()
	add(r.Methods.Numbered(), "entries", fmt.Sprintf("0x%016x", patternDigest(r.Spec)))
	add(r.rough, "rough", "true")
	list("lists", "string", r.listDigests(), 1)
	list("tables", "uint64", each(r.tables, func(t Table) string { return fmt.Sprintf("0x%016x", t.Sum) }), 6)
	short("samples", r.samples)
	list("answers", "uint32", each(r.answers, hex), 12)
	list("long", name.Private("TestLong"), each(r.longTexts, func(l longText) string {
		return fmt.Sprintf("{%d, %d, 0x%016x}", l.length, l.edge, l.digest)
	}), 1)
	add(r.mixed > 0, "mixed", fmt.Sprint(r.mixed))
	list("groups", "uint32", each(r.groups, hex), 12)
	quoted("patterns", patterns)
	quoted("allowed", allowed)
	quoted("examples", r.examples)
	list("submatches", "uint32", each(r.captures.submatches, decimal), 6)
	short("groupNames", r.captures.names)
	add(r.Methods.Has(spec.Submatch), "groupIndexes", hex(r.captures.indexes))
	short("added", r.edit.added)
	short("removed", r.edit.removed)
	list("refused", "string", each(r.edit.refused, ucd.Quote), len(badPatterns))
	short("editTexts", r.edit.texts)
	add(r.edit.length > 0, "editLength", fmt.Sprint(r.edit.length))
	add(r.edit.mixed > 0, "editMixed", fmt.Sprint(r.edit.mixed))
	list("edited", name.Private("TestEditedRecording"), each(r.edit.lists, func(l editedList) string {
		part := func(field string, items []string, perLine int) string {
			if len(items) == 0 {
				return ""
			}
			return field + ": " + literal("uint32", items, perLine) + ",\n"
		}
		return "{\n" + part("entries", each(l.entries, decimal), 24) + part("answers", each(l.answers, hex), 12) + part("submatches", each(l.submatches, decimal), 24) + "}"
	}), 1)
	return name.Private("TestRecording") + "{\n" + fields.String() + "}"
}

// dataHeading ties a data file to the settings that shape its test's Go file.
func (r *Recording) dataHeading() string {
	settings := fmt.Sprint(r.Name, r.Methods.Names(), r.Tests, len(r.Lists), len(r.tables), engineOptions(r.Rules))
	return fmt.Sprintf("%s%016x\n", spec.DataMarker, matcher.Sum([]byte(settings)))
}

// dataFile returns the recording as the template's testRead takes it.
func (r *Recording) dataFile() []byte {
	patterns, allowed := r.copies()
	data := []byte(r.dataHeading())
	sections := [][]string{
		r.listDigests(),
		each(r.tables, func(t Table) string { return fmt.Sprint(t.Sum) }),
		r.stored(r.samples),
		each(r.answers, decimal),
		each(r.groups, decimal),
		r.stored(patterns),
		r.stored(allowed),
	}
	if r.Rules.Regexp {
		sections = append(sections, r.stored(r.examples))
	}
	if c := r.captures; r.Methods.Has(spec.Submatch) {
		sections = append(sections, each(c.submatches, decimal), r.stored(c.names), []string{decimal(c.indexes)})
	}
	if r.Methods.Has(spec.Edit | spec.For) {
		sections = append(sections, r.stored(r.edit.added), r.stored(r.edit.removed), r.stored(r.edit.texts), each(r.edit.refused, ucd.Quote), []string{fmt.Sprint(r.edit.length, r.edit.mixed)})
		for _, l := range r.edit.lists {
			sections = append(sections, each(l.entries, decimal), each(l.answers, decimal))
			if r.Methods.Has(spec.Submatch) {
				sections = append(sections, each(l.submatches, decimal))
			}
		}
	}
	sections = append(sections, []string{fmt.Sprint(patternDigest(r.Spec), r.rough, r.mixed)},
		each(r.longTexts, func(l longText) string { return fmt.Sprint(l.length, l.edge, l.digest) }))
	for _, section := range sections {
		data = append(append(data, strings.Join(section, "\n")...), "\n\n"...)
	}
	return fmt.Appendf(data, "%016x", matcher.Sum(data))
}

func decimal(n uint32) string { return fmt.Sprint(n) }

func each[T any](items []T, show func(T) string) []string {
	shown := make([]string, len(items))
	for i, item := range items {
		shown[i] = show(item)
	}
	return shown
}

// literal returns a slice of items, which are Go.
func literal(element string, items []string, perLine int) string {
	code := "[]" + element + "{\n"
	for line := range slices.Chunk(items, perLine) {
		code += strings.Join(line, ", ") + ",\n"
	}
	return code + "}"
}

// patternDigest sums up the entries as the template's testPatterns does.
func patternDigest(s *spec.Spec) uint64 {
	listed := make([]string, 0, len(s.Patterns)+len(s.Labels))
	for i, pattern := range s.Patterns {
		if listed = append(listed, pattern); len(s.Labels) > 0 {
			listed = append(listed, s.Labels[i])
		}
		if s.Methods.Has(spec.Labels) {
			listed = append(listed, fmt.Sprintf("%x", s.LabelsOf(i)))
		}
	}
	return matcher.Digest(listed)
}
