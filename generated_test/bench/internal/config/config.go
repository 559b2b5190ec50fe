// Package config reads the flags, which the command and its runners share.
package config

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/dictgen/dictgen/generated_test/bench/internal/naive"
)

// Config has a field for each flag.
type Config struct {
	Suites      []string
	Kinds       []string // empty leaves the choice to the suite
	Flags       []string // for this checkout's matchers in the baseline suite
	Only        *regexp.Regexp
	Time        time.Duration
	Peers, SIMD bool

	Corpus, Chart, Keep, Dictgen, Baseline, CPUProfile string
}

// Parse reads args, and exits on bad usage. The first suite is the default,
// unless -baseline is given.
func Parse(args, suites []string) Config {
	c := Config{Only: regexp.MustCompile("")}
	f := flag.NewFlagSet("bench", flag.ExitOnError)
	f.Func("suite", "the `suites` to run, from "+strings.Join(suites, ",")+" (default "+suites[0]+", or baseline with -baseline)", subset(&c.Suites, suites))
	f.Func("match", "the match `kinds` of scan, plans, hostile, baseline, words and disguises, from "+strings.Join(naive.Kinds, ","), subset(&c.Kinds, naive.Kinds))
	f.Func("only", "measure only the rows whose name matches `regexp`", func(s string) (err error) {
		c.Only, err = regexp.Compile(s)
		return err
	})
	f.DurationVar(&c.Time, "time", 100*time.Millisecond, "how long to time each engine in each row, over all rounds")
	f.BoolVar(&c.Peers, "peers", true, "measure the Go libraries and the native engines")
	f.BoolVar(&c.SIMD, "simd", true, "measure matchers generated with -simd too")
	f.StringVar(&c.Corpus, "corpus", "", "read workloads from `folder` (default: derive them from the Go installation)")
	f.StringVar(&c.Chart, "chart", "", "draw the scan or the regexps suite in the SVG `file`")
	f.StringVar(&c.Keep, "keep", "", "generate into `folder` and leave it there")
	f.StringVar(&c.Dictgen, "dictgen", "", "the dictgen `command` (default: build this checkout's)")
	f.StringVar(&c.Baseline, "baseline", "", "the other dictgen `command` that the baseline, words and regexps suites race against")
	f.Func("flags", "more dictgen `flags`, split at spaces, for this checkout's matchers in the baseline suite", func(s string) error {
		c.Flags = strings.Fields(s)
		return nil
	})
	f.StringVar(&c.CPUProfile, "cpuprofile", "", "write a CPU profile of the last suite to `file`")
	f.Parse(args)
	if c.Suites == nil {
		c.Suites = suites[:1]
		if c.Baseline != "" {
			c.Suites = []string{"baseline"}
		}
	}
	fail := func(problem string) {
		fmt.Fprintln(f.Output(), problem)
		f.Usage()
		os.Exit(2)
	}
	if f.NArg() > 0 {
		fail(fmt.Sprintf("unexpected argument %q", f.Arg(0)))
	}
	if c.Baseline == "" && (len(c.Flags) > 0 || slices.Contains(c.Suites, "baseline") || slices.Contains(c.Suites, "words")) {
		fail("the baseline and words suites and -flags need -baseline, the dictgen command to race against")
	}
	return c
}

// subset parses a comma-separated choice among allowed.
func subset(chosen *[]string, allowed []string) func(string) error {
	return func(s string) error {
		*chosen = strings.Split(s, ",")
		for _, name := range *chosen {
			if !slices.Contains(allowed, name) {
				return fmt.Errorf("%q is not one of %s", name, strings.Join(allowed, ", "))
			}
		}
		return nil
	}
}
