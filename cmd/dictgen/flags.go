package main

import (
	"flag"
	"io"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

// settings holds the value of every flag.
type settings struct {
	spec    spec.Spec
	reading list.Options
	allow   string
	alike   string
	output  string
	header  string // the file that holds spec.Header
	quiet   bool
	check   bool
	version bool
	json    bool
	count   bool
	show    string
	syntax  string

	spansGiven bool // -spans was given, even if with its default value
}

// A flagGroup is flags that commands take or refuse together.
type flagGroup struct {
	title  string
	define func(*flag.FlagSet, *settings)
}

var (
	outputFlags = flagGroup{"Output", func(f *flag.FlagSet, s *settings) {
		f.StringVar(&s.spec.Name, "name", "", "start every generated name with `N` (default: from the first list's file name)")
		f.StringVar(&s.output, "o", "", "write to `FILE`, and the rest beside it (default: <n>_dict.go)")
		f.StringVar(&s.spec.Package, "package", "", "generate package `P` (default: the one in the output folder)")
		f.StringVar(&s.spec.ValueType, "value-type", "", "generate Value, which gives each label as a Go expression of type `T`")
		f.StringVar(&s.spec.Tags, "tags", "", "build the generated files only under the constraint `EXPR`")
		f.StringVar(&s.header, "header", "", "put the text of `FILE`, such as a licence, at the top of every generated source file")
	}}
	matchFlags = flagGroup{"Matching", func(f *flag.FlagSet, s *settings) {
		rules := &s.spec.Rules
		f.Var(&rules.Match, "match", "select matches of kind `K`: longest (default), first, earliest, overlapping, merged")
		f.Var(&rules.Fold, "fold", "ignore case by `F`: none (default), ascii, unicode")
		f.BoolVar(&rules.Words, "words", false, "match only whole words")
		f.StringVar(&rules.WordChars, "word-chars", "", "count the characters of `S` as word characters too; here and in\nthe other -chars flags, \\p{Hangul} stands for a script or category")
		f.StringVar(&rules.BreakChars, "break-chars", "", "do not count the characters of `S` as word characters")
		f.StringVar(&rules.JoinChars, "join-chars", "", "count a character of `S` as a word character between two others")
		f.BoolVar(&rules.Stems, "stems", false, "with -words, let a * at either end of a pattern mean that the word may go on")
		f.Var(&rules.Ignore, "ignore", "see through the disguises `A,...`: forms, accents, invisible,\npunctuation, spaces, spacing, repeats, escapes")
		f.StringVar(&rules.IgnoreChars, "ignore-chars", "", "drop the characters of `S` from text and patterns; one that is also\na look-alike is tried both ways")
		f.StringVar(&s.alike, "alike", "", "read look-alikes by `A,...`: leet, homoglyphs, or a list with\na typed character, a tab and the one meant on each line")
		f.StringVar(&s.allow, "allow", "", "match nothing that lies inside one of the phrases in `LIST`")
		f.IntVar(&rules.MinLetters, "min-letters", 0, "with -alike, refuse a match that has fewer than `N` real letters,\nunless its pattern has as few")
		f.Var(&rules.AllowRule, "allow-rule", "apply -allow by `A,...`: typed (phrases have no disguises), touching\n(refuse a match that overlaps one), stems (phrases have stars too)")
		f.BoolVar(&rules.Wildcards, "wildcards", false, `read ?, [a-z], [^a-z] and \ in patterns`)
		f.BoolVar(&rules.Regexp, "regexp", false, "read each pattern as a regular expression, in Go's syntax")
		f.Var(&rules.Spans, "spans", "with -regexp, choose among the matches at one start by `S`:\nlongest (default), or regexp for the one that package regexp takes")
		f.IntVar(&rules.Distance, "distance", 0, "allow `K` errors in a match")
		f.IntVar(&rules.CharsPerError, "chars-per-error", 0, "allow only one error for each `N` characters of a pattern, up to -distance")
		f.Var(&rules.Metric, "metric", "count errors by `M`: levenshtein (default), hamming, damerau; or, for bytes\nthat are numbers, delta (the greatest difference) or gamma (their sum)")
	}}
	methodFlags = flagGroup{"Methods", func(f *flag.FlagSet, s *settings) {
		f.Var(&s.spec.Methods, "methods", "generate the methods `M,...`: contains, find, all, count (these four by default),\n"+
			"which, classify, submatch, lookup, prefix, suffix, replace, mask, stream,\nisprefix, issuffix, isfactor, issubsequence, complete, containing,\n"+
			"labels (several for a pattern), edit (add and remove patterns at run time),\nfor (take any list at run time)")
	}}
	codeFlags = flagGroup{"Code and tests (these never change a result)", func(f *flag.FlagSet, s *settings) {
		f.Var(&s.spec.Backend, "backend", "store automata as `B`: auto (default), switch, table, compact")
		f.Var(&s.spec.Strategy, "strategy", "scan text by strategy `S`: auto (default), walk, lanes, sample, shiftor, index,\nwords, backward, nibble")
		f.Var(&s.spec.Go, "go", "write code that Go `V` builds: 1.18 to 1.23 (default)")
		f.BoolVar(&s.spec.SIMD, "simd", false, "also write assembly for amd64 and arm64, with plain Go as the fallback")
		f.Var(&s.spec.Tables, "tables", "keep the tables in `T`: source (default), or embed for a data file")
		f.Var(&s.spec.Tests, "tests", "write a test of kind `T`: recorded (default), live (also fuzzes, and\nimports dictgen), none")
		f.Var(&s.spec.Stale, "stale", "when a list has changed, make the generated test do `A`: fail (default), log")
	}}
	listFlags = flagGroup{"Lists", func(f *flag.FlagSet, s *settings) {
		f.StringVar(&s.reading.Format, "format", "", "read lists as `F`: lines, raw, csv, tsv, json, jsonl, yaml, toml, go, or\ndomains for a block list of host names (default: by extension)")
		f.StringVar(&s.reading.Column, "column", "", "take patterns from column `C`: a header name, a number from 1,\nor in json, jsonl, yaml, toml and go a path such as rules.keywords")
		f.StringVar(&s.reading.LabelColumn, "label-column", "", "take labels from column or path `C`")
		f.StringVar(&s.reading.FlagsColumn, "flags-column", "", "with -regexp, take each expression's flags, such as i, from column or path `C`")
		f.StringVar(&s.reading.AllowColumn, "allow-column", "", "take the phrases of -allow from column or path `C`")
		f.BoolVar(&s.reading.Pairs, "pairs", false, "read the strings at the path as pattern, label, pattern, label")
		f.StringVar(&s.reading.Delimiter, "delimiter", "", "split lines into fields at `S`; space means any run of white space")
		f.StringVar(&s.reading.Comment, "comment", "", "drop the rest of a line where `S` starts it or follows white space")
		f.IntVar(&s.reading.Skip, "skip", 0, "drop the first `N` lines of each list")
		f.StringVar(&s.reading.Encoding, "encoding", "", "decode lists from `E`, such as windows-1252 or gbk (default: UTF-8)")
	}}
	messageFlags = flagGroup{"Messages", func(f *flag.FlagSet, s *settings) {
		f.BoolVar(&s.quiet, "quiet", false, "print no warnings")
	}}
	modeFlags = flagGroup{"Other", func(f *flag.FlagSet, s *settings) {
		f.BoolVar(&s.check, "check", false, "write nothing; exit 1 and name each file that is missing, stale or left over")
		f.BoolVar(&s.version, "version", false, "print the version")
	}}
)

// shapingFlags are the flags that affect the generated files.
var shapingFlags = []flagGroup{outputFlags, matchFlags, methodFlags, codeFlags, listFlags}

// flagSet returns the flags of the groups, bound to s, which must be zero.
func flagSet(s *settings, groups ...flagGroup) *flag.FlagSet {
	f := flag.NewFlagSet("dictgen", flag.ContinueOnError)
	f.SetOutput(io.Discard)
	for _, group := range groups {
		group.define(f, s)
	}
	return f
}

// parse reads the command line, in which flags may also follow operands.
func (j *job) parse(cmd command, args []string) error {
	if err := j.readArguments(cmd.flags, args); err != nil || j.version {
		return err
	}
	j.console.quiet = j.quiet
	return j.validate()
}

func (j *job) readArguments(groups []flagGroup, args []string) error {
	f := flagSet(&j.settings, groups...)
	for len(args) > 0 {
		if err := f.Parse(args); err == flag.ErrHelp {
			return err
		} else if err != nil {
			return usageError{err}
		}
		operands := min(1, f.NArg())
		if parsed := args[:len(args)-f.NArg()]; endsFlags(f, parsed) {
			operands = f.NArg()
		}
		j.operands, args = append(j.operands, f.Args()[:operands]...), f.Args()[operands:]
	}
	f.Visit(func(given *flag.Flag) { j.spansGiven = j.spansGiven || given.Name == "spans" })
	return nil
}

// endsFlags reports whether the last argument parsed is a -- that is no flag's value, as it is in -comment --.
func endsFlags(f *flag.FlagSet, parsed []string) bool {
	n := len(parsed)
	if n == 0 || parsed[n-1] != "--" {
		return false
	}
	if n == 1 || !strings.HasPrefix(parsed[n-2], "-") {
		return true
	}
	before := f.Lookup(strings.TrimLeft(parsed[n-2], "-"))
	return before == nil || before.Value.String() != "--"
}

func (j *job) validate() error {
	if len(j.operands) == 0 {
		return usagef("no list is given; name a file of patterns, or - for standard input")
	}
	if slices.Contains(j.alikeSources(), "") {
		return usagef("-alike %q has an empty name; give leet, homoglyphs or files, with one comma between them", j.alike)
	}
	all := slices.Concat([]string{j.allow}, j.alikeSources(), j.operands)
	if first := slices.Index(all, stdin); first >= 0 && slices.Contains(all[first+1:], stdin) {
		return usagef("standard input can be read only once; give - once, and files for the rest")
	}
	if err := j.validateListFlags(); err != nil {
		return usageError{err}
	}
	rules := j.unreadSpec().Rules
	if err := rules.Validate(); err != nil {
		return usageError{err}
	}
	for _, set := range [][2]string{{"-word-chars", rules.WordChars}, {"-break-chars", rules.BreakChars}, {"-join-chars", rules.JoinChars}} {
		if set[1] != "" && !rules.Words {
			j.console.warn("dictgen: " + set[0] + " does nothing without -words; add -words")
		}
	}
	if _, err := ucd.ParseChars(rules.WordChars); err != nil {
		j.console.warn("dictgen: in -word-chars, " + err.Error() + " (as it is, each of its characters is a word character)")
	}
	if rules.Metric != 0 && rules.Distance == 0 {
		j.console.warn("dictgen: -metric does nothing without -distance; add -distance 1")
	}
	return nil
}
