package main

import (
	"flag"
	"fmt"
	"os"

	"github.com/dictgen/dictgen/cmd/dictgen/internal/explain"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/printable"
	"github.com/dictgen/dictgen/gen/spec"
)

const explainDetails = "Explain takes the flags that you would generate with, and writes no file."

var explainFlags = flagGroup{"Results", func(f *flag.FlagSet, s *settings) {
	f.BoolVar(&s.json, "json", false, "print JSON, with the entries that the text leaves out")
}}

// explainList generates a matcher without writing it, and describes it.
func explainList(j *job) error {
	in, _, err := j.prepare()
	if err != nil {
		return err
	}
	s := &j.spec
	s.Tests = spec.NoTests
	out, err := j.build(in)
	if err != nil {
		return err
	}
	j.console.begin("comparing patterns")
	e, err := explain.New(s, in.Prepared, out)
	if err != nil {
		return err
	}
	j.console.endProgress()
	if j.json {
		return printable.JSON(os.Stdout, e, "  ")
	}
	_, err = fmt.Print(printable.Lines(e.Text()))
	return err
}
