package lint

import (
	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/fsm"
)

// allowing says what the allowed phrases do to the patterns.
type allowing struct {
	phrases *automaton.Matcher // nil if there are none, or if patterns are not literal
	unknown bool               // any pattern may lie in a phrase, or touch one
	within  map[int]bool       // the patterns that lie in one
}

func (f *finder) readAllowed() (err error) {
	a := &f.allowing
	if len(f.rules.Allow) == 0 {
		return nil
	}
	if a.unknown = f.rules.Wildcards || f.rules.Distance > 0; a.unknown {
		return nil
	}
	phrases, err := barePhrases(f.rules)
	if err != nil {
		return err
	}
	a.within, a.unknown = map[int]bool{}, f.rules.AllowRule&automaton.AllowTouching != 0
	for _, phrase := range phrases {
		state := fsm.State(0)
		for rest := []byte(phrase); len(rest) > 0; {
			symbol, width := f.dict.First(rest)
			state, rest = f.machine.Step(state, symbol), rest[width:]
			for pattern := range f.machine.Values(state) {
				a.within[int(pattern)] = true
			}
		}
	}
	a.phrases, err = automaton.New(phrases, automaton.Options{Fold: f.rules.Fold})
	return err
}

// barePhrases returns the allowed phrases without the stars of stems. A star only makes a phrase
// refuse more, so what holds without it holds with it.
func barePhrases(rules automaton.Options) ([]string, error) {
	if rules.AllowRule&automaton.AllowStems == 0 {
		return rules.Allow, nil
	}
	phrases := make([]string, len(rules.Allow))
	for i, phrase := range rules.Allow {
		var err error
		if phrases[i], _, err = alphabet.CutStars(phrase, false); err != nil {
			return nil, &automaton.AllowError{Phrase: i, Err: err}
		}
	}
	return phrases, nil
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
