package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/cmd/dictgen/internal/output"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/paths"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

// recordOrigin sets the command that the files' headers show, and the lists
// that their test watches. The command is the one to run in the output folder,
// with its flags in a fixed order, so that it is the same however and wherever it was typed.
func (j *job) recordOrigin(in *input, dir string, packageGiven bool) {
	var operands []string
	watch := func(path string, l *list.List, reading list.Options) string {
		if isStream(path) {
			return stdin
		}
		watched := watchedPart(path, l, reading)
		path = paths.From(dir, path)
		watched.Path = path
		j.spec.Lists = append(j.spec.Lists, watched)
		if strings.HasPrefix(path, "-") || slices.Contains(subcommandNames, path) {
			return "./" + path
		}
		return path
	}
	for i, path := range j.operands {
		operands = append(operands, watch(path, in.Lists[i], j.reading))
	}

	shown := j.settings
	if in.Allow != nil {
		shown.allow = watch(j.allow, in.Allow, j.reading.ForAllowList())
	}
	sources := j.alikeSources()
	for i, source := range sources {
		if l := in.Alike[i].List; l != nil {
			if sources[i] = watch(source, l, list.Options{}); alikeTables[sources[i]] != nil {
				sources[i] = "./" + sources[i]
			}
		}
	}
	shown.alike = strings.Join(sources, ",")
	if j.header != "" {
		shown.header = paths.From(dir, j.header)
	}
	if shown.output = j.spec.File; shown.output == (&spec.Spec{Name: j.spec.Name}).MatcherFile() {
		shown.output = ""
	}
	if shown.spec.Name == defaultName(j.operands[0]) {
		shown.spec.Name = ""
	}
	if !packageGiven {
		shown.spec.Package = ""
	}
	shown.reading.Format = strings.ToLower(shown.reading.Format)
	shown.reading.Encoding = strings.ToLower(shown.reading.Encoding)
	j.spec.Command = append(shown.arguments(), operands...)
}

// arguments returns the flags that shape the output and are not at their defaults.
func (s settings) arguments() []string {
	var args []string
	for _, group := range shapingFlags {
		var bound settings
		flags := flagSet(&bound, group)
		bound = s
		flags.VisitAll(func(f *flag.Flag) {
			placeholder, _ := flag.UnquoteUsage(f)
			switch value := f.Value.String(); {
			case value == f.DefValue:
			case placeholder == "": // a switch
				args = append(args, "-"+f.Name)
			default:
				args = append(args, "-"+f.Name, value)
			}
		})
	}
	return args
}

// warnOfLostLists warns if a matcher is about to be replaced whose header names a list
// that still exists and is not one of this run's: two lists may have been given one name.
func (j *job) warnOfLostLists(matcher output.Change) {
	var earlier job
	if earlier.readArguments(shapingFlags, matcher.EarlierCommand()) != nil {
		return // the flags of another version
	}
	for _, list := range earlier.operands {
		path := filepath.FromSlash(list)
		if !filepath.IsAbs(path) {
			path = filepath.Join(paths.Resolved(filepath.Dir(matcher.Path)), path)
		}
		isUsed := slices.ContainsFunc(j.operands, func(operand string) bool { return paths.Same(operand, path) })
		if _, err := os.Stat(path); err == nil && list != stdin && !isUsed {
			j.console.warn(fmt.Sprintf("%s: this replaces the matcher for %s; to keep both, give each its own -name and -o", matcher.Path, paths.Relative(paths.Resolved("."), path)))
		}
	}
}
