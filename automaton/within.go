package automaton

import (
	"iter"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/alphabet"
)

// Complete yields the patterns that start with prefix, under Fold, in the byte order of their folded forms.
// Like Containing, it leaves out repeats, and takes each pattern as the literal text that was listed.
func (m *Matcher) Complete(prefix []byte) iter.Seq[int] {
	found, forms := m.patternsThat(strings.HasPrefix, prefix), m.Folded()
	slices.SortFunc(found, func(a, b int) int { return strings.Compare(forms[a], forms[b]) })
	return slices.Values(found)
}

// Containing returns the patterns that hold part, under Fold, in order.
func (m *Matcher) Containing(part []byte) []int { return m.patternsThat(strings.Contains, part) }

func (m *Matcher) patternsThat(holds func(form, part string) bool, text []byte) (found []int) {
	part := alphabet.Fold(m.options.Fold).Form(string(text))
	for i, form := range m.Folded() {
		if form != "" && holds(form, part) {
			found = append(found, i)
		}
	}
	return found
}

// Folded returns each pattern in small letters, as far as Fold goes, or "" for a repeat. It must not be changed.
func (m *Matcher) Folded() []string {
	m.folding.Do(func() {
		m.forms = make([]string, len(m.patterns))
		for i, word := range m.dict.Words {
			if word != nil {
				m.forms[i] = alphabet.Fold(m.options.Fold).Form(m.patterns[i])
			}
		}
	})
	return m.forms
}
