package lint

import (
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/plain"
)

// plainPhrases are the allowed phrases, as they are read under a disguise. There are none if they are read as typed.
type plainPhrases struct {
	reader  *plain.Reader
	engine  *automaton.Matcher // nil if there are none
	byForm  map[string]int     // the first with each plain form
	written map[string]string  // by its folded form
	fold    alphabet.Fold
}

func newPlainPhrases(reader *plain.Reader, rules automaton.Options) (p *plainPhrases, err error) {
	p = &plainPhrases{reader: reader, byForm: map[string]int{}, written: map[string]string{}, fold: alphabet.Fold(rules.Fold)}
	phrases, err := barePhrases(rules)
	if len(phrases) == 0 || rules.AllowRule&automaton.AllowTyped != 0 {
		return p, err
	}
	for i, phrase := range slices.Backward(phrases) {
		p.byForm[p.form(phrase)], p.written[p.fold.Form(phrase)] = i, phrase
	}
	rules.Allow, rules.AllowRule, rules.Stems, rules.MinLetters = nil, 0, false, 0
	p.engine, err = automaton.New(phrases, rules)
	return p, err
}

// lists reports whether text is one of the phrases, apart from folding.
func (p *plainPhrases) lists(text string) bool {
	phrase, ok := p.written[p.fold.Form(text)]
	return ok && p.form(phrase) == p.form(text) // a mark, such as U+0345, may have a letter as its other case
}

// covering returns a phrase that occurs as the whole of text, or None, and whether both have the same plain form.
func (p *plainPhrases) covering(text string) (phrase int, same bool) {
	if p.engine == nil {
		return None, false
	}
	if phrase, ok := p.byForm[p.form(text)]; ok {
		return phrase, true
	}
	// The engine keeps the phrases' emoji, and so may drop one that the list keeps.
	if phrase, ok := p.engine.Lookup([]byte(text)); ok && !strings.ContainsFunc(text, plain.IsEmoji) {
		return phrase, false
	}
	return None, false
}

func (p *plainPhrases) form(text string) string {
	form, _ := p.reader.Form(text) // the engine has read it
	return plain.Text(form)
}
