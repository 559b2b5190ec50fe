package lint

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/fsm"
)

// allowing says what the allowed phrases do to the patterns.
type allowing struct {
	phrases *automaton.Matcher // nil if there are none, or if patterns are not literal
	unknown bool               // any pattern may lie in a phrase
	within  map[int]bool       // the patterns that do
}

func (f *finder) readAllowed() (err error) {
	a := &f.allowing
	if len(f.rules.Allow) == 0 {
		return nil
	}
	if a.unknown = f.rules.Wildcards || f.rules.Distance > 0; a.unknown {
		return nil
	}
	a.within = map[int]bool{}
	for _, phrase := range f.rules.Allow {
		state := fsm.State(0)
		for rest := []byte(phrase); len(rest) > 0; {
			symbol, width := f.dict.First(rest)
			state, rest = f.machine.Step(state, symbol), rest[width:]
			for pattern := range f.machine.Values(state) {
				a.within[int(pattern)] = true
			}
		}
	}
	a.phrases, err = automaton.New(f.rules.Allow, automaton.Options{Fold: f.rules.Fold})
	return err
}

// mayHide reports whether a phrase can refuse an occurrence of the pattern.
func (a *allowing) mayHide(pattern int) bool { return a.unknown || a.within[pattern] }

// equals reports whether the pattern is itself a phrase.
func (a *allowing) equals(pattern string) bool {
	if a.phrases == nil {
		return false
	}
	_, ok := a.phrases.Lookup([]byte(pattern))
	return ok
}
