package main

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/gen/spec"
)

// recordOrigin sets the command that the files' headers show, and the lists
// that their test watches. The command is the one to run in the output folder,
// in one spelling, so that it depends on neither the machine nor the typing.
func (j *job) recordOrigin(in *input, dir string, packageGiven bool) {
	var paths []string
	watch := func(path, digest string) string {
		if isStream(path) {
			return stdin
		}
		path = pathFrom(dir, path)
		j.spec.Lists = append(j.spec.Lists, spec.List{Path: path, Digest: digest})
		if strings.HasPrefix(path, "-") || slices.Contains(subcommandNames, path) {
			return "./" + path
		}
		return path
	}
	for i, path := range j.operands {
		paths = append(paths, watch(path, in.lists[i].Digest))
	}

	shown := j.settings
	if in.allow != nil {
		shown.allow = watch(j.allow, in.allow.Digest)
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
