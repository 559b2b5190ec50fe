package record

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/gen/spec"
)

// The work is counted as the bytes of the long texts, each of which every expression reads.
func TestLargeExpressionsGetShorterTexts(t *testing.T) {
	words := func(format string, count int) (list []string) {
		for i := range count {
			list = append(list, fmt.Sprintf(format, sha256.Sum256(fmt.Append(nil, i))))
		}
		return list
	}
	choice := strings.Join(words("%.4x", 10000), "|")
	for _, c := range []struct {
		name        string
		patterns    []string
		least, most int
	}{
		{"small expressions", words(`%.4x\d+`, 100), 90000, 100000},
		{"a wide choice", []string{choice}, 320, 4000},
		{"a wide choice inside", []string{`\w(` + choice + `)`}, 320, 4000},
		{"large classes", words(`\pL%.4x\pL`, 200), 320, 50000},
		{"long counts", words(`\w{1000}%.4x`, 20), 320, 10000},
	} {
		s := &spec.Spec{Patterns: c.patterns, Methods: spec.All, Rules: automaton.Options{Regexp: true}}
		read := 0
		for _, long := range chooseLongTexts([]string{"sample"}, newEstimate(s, newEngine(t, s))) {
			read += long.length
		}
		if read < c.least || read > c.most {
			t.Errorf("%s: the long texts have %d bytes, want %d to %d", c.name, read, c.least, c.most)
		}
	}
}

func TestEstimateCountsSpansThatRulesRefuse(t *testing.T) {
	work := func(rules automaton.Options) int64 {
		rules.Regexp = true
		s := &spec.Spec{Patterns: []string{`\w{200}`}, Rules: rules, Methods: spec.All}
		return newEstimate(s, newEngine(t, s)).of(1000)
	}
	for _, rules := range []automaton.Options{{Words: true}, {Allow: []string{"a phrase"}}} {
		if got, plain := work(rules), work(automaton.Options{}); got < 50*plain {
			t.Errorf("%+v: the work is %d, and %d without the rule", rules, got, plain)
		}
	}
}

func TestEstimateCountsWordsThatOneTextSpells(t *testing.T) {
	work := func(rules automaton.Options) int64 {
		s := &spec.Spec{Patterns: []string{"ii", "il", "li", "ll", "iil", "ill"}, Rules: rules, Methods: spec.All}
		return newEstimate(s, newEngine(t, s)).of(100)
	}
	apart := work(automaton.Options{Ignore: automaton.Accents})
	for _, rules := range []automaton.Options{{Alike: plain.Leet}, {Ignore: automaton.Repeats}} {
		if got := work(rules); got <= apart {
			t.Errorf("%+v: the work is %d, and %d where no words are alike", rules, got, apart)
		}
	}
}
