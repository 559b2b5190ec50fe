// Bench measures the matchers that dictgen generates, beside other engines.
//
//	go run -C generated_test/bench . [flags]
//	go run -C generated_test/bench -tags hyperscan,pcre2,re2,rust . [flags]
//
// Each tag of the second form adds a native engine and needs its library; the
// comment of package internal/native says where to get them. Tables go to
// standard output as Markdown, progress to standard error. Relative paths
// start at this folder, because of -C. Flag -h lists the flags and suites.
//
// # Workloads
//
// A corpus folder holds lists/NAME.txt, texts/NAME.txt and workloads.tsv. That
// file has a header and the columns list, text, fold, task, and the right
// number of overlapping matches, leftmost-longest matches and matched lines.
// Task "count" iterates over every match in the text; task "lines" asks of
// each line whether it holds one. Without -corpus the workloads are derived
// from the text files of the Go installation.
//
// The regexps suite reads regexps.tsv, with the columns list, text and task,
// and regexps/NAME.json, an array of expressions. Its text "go-source" is the
// Go files of net/http. For Which it reads the lists browsers, firewall,
// crawlers and secrets, and the text user-agents.
//
// # Method
//
// For each suite, bench runs the dictgen command into a temporary module and
// compiles a runner that holds those matchers and the other engines. The
// runner calls the generated methods directly, as a user's program would, and
// reads every field of every match.
//
// Each engine's count is compared with a naive search before it is timed, or
// in the plans and baseline suites with the corpus's number, if it has one. A
// wrong peer is shown as wrong and left out of the ratios; a wrong generated
// matcher fails the run. The engines of one comparison then take turns on one
// goroutine, for 60 rounds with warm caches, and the best round of each is
// reported. So a busy machine slows all of them alike, and ratios hold better
// than speeds. An engine whose pass takes over 50 ms gets ten rounds, and over
// a second, one. The regexps suite gives an engine only the rounds that fit
// into -time, down to three. An MB is a million bytes, a KB 1,024.
//
// Where a comparison cannot be even, it favours the peer: dictgen is judged by
// its slower match kind and a peer by its fastest correct call in either kind.
// Each table's notes give the rest.
package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"os/signal"

	"github.com/dictgen/dictgen/generated_test/bench/internal/config"
	"github.com/dictgen/dictgen/generated_test/bench/internal/module"
	"github.com/dictgen/dictgen/generated_test/bench/internal/native"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/suite"
)

func main() {
	log.SetFlags(0)
	if err := run(os.Args[1:]); err != nil {
		log.Fatal("bench: ", err)
	}
}

func run(args []string) error {
	// An interrupt must still remove the temporary module.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()

	cfg := config.Parse(args, suite.Names())
	if cfg.Keep == "" {
		dir, err := os.MkdirTemp("", "dictgen-bench-")
		if err != nil {
			return err
		}
		defer os.RemoveAll(dir)
		cfg.Keep = dir
	}
	mod, err := module.Create(ctx, cfg.Keep, cfg.Dictgen)
	if err != nil {
		return err
	}
	fmt.Println(report.Provenance(native.Versions(), native.Tags(), args))
	for _, name := range cfg.Suites {
		specs, err := suite.Specs(name, cfg)
		if err != nil {
			return err
		}
		log.Printf("%s: generating %d matchers", name, len(specs))
		runner, err := mod.BuildRunner(ctx, specs, native.Tags())
		if err != nil {
			return err
		}
		// A process for each suite, so that none inherits another's heap.
		runner.Args = append(runner.Args, args...)
		runner.Args = append(runner.Args, "-suite", name, "-keep", mod.Dir, "-dictgen", mod.Dictgen)
		runner.Stdout, runner.Stderr = os.Stdout, os.Stderr
		if err := runner.Run(); err != nil {
			return fmt.Errorf("suite %s: %w", name, err)
		}
	}
	return nil
}
