package main

import (
	"bufio"
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/memory"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/scan"
)

// Scan has grep's exit codes.
const (
	exitNoMatch exitCode = 1
	exitTrouble exitCode = 2
)

const scanDetails = "Scan prints each match with its file, line and column. With no FILE it reads standard input.\n" +
	"It exits 0 if there is a match, 1 if there is none, and 2 on an error."

var scanFlags = flagGroup{"Results", func(f *flag.FlagSet, s *settings) {
	f.BoolVar(&s.json, "json", false, "print a JSON object a line")
	f.BoolVar(&s.count, "count", false, "print only the number of matches in each file")
}}

func scanFiles(j *job) error {
	files := j.operands[1:]
	if len(files) == 0 {
		if j.operands[0] == stdin || j.allow == stdin || slices.Contains(j.alikeSources(), stdin) {
			return usagef("a list and the text cannot both come from standard input; name the files to scan")
		}
		files = []string{stdin}
	}
	s, err := j.newScanner()
	if err != nil {
		j.console.fail(err)
		return exitTrouble
	}
	j.console.endProgress()

	var result error = exitNoMatch
	for _, path := range files {
		count, err := s.scan(path, len(files) > 1)
		if err := s.out.Flush(); err != nil {
			j.console.print(fmt.Sprintf("dictgen: %v", err))
			return exitTrouble
		}
		if err != nil {
			j.console.fail(err)
			result = exitTrouble
		} else if count > 0 && errors.Is(result, exitNoMatch) {
			result = nil
		}
	}
	return result
}

type scanner struct {
	*job
	matcher *automaton.Matcher
	out     *bufio.Writer
	printer scan.Printer
}

func (j *job) newScanner() (*scanner, error) {
	in, err := j.load(j.operands[:1], memory.Engine, nil)
	if err != nil {
		return nil, err
	}
	j.console.begin("building the automaton")
	m, err := automaton.New(j.spec.Patterns, j.spec.Rules)
	if err != nil {
		return nil, in.Locate(err)
	}
	out := bufio.NewWriter(os.Stdout)
	colour := isTerminal(os.Stdout) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	printer := scan.Printer{Out: out, Spec: &j.spec, JSON: j.json, Colour: colour}
	return &scanner{j, m, out, printer}, nil
}

// scan prints the results for one file, and returns its number of matches.
func (s *scanner) scan(path string, several bool) (count int, err error) {
	text := &textReader{scanner: s, name: "<stdin>", source: os.Stdin}
	if path != stdin {
		f, err := os.Open(path)
		if err != nil {
			return 0, readError(path, err)
		}
		defer f.Close()
		text.name, text.source = path, f
	}
	if !s.count && isOutput(text.source) { // a count is written only after the end
		return 0, fmt.Errorf("%s: this file is also the output, so it would never end; send the output to another file", text.name)
	}
	hits := scan.Hits
	if s.spec.Rules.Match == automaton.Merged {
		hits = scan.MergedHits
	}
	for hit, err := range hits(s.matcher, text) {
		if _, ok := errors.AsType[*fs.PathError](err); ok {
			return count, readError(text.name, err)
		} else if err != nil {
			return count, fmt.Errorf("%s: %w", text.name, err)
		}
		if count++; !s.count {
			if err := s.printer.Hit(text.name, hit); err != nil {
				return count, err
			}
		}
	}
	if s.count {
		err = s.printer.Count(text.name, count, several)
	}
	return count, err
}

// isOutput reports whether reading f gives back what is written to standard output.
func isOutput(f *os.File) bool {
	in, inErr := f.Stat()
	out, outErr := os.Stdout.Stat()
	return inErr == nil && outErr == nil && out.Mode().IsRegular() && os.SameFile(in, out)
}

// A textReader shows the matches so far before it waits for more text.
type textReader struct {
	*scanner
	name    string
	source  *os.File
	started bool
}

func (r *textReader) Read(p []byte) (int, error) {
	if err := r.out.Flush(); err != nil {
		return 0, err
	}
	n, err := r.source.Read(p)
	if !r.started && (bytes.HasPrefix(p[:n], []byte("\xff\xfe")) || bytes.HasPrefix(p[:n], []byte("\xfe\xff"))) {
		r.console.warn(r.name + ": the text looks like UTF-16, but is searched byte for byte; convert it to UTF-8")
	}
	r.started = true
	return n, err
}
