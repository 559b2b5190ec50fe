// Package record writes a matcher's test. The expected values come from the
// generic engine, which knows the patterns but none of the generated tables.
package record

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// A Table is one of a matcher's, which its test adds up.
type Table struct {
	Name    string
	Entries string // the expression for a slice of them
	Sum     uint64
}

// A recording is the engine's answers for one matcher.
type recording struct {
	*spec.Spec
	calls     []source.Call // the one that tells the most comes first
	sampled   int           // how many patterns the samples come from
	samples   []sample
	longTexts []longText // none unless a method searches
}

type sample struct {
	text, want string
	digest     uint64
}

// Test returns the test of the matcher that s describes. The test checks
// the sum of each table and, if vector is set, forces each CPU level.
func Test(s *spec.Spec, engine *automaton.Matcher, tables []Table, vector bool) (*specialize.Result, error) {
	r := &recording{Spec: s, calls: source.Calls(s.Methods)}
	o := oracle{s, engine, r.calls}
	work := newEstimate(s, engine)

	var texts []string
	texts, r.sampled = chooseSamples(s, engine.Dictionary(), work)
	for i, text := range texts {
		var answers []string
		for _, variant := range matcher.Variants(texts, i) {
			answers = append(answers, o.answers(variant)...)
		}
		r.samples = append(r.samples, sample{text, fmt.Sprintf("%.60s", answers[0]), matcher.Digest(answers)})
	}
	if s.Methods.Has(build.Scanning) {
		for _, long := range chooseLongTexts(texts, work) {
			long.digest = matcher.Digest(o.answers(matcher.LongText(texts, long.length, long.edge)))
			r.longTexts = append(r.longTexts, long)
		}
	}
	return r.write(tables, vector)
}

func patternDigest(s *spec.Spec) uint64 {
	if len(s.Labels) == 0 {
		return matcher.Digest(s.Patterns)
	}
	listed := make([]string, 0, 2*len(s.Patterns))
	for i, pattern := range s.Patterns {
		listed = append(listed, pattern, s.Labels[i])
	}
	return matcher.Digest(listed)
}
