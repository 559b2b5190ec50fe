package record

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// maxBase bounds the number of digests. Up to its cube, they tell any one pattern from the rest.
const maxBase = 128

// An eachPattern holds the answers for every pattern as a text: the first method's, and that
// of Lookup, which reaches a pattern that another hides from a search.
type eachPattern struct {
	groups []uint32
	rough  bool // the first method's answer is only whether it finds anything

	examples []string // the texts, if the patterns are expressions
}

// digests returns those of the groups of so many answers.
func digests(count int, answer func(i int) string) []uint32 {
	base := 1
	for base < maxBase && base*base*base < count {
		base++
	}
	return matcher.GroupDigests(count, base, answer)
}

func newEachPattern(o reference, work estimate) (eachPattern, error) {
	if o.Rules.Regexp {
		return eachExample(o, work), nil
	}
	var s eachPattern
	exact := o.engine
	if s.rough = o.Rules.Distance > 0 && !work.affordsEach(o.Patterns); s.rough {
		rules := o.Rules
		rules.Distance, rules.CharsPerError, rules.Metric = 0, 0, automaton.Options{}.Metric
		var err error
		if exact, err = automaton.New(o.Patterns, rules); err != nil {
			return s, err
		}
	}
	s.groups = digests(len(o.Patterns), func(i int) string {
		text := o.Patterns[i]
		if o.Rules.Stems {
			text = matcher.WithoutStars(text, o.Rules.Wildcards)
		}
		if o.Rules.Wildcards {
			text = matcher.Instance(text)
		}
		return o.firstCompletion(i) + o.ownAnswers([]byte(text), exact, s.rough)
	})
	return s, nil
}

// firstCompletion is what Complete, if there is one, yields first for a whole pattern: itself, or the one that it repeats.
func (o reference) firstCompletion(pattern int) string {
	if !o.Methods.Has(spec.Complete) {
		return ""
	}
	if first, repeats := o.engine.Dictionary().Repeats[pattern]; repeats {
		pattern = first
	}
	return fmt.Sprint(pattern)
}

// ownAnswers answers for one pattern's text. Where the engine is slow it asks exact, which
// if rough allows no errors: a text that is a whole pattern is found by every method.
func (o reference) ownAnswers(text []byte, exact *automaton.Matcher, rough bool) (answer string) {
	first := o.calls[0].Name
	if looksWithin(first) { // a pattern starts with itself, and holds itself
		return "true"
	}
	if rough || !o.Methods.Has(planning.Scanning|planning.Pinned) {
		if pattern, ok := exact.Lookup(text); ok {
			if o.Methods.Has(spec.Lookup) {
				answer = fmt.Sprint(pattern, true)
			}
			return answer + "true"
		}
	}
	if o.Methods.Has(spec.Lookup) {
		answer = o.answer("Lookup", text, nil)
	}
	switch {
	case rough:
		return answer + fmt.Sprint(o.finds(text))
	case first == "Lookup":
		return answer + answer
	case first == "Classify": // for a span, the engine would build a matcher of each pattern
		if patterns := o.engine.Which(text); len(patterns) > 0 {
			return answer + fmt.Sprint(patterns[0], true)
		}
		return answer + fmt.Sprint(0, false)
	}
	return answer + o.answer(first, text, o.matches(text))
}
