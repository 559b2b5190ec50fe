package suite

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/generated_test/bench/internal/config"
	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// runFaked measures a suite on tiny workloads, with what fake supplies in place of generated matchers.
func runFaked(t *testing.T, suite string, fake func(matcher.Spec) matcher.Matcher) *plan {
	t.Helper()
	p := &plan{
		Config: config.Config{Only: regexp.MustCompile(""), Kinds: []string{"longest"}, Baseline: "old"},
		specs:  map[string]matcher.Spec{},
	}
	for _, name := range []string{"english", "common-1500", "stop-words"} {
		p.workloads = append(p.workloads, workload.Workload{Name: name, Patterns: []string{"ask"}, Text: []byte("ask task ASK aſk"), Fold: "none"})
	}
	suites[suite](p)
	for key, spec := range p.specs {
		if spec.Flags[1] != "longest" {
			t.Errorf("-match longest generates %s", key)
		}
		m := fake(spec)
		m.Key = key
		p.linked = append(p.linked, m)
	}
	p.steps, p.tables = nil, nil
	suites[suite](p)
	for _, s := range p.steps {
		if err := s.measure(); err != nil {
			t.Fatal(err)
		}
	}
	return p
}

func counting(matches, sourceSize int) matcher.Matcher {
	return matcher.Matcher{Calls: matcher.Calls{All: func([]byte) int { return matches }}, SourceSize: sourceSize}
}

func TestPlansLeaveOutStrategiesOverBudget(t *testing.T) {
	for _, c := range []struct {
		size, marked int
		hasRatio     bool
	}{{128 << 10, 0, true}, {640 << 10, len(portableStrategies) - 1, true}, {641 << 10, len(portableStrategies), false}} {
		p := runFaked(t, "plans", func(matcher.Spec) matcher.Matcher { return counting(2, c.size) })
		table := p.tables[0].String()
		if strings.Count(table, "(") != c.marked*len(p.workloads) || strings.Contains(table, "best forced") != c.hasRatio {
			t.Errorf("%+v: got%s", c, table)
		}
	}
}

func TestWordsCountsUnderEachFold(t *testing.T) {
	p := runFaked(t, "words", func(spec matcher.Spec) matcher.Matcher {
		matches := map[string]int{"none": 2, "ascii": 3, "unicode": 4}[spec.Flags[3]]
		if slices.Contains(spec.Flags, "-words") {
			matches-- // the one in "task"
		}
		return counting(matches, 1)
	})
	for i, row := range []string{"| english ", "| stop-words, folded "} {
		if table := p.tables[i].String(); !strings.Contains(table, row) {
			t.Errorf("no row %q in%s", row, table)
		}
	}
}
