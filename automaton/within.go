package automaton

import (
	"iter"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/alphabet"
)

// Complete yields the numbers of the patterns that start with prefix, in the byte order of their
// folded forms. It honours only [Options.Fold], takes each pattern as literal text, and leaves out
// repeats.
func (m *Matcher) Complete(prefix []byte) iter.Seq[int] {
	found, forms := m.patternsThat(strings.HasPrefix, prefix), m.Folded()
	slices.SortFunc(found, func(a, b int) int { return strings.Compare(forms[a], forms[b]) })
	return slices.Values(found)
}

// Containing returns the numbers of the patterns that contain part, in increasing order. It
// compares as [Matcher.Complete] does.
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

// Folded returns each pattern with the letters that [Options.Fold] covers in lower case, and "" in
// the place of a repeat. The caller must not change the slice.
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
