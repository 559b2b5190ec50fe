package lint

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/plain"
)

// findDisguised does the work of Find under a disguise. It compares only whole patterns, since a
// pattern whose plain form lies inside another may still not occur wherever that one does.
func findDisguised(patterns []string, rules automaton.Options, dict *alphabet.Dictionary) (*Findings, error) {
	phrases, err := newPlainPhrases(plain.New(rules.PlainRulesFor(patterns)), rules)
	if err != nil {
		return nil, err
	}
	o := &Findings{}
	for i, pattern := range patterns {
		if first, ok := dict.Repeats[i]; ok {
			o.Never = append(o.Never, Finding{i, first, Repeat})
			continue
		}
		if dict.Stem(i) == 0 && phrases.lists(pattern) {
			o.Never = append(o.Never, Finding{i, None, Allowed})
		}
		if len(withoutStars(pattern, rules)) < shortBytes {
			o.Short = append(o.Short, Finding{Pattern: i, Other: None})
		}
	}
	return o, nil
}
