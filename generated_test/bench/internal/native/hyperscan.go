//go:build hyperscan

package native

import "github.com/dictgen/dictgen/generated_test/bench/internal/hyperscan"

func init() {
	compile := func(patterns []string, utf8 bool) (Searcher, error) { return hyperscan.CompileRegexps(patterns, utf8) }
	linked = append(linked, Engine{"Hyperscan", "hyperscan", hyperscan.Version(), []Way{{Name: "set", Counts: Ends, compile: compile}}})
}
