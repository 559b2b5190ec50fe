// Package runner is the body of the program that holds the generated matchers.
package runner

import (
	"log"
	"os"
	"runtime/pprof"

	"github.com/dictgen/dictgen/generated_test/bench/internal/config"
	"github.com/dictgen/dictgen/generated_test/bench/internal/hyperscan"
	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/suite"
)

// Main runs the one suite that the flags name.
func Main(matchers []matcher.Matcher) {
	log.SetFlags(0)
	hyperscan.CompileIfChild()
	if err := run(config.Parse(os.Args[1:], suite.Names()), matchers); err != nil {
		log.Fatal("bench: ", err)
	}
}

func run(cfg config.Config, matchers []matcher.Matcher) error {
	if cfg.CPUProfile != "" {
		f, err := os.Create(cfg.CPUProfile)
		if err != nil {
			return err
		}
		defer f.Close()
		if err := pprof.StartCPUProfile(f); err != nil {
			return err
		}
		defer pprof.StopCPUProfile()
	}
	return suite.Run(cfg.Suites[0], cfg, matchers)
}
