package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	goversion "go/version"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/memory"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/output"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/target"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/spec"
)

// largeSource is the size in bytes above which a matcher's tables are better kept in a data file.
const largeSource = 1 << 20

// generate is the main job: it writes a matcher or, with -check, compares it.
func generate(j *job) error {
	if j.version {
		_, err := fmt.Println("dictgen", version())
		return err
	}
	in, pkg, err := j.prepare()
	if err != nil {
		return err
	}
	if j.spec.SIMD {
		if err := pkg.CheckAssembly(); err != nil {
			return err
		}
	}
	out, err := j.build(in)
	if err != nil {
		return err
	}
	if err := pkg.CheckNames(out); err != nil {
		return err
	}
	changes, err := output.Compare(pkg.Dir, out.Files, j.spec.Files())
	if err != nil {
		return err
	}
	if j.check {
		var faults []error
		for _, change := range changes {
			faults = append(faults, fmt.Errorf("%s: %s; run go generate", change.Path, change.Reason()))
		}
		return errors.Join(faults...)
	}
	if len(changes) > 0 && filepath.Base(changes[0].Path) == j.spec.MatcherFile() {
		j.warnOfLostLists(changes[0])
	}

	// Until here an interrupt may simply end the process: nothing has been written.
	j.console.begin("writing")
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	return output.Apply(ctx, changes)
}

// prepare completes j.spec: it fills in the defaults, and reads the output folder and the lists.
func (j *job) prepare() (*input, *target.Package, error) {
	s := &j.spec
	s.Name = cmp.Or(s.Name, defaultName(j.operands[0]))
	dir, file := filepath.Split(j.output)
	dir, s.File = filepath.Clean(dir), file
	if info, err := os.Stat(j.output); j.output != "" && file == "" || err == nil && info.IsDir() {
		return nil, nil, usagef("-o %s is a folder; name the file, as in -o %s", j.output, filepath.Join(j.output, strings.ToLower(s.Name)+"_dict.go"))
	}

	folder := target.Load(dir, s.Files())
	given := s.Package
	s.Package = cmp.Or(given, folder.PackageName(), defaultPackage(dir))
	if s.Package == target.IgnoredPackage {
		return nil, nil, usagef("the go command ignores every file of a package named %s; give -package another name", s.Package)
	}
	if err := j.unreadSpec().Validate(); err != nil {
		return nil, nil, usageError{err}
	}
	if err := j.readHeader(); err != nil {
		return nil, nil, err
	}
	if other := folder.OtherPackage(s.Package); other != "" {
		j.console.warn(fmt.Sprintf("%s: this file is not in package %s, and a folder holds one package; check -package and -o", other, s.Package))
	}
	j.warnOfOlderModule(folder)
	tags, _ := s.Constraint() // it is valid
	pkg := folder.Package(s.Package, tags)
	s.Hidden = pkg.Hidden()
	var lacks func(name string) bool
	if s.ValueType != "" {
		if lacks = pkg.Lacks(); lacks(s.ValueType) {
			return nil, nil, fmt.Errorf("%s: package %s does not declare %s; declare the type, or correct -value-type", pkg.Dir, s.Package, s.ValueType)
		}
	}
	in, err := j.load(j.operands, memory.Source, lacks)
	if err != nil {
		return nil, nil, err
	}
	j.recordOrigin(in, dir, given != "")
	return in, pkg, nil
}

func (j *job) build(in *input) (*gen.Output, error) {
	out, err := gen.Generate(j.spec)
	if err != nil {
		return nil, in.Locate(err)
	}
	for _, warning := range out.Messages {
		j.console.warn("dictgen: " + wording.ForCommand(warning))
	}
	if size := out.Report.SourceBytes; size > largeSource && j.spec.Tables == spec.SourceTables {
		j.console.warn(fmt.Sprintf("dictgen: the matcher is %.1f MB of source; give -tables embed to keep its tables in a data file", float64(size)/(1<<20)))
	}
	return out, nil
}

// warnOfOlderModule warns if the module admits a Go that would leave the matcher out of the build.
func (j *job) warnOfOlderModule(folder *target.Folder) {
	path, line := folder.GoLine()
	language := goversion.Lang("go" + line)
	if j.spec.Go != 0 || language == "" || goversion.Compare(language, "go"+spec.DefaultGo.String()) >= 0 {
		return
	}
	advised := spec.OldestGo
	_ = advised.Set(strings.TrimPrefix(language, "go")) // a still older line gets the oldest there is
	j.console.warn(fmt.Sprintf("%s: the module says go %s, but a Go before %v leaves the matcher out of the build; give -go %v, or -go %[3]v if no such Go builds it",
		path, line, spec.DefaultGo, advised))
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
