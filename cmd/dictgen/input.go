package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/memory"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

// stdin is the operand that stands for standard input.
const stdin = "-"

// An input is the lists that a job has read, and has put into its spec.
type input struct {
	gen.Input
	*gen.Prepared
}

func (s *settings) validateListFlags() error {
	switch {
	case s.reading.FlagsColumn != "" && !s.spec.Rules.Regexp:
		return errors.New("-flags-column needs -regexp, since only expressions have flags; add -regexp")
	case s.reading.AllowColumn != "" && s.allow == "":
		return errors.New("-allow-column needs -allow; name the list of allowed phrases")
	}
	return s.reading.Validate()
}

// load reads the lists at paths, the allow list and the look-alikes into j.spec, and checks them.
func (j *job) load(paths []string, product memory.Product, lacks func(name string) bool) (_ *input, err error) {
	budget := memory.NewBudget()
	in := &input{Input: gen.Input{
		FormatGiven: j.reading.Format != "",
		SpansGiven:  j.spansGiven,
		EngineOnly:  product == memory.Engine,
		NoSpans:     j.count || j.show != "", // Only graph has -show.
		Lacks:       lacks,
		Warn:        func(warning error) { j.console.warn(wording.ForCommand(warning)) },
		Fits: func(s *spec.Spec) error {
			s.Begin("estimating memory")
			return budget.Check(s, product)
		},
	}}
	reading := j.reading
	reading.Regexp, reading.Stems = j.spec.Rules.Regexp, j.spec.Rules.Stems
	for _, path := range paths {
		l, err := j.readList(path, reading, budget)
		if err != nil {
			return nil, err
		}
		for _, warning := range l.Messages {
			in.Warn(warning)
		}
		in.Lists = append(in.Lists, l)
	}
	if j.reading.Column+j.reading.LabelColumn != "" && !slices.ContainsFunc(in.Lists, func(l *list.List) bool { return l.Table }) {
		return nil, fmt.Errorf("%s: the list is not read as a table, so it has no columns; give -format csv or tsv, or drop -column and -label-column", in.Lists[0].Name)
	}
	if err := j.readSideLists(&in.Input, budget); err != nil {
		return nil, err
	}
	j.spec.Progress = j.console.begin
	in.Prepared, err = gen.Prepare(&j.spec, in.Input)
	return in, err
}

// readList reads a list, unless that alone would take more than the budget.
func (j *job) readList(path string, options list.Options, budget *memory.Budget) (l *list.List, err error) {
	options.Ignore, options.IgnoreChars = j.spec.Rules.Ignore, j.spec.Rules.IgnoreChars
	options.CannotIgnore = !couldIgnore(&j.spec)
	name, f := "<stdin>", os.Stdin
	if path != stdin {
		j.console.begin("reading lists")
		if f, err = os.Open(path); err != nil {
			return nil, readError(path, err)
		}
		defer f.Close()
		name = path
	} else if !isTerminal(f) { // Progress would overwrite the typing.
		j.console.begin("reading standard input")
	}
	r := budget.Reader(f)
	if r.Err == nil {
		l, err = list.Read(path, r, options)
	}
	if r.Err != nil {
		return nil, fmt.Errorf("%s: %w", name, r.Err)
	}
	return l, err
}

// couldIgnore reports whether the rules, the methods and the strategy would all take -ignore.
func couldIgnore(s *spec.Spec) bool {
	trial := spec.Spec{Name: "Trial", Package: "trial", Rules: s.Rules, Methods: s.Methods, Strategy: s.Strategy, SIMD: s.SIMD}
	trial.Rules.Ignore |= automaton.Forms
	return trial.Validate() == nil
}

func readError(path string, err error) error {
	remedy := "name a file that can be read"
	if errors.Is(err, fs.ErrNotExist) {
		remedy = "check the path"
		if slices.Contains(subcommandNames, path) {
			remedy = "put " + path + " before the flags"
		}
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return fmt.Errorf("%s: %w; %s", path, err, remedy)
}

// isStream reports whether path is standard input or a pipe, which no test can read again.
func isStream(path string) bool {
	if path == stdin || path == "/dev/stdin" || strings.HasPrefix(path, "/dev/fd/") {
		return true
	}
	info, err := os.Stat(path)
	return err == nil && !info.Mode().IsRegular()
}
