package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/memory"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/oddity"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

// stdin is the operand that stands for standard input.
const stdin = "-"

// An input is the lists that a job has read.
type input struct {
	lists []*list.List
	allow *list.List            // nil without -allow
	alike map[string]*list.List // by path

	spec      *spec.Spec        // into which they were read
	compiled  bool              // code is to be made of them
	surprises *oddity.Surprises // nil until the patterns have been checked

	budget *memory.Budget
	added  map[patternLabel]bool // the spec's further labels
}

// readInput reads the lists at paths, the allow list and the look-alikes into j.spec.
func (j *job) readInput(paths []string) (*input, error) {
	in := &input{spec: &j.spec, budget: memory.NewBudget()}
	s := &j.spec
	for _, path := range paths {
		l, err := j.readList(path, j.reading, in.budget)
		if err != nil {
			return nil, err
		}
		j.console.warn(l.Warnings...)
		if len(s.Patterns)+len(l.Entries) > list.MaxPatterns {
			return nil, fmt.Errorf("%s: the lists together have more than %d patterns, which is the limit; split them among several matchers", l.Name, list.MaxPatterns)
		}
		in.lists = append(in.lists, l)
		s.Patterns = slices.Grow(s.Patterns, len(l.Entries))
		for _, e := range l.Entries {
			if e.Label != "" || s.Labels != nil {
				unlabelled := len(s.Patterns) - len(s.Labels)
				s.Labels = append(append(s.Labels, make([]string, unlabelled)...), e.Label)
			}
			s.Patterns = append(s.Patterns, e.Pattern)
		}
		j.takeMoreLabels(in, l)
	}
	if j.reading.Column+j.reading.LabelColumn != "" && !slices.ContainsFunc(in.lists, func(l *list.List) bool { return l.Table }) {
		return nil, fmt.Errorf("%s: the list is not read as a table, so it has no columns; give -format csv or tsv, or drop -column and -label-column", in.lists[0].Name)
	}
	if err := j.readAllowList(in); err != nil {
		return nil, err
	}
	return in, j.readAlikes(in)
}

func (j *job) readList(path string, options list.Options, budget *memory.Budget) (*list.List, error) {
	options.Ignore, options.IgnoreChars = j.spec.Rules.Ignore, j.spec.Rules.IgnoreChars
	options.CannotIgnore = !couldIgnore(&j.spec)
	if path == stdin {
		if !isTerminal(os.Stdin) { // progress would overwrite the typing
			j.console.begin("reading standard input")
		}
		return readWithin(budget, path, os.Stdin, options)
	}
	j.console.begin("reading lists")
	f, err := os.Open(path)
	if err != nil {
		return nil, readError(path, err)
	}
	defer f.Close()
	return readWithin(budget, path, f, options)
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

// place returns the file and line of a pattern.
func (in *input) place(pattern int) string {
	lists := in.lists
	for pattern >= len(lists[0].Entries) {
		pattern, lists = pattern-len(lists[0].Entries), lists[1:]
	}
	return fmt.Sprintf("%s:%d", lists[0].Name, lists[0].Entries[pattern].Line)
}

// phrasePlace returns the file and line of an allowed phrase.
func (in *input) phrasePlace(phrase int) string {
	return fmt.Sprintf("%s:%d", in.allow.Name, in.allow.Entries[phrase].Line)
}

// locate puts before an error the line of the pattern or phrase that caused it, and
// adds the other bad ones. Any other error gets the first list's name.
func (in *input) locate(err error) error {
	rules := in.spec.Rules
	if bad, ok := errors.AsType[*automaton.AllowError](err); ok {
		check := func(phrases []string) error { return checkPhrases(phrases, rules) }
		return faultsError(allFaults(&automaton.PatternError{Pattern: bad.Phrase, Err: bad.Err}, rules.Allow, check), "phrases", in.phrasePlace)
	}
	if bad, ok := errors.AsType[*automaton.PatternError](err); ok {
		check := func(patterns []string) error { return checkPatterns(patterns, rules, in.compiled) }
		return faultsError(allFaults(bad, in.spec.Patterns, check), "patterns", in.place)
	}
	return fmt.Errorf("%s: %w", in.lists[0].Name, err)
}
