package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/cmd/dictgen/internal/output"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

// recordOrigin sets the command that the files' headers show, and the lists
// that their test watches. The command is the one to run in the output folder,
// in one spelling, so that it depends on neither the machine nor the typing.
func (j *job) recordOrigin(in *input, dir string, packageGiven bool) {
	var paths []string
	watch := func(path string, l *list.List, reading list.Options) string {
		if isStream(path) {
			return stdin
		}
		watched := watchedPart(path, l, reading)
		path = pathFrom(dir, path)
		watched.Path = path
		j.spec.Lists = append(j.spec.Lists, watched)
		if strings.HasPrefix(path, "-") || slices.Contains(subcommandNames, path) {
			return "./" + path
		}
		return path
	}
	for i, path := range j.operands {
		paths = append(paths, watch(path, in.Lists[i], j.reading))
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
		shown.header = pathFrom(dir, j.header)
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
	j.spec.Command = append(shown.arguments(), paths...)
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

// readHeader sets the spec's header from the file of -header.
func (j *job) readHeader() error {
	if j.header == "" {
		return nil
	}
	if isStream(j.header) {
		return usagef("-header %s is not a plain file; save the text in one", j.header)
	}
	text, err := os.ReadFile(j.header)
	if err != nil {
		return fmt.Errorf("%s: %w; give -header a file of text", j.header, errors.Unwrap(err))
	}
	j.spec.Header = string(text)
	_, err = j.spec.HeaderComment()
	if bad, ok := errors.AsType[*spec.HeaderError](err); ok {
		return fmt.Errorf("%s:%d: %w", j.header, bad.Line, bad.Unwrap())
	}
	return err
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
			path = filepath.Join(resolved(filepath.Dir(matcher.Path)), path)
		}
		isUsed := slices.ContainsFunc(j.operands, func(operand string) bool { return sameFile(operand, path) })
		if _, err := os.Stat(path); err == nil && list != stdin && !isUsed {
			j.console.warn(fmt.Sprintf("%s: this replaces the matcher for %s; to keep both, give each its own -name and -o", matcher.Path, relative(resolved("."), path)))
		}
	}
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// isStream reports whether path is standard input or a pipe, which no test can read again.
func isStream(path string) bool {
	if path == stdin || path == "/dev/stdin" || strings.HasPrefix(path, "/dev/fd/") {
		return true
	}
	info, err := os.Stat(path)
	return err == nil && !info.Mode().IsRegular()
}

// pathFrom returns the way from dir to a file, with slashes. It keeps symbolic
// links as they were typed, unless the way would then lead somewhere else.
func pathFrom(dir, file string) string {
	way := relative(dir, file)
	if realDir := resolved(dir); resolved(filepath.Join(realDir, way)) != resolved(file) {
		way = relative(realDir, filepath.Join(resolved(filepath.Dir(file)), filepath.Base(file)))
	}
	return filepath.ToSlash(way)
}

func relative(dir, file string) string {
	dir, _ = filepath.Abs(dir) // on failure, Rel fails too
	if absolute, err := filepath.Abs(file); err == nil {
		file = absolute
	}
	if way, err := filepath.Rel(dir, file); err == nil {
		return way
	}
	return file // on another drive
}

// resolved returns an absolute path without symbolic links. Its end need not exist yet.
func resolved(path string) string {
	if wd, err := os.Getwd(); err == nil && !filepath.IsAbs(path) {
		path = filepath.Join(resolved(wd), path)
	}
	if real, err := filepath.EvalSymlinks(path); err == nil {
		return real
	}
	if parent := filepath.Dir(path); parent != path {
		return filepath.Join(resolved(parent), filepath.Base(path))
	}
	return path
}
