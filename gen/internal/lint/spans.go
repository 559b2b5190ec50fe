package lint

import (
	"fmt"
	"runtime"
	"sync"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/automata"
	"github.com/dictgen/dictgen/gen/spec"
)

// Spans gives one warning if, for some expression, package regexp may take a shorter span than the
// longest.
func Spans(s *spec.Spec, place func(pattern int) string) (warnings []error) {
	if !s.Rules.Regexp || s.Rules.Spans != automaton.LongestSpans {
		return nil
	}
	found := mayDiffer(s.Patterns, alphabet.Fold(s.Rules.Fold))
	if len(found) == 0 {
		return nil
	}
	which := ucd.Excerpt(s.Patterns[found[0]])
	if len(found) > 1 {
		which += fmt.Sprintf(" and %d more", len(found)-1)
	}
	return []error{wording.Errorf("%s: in %s, the longest span wins, where package regexp could take a shorter one; {give -spans regexp} for its spans, or {-spans longest} if these are meant",
		place(found[0]), which)}
}

// mayDiffer returns the expressions whose two kinds of span may differ. Each check builds an
// automaton, so they run in parallel.
func mayDiffer(patterns []string, fold alphabet.Fold) (found []int) {
	differs, workers := make([]bool, len(patterns)), runtime.GOMAXPROCS(0)
	var all sync.WaitGroup
	for first := range workers {
		all.Go(func() {
			for i := first; i < len(patterns); i += workers {
				e, err := expression.Parse(patterns[i], fold)
				differs[i] = err == nil && automata.SpansMayDiffer(e.Tree)
			}
		})
	}
	all.Wait()
	for i := range differs {
		if differs[i] {
			found = append(found, i)
		}
	}
	return found
}
