//go:build hyperscan

package native

import "github.com/dictgen/dictgen/generated_test/bench/internal/hyperscan"

func init() {
	compile := func(once bool) func([]string, bool) (Searcher, error) {
		return func(patterns []string, utf8 bool) (Searcher, error) {
			return hyperscan.CompileRegexps(patterns, utf8, once)
		}
	}
	linked = append(linked, Engine{"Hyperscan", "hyperscan", hyperscan.Version(), []Way{
		{Name: "set", Counts: Ends, compile: compile(false)},
		{Name: "single match", Counts: Nothing, compile: compile(true)},
	}})
}
