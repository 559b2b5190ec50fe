package wording

import (
	"regexp"
	"strconv"
	"strings"
)

// A field is what a Go caller sets in the place of a flag.
type field struct {
	name  string
	holds valueKind
}

type valueKind int

const (
	asTyped  valueKind = iota // a number, or a value that no message spells out
	text                      // a string
	constant                  // one named constant
	set                       // a union of named constants
)

var fields = map[string]field{
	"-alike":           {"Options.Alike", constant},
	"-allow":           {"Options.Allow", asTyped},
	"-allow-rule":      {"Options.AllowRule", set},
	"-break-chars":     {"Options.BreakChars", text},
	"-chars-per-error": {"Options.CharsPerError", asTyped},
	"-distance":        {"Options.Distance", asTyped},
	"-fold":            {"Options.Fold", asTyped},
	"-ignore":          {"Options.Ignore", set},
	"-ignore-chars":    {"Options.IgnoreChars", text},
	"-join-chars":      {"Options.JoinChars", text},
	"-match":           {"Options.Match", constant},
	"-metric":          {"Options.Metric", constant},
	"-min-letters":     {"Options.MinLetters", asTyped},
	"-regexp":          {"Options.Regexp", asTyped},
	"-spans":           {"Options.Spans", constant},
	"-stems":           {"Options.Stems", asTyped},
	"-wildcards":       {"Options.Wildcards", asTyped},
	"-word-chars":      {"Options.WordChars", text},
	"-words":           {"Options.Words", asTyped},

	"-backend":    {"Spec.Backend", constant},
	"-go":         {"Spec.Go", asTyped},
	"-methods":    {"Spec.Methods", set},
	"-name":       {"Spec.Name", text},
	"-o":          {"Spec.File", text},
	"-package":    {"Spec.Package", text},
	"-simd":       {"Spec.SIMD", asTyped},
	"-strategy":   {"Spec.Strategy", constant},
	"-tables":     {"Spec.Tables", constant},
	"-tags":       {"Spec.Tags", text},
	"-tests":      {"Spec.Tests", constant},
	"-value-type": {"Spec.ValueType", text},

	"-allow-column": {"list.Options.AllowColumn", text},
	"-column":       {"list.Options.Column", text},
	"-comment":      {"list.Options.Comment", text},
	"-delimiter":    {"list.Options.Delimiter", text},
	"-encoding":     {"list.Options.Encoding", text},
	"-flags-column": {"list.Options.FlagsColumn", text},
	"-format":       {"list.Options.Format", text},
	"-label-column": {"list.Options.LabelColumn", text},
	"-pairs":        {"list.Options.Pairs", asTyped},
	"-skip":         {"list.Options.Skip", asTyped},
}

// irregular holds the constants whose names are not just the flag's value with a capital letter.
var irregular = map[string]string{
	"-alike leet":            "plain.Leet",
	"-allow-rule stems":      "AllowStems",
	"-allow-rule typed":      "AllowTyped",
	"-backend auto":          "AutoBackend",
	"-methods isfactor":      "IsFactor",
	"-methods isprefix":      "IsPrefix",
	"-methods issubsequence": "IsSubsequence",
	"-methods issuffix":      "IsSuffix",
	"-spans longest":         "LongestSpans",
	"-spans regexp":          "RegexpSpans",
	"-strategy auto":         "AutoStrategy",
	"-strategy shiftor":      "ShiftOr",
	"-tables embed":          "EmbedTables",
	"-tests none":            "NoTests",
}

// flagAndValue matches one setting. Its value may be several alternatives, with "or" between them.
var flagAndValue = regexp.MustCompile(`(-[a-z][a-z-]*)((?: [^- ]\S*)*)`)

// asFields spells settings for a Go caller. After a verb they become an instruction.
func asFields(words string) string {
	verb, instructs := "", words[0] != '-'
	var phrases []string
	for _, groups := range flagAndValue.FindAllStringSubmatch(words, -1) {
		f, known := fields[groups[1]]
		if !known {
			return words
		}
		value := f.spell(groups[1], groups[2])
		if instructs {
			verb = "set "
		}
		switch {
		case value == "":
			phrases = append(phrases, f.name)
		case f.holds == set && instructs:
			verb, phrases = "add ", append(phrases, value+" to "+f.name)
		case f.holds == set:
			phrases = append(phrases, value+" in "+f.name)
		case instructs:
			phrases = append(phrases, f.name+" to "+value)
		default:
			phrases = append(phrases, f.name+" = "+value)
		}
	}
	return verb + strings.Join(phrases, " and ")
}

// spell writes a flag's value as Go would.
func (f field) spell(flag, value string) string {
	words := strings.Fields(value)
	for i, word := range words {
		switch {
		case word == "or" || word[0] == '%' || word[0] == '"':
		case f.holds == text:
			words[i] = strconv.Quote(word)
		case f.holds != asTyped:
			words[i] = constants(flag, word)
		}
	}
	return strings.Join(words, " ")
}

// constants returns the Go names of a flag's values, which have commas between them.
func constants(flag, values string) string {
	var names []string
	for value := range strings.SplitSeq(values, ",") {
		if name, ok := irregular[flag+" "+value]; ok {
			names = append(names, name)
		} else if value != "" {
			names = append(names, strings.ToUpper(value[:1])+value[1:])
		}
	}
	return strings.Join(names, ", ")
}
