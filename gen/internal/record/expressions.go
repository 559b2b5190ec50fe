package record

import (
	"fmt"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/automata"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/spec"
)

func parsed(s *spec.Spec, i int) *expression.Expression {
	e, _ := expression.Parse(s.Patterns[i], alphabet.Fold(s.Rules.Fold)) // the engine has read it
	return e
}

// example returns a text that expression i matches, or the expression itself if none does.
func example(s *spec.Spec, i int, odd bool) string {
	if text, ok := automata.Example(parsed(s, i), uint64(lot(s.Patterns[i])), odd); ok {
		return text
	}
	return s.Patterns[i]
}

func eachExample(o reference, work estimate) (s eachPattern) {
	for i := range o.Patterns {
		s.examples = append(s.examples, example(o.Spec, i, false))
	}
	s.rough = !work.affordsEach(s.examples)
	s.groups = digests(len(s.examples), func(i int) string {
		text := []byte(s.examples[i])
		if !s.rough {
			return o.ownAnswers(text, o.engine, false)
		}
		// What one expression finds, the list finds too.
		own := o
		own.engine, _ = automaton.New(o.Patterns[i:i+1], o.Rules)
		return fmt.Sprint(own.finds(text) || o.finds(text))
	})
	return s
}

// finds reports whether the first method finds anything.
func (o reference) finds(text []byte) bool {
	if o.Methods.Has(planning.Scanning) {
		return o.engine.Contains(text)
	}
	return strings.HasSuffix(o.answer(o.calls[0].Name, text, nil), "true")
}
