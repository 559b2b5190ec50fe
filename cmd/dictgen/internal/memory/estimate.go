package memory

import (
	"runtime"
	"slices"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/gen/spec"
)

// A Product is what a run makes of its lists.
type Product int

// The products.
const (
	Engine Product = iota // the generic engine alone
	Source                // also a generated matcher
)

// Check returns an error if the product cannot be built within the budget.
func (b *Budget) Check(s *spec.Spec, product Product) error {
	const task = "building the automaton"
	p, bytes := priceOf(s, product), patternBytes(s)
	if b.check(task, p.total(s, bytes)) == nil { // it fits even if no two patterns share a state
		return nil
	}
	if b.check(task, enginePrice.total(s, 0)) != nil { // counting the states would not fit either
		return b.check(task, p.total(s, 0))
	}
	states, err := countStates(s)
	if err != nil {
		return err
	}
	runtime.GC() // lets the build reuse the address space that counting took
	return b.check(task, p.total(s, states))
}

func priceOf(s *spec.Spec, product Product) price {
	const searching = spec.Contains | spec.Find | spec.All | spec.Count | spec.Which | spec.Classify | spec.Prefix | spec.Suffix | spec.Replace | spec.Mask | spec.Stream
	p := enginePrice
	if product == Source && s.Methods.Has(searching) {
		if isLiteral(s) && (s.Methods.Has(spec.Stream) || s.Backend != spec.AutoBackend) {
			p = p.plus(tablesPrice)
		} else if isLiteral(s) {
			p = p.plus(acyclicPrice)
		}
		if s.Methods.Numbered() {
			p = p.plus(patternsPrice)
		}
	}
	return p
}

func (p price) plus(q price) price {
	return price{p.perByte + q.perByte, p.perPattern + q.perPattern, p.perState + q.perState}
}

func (p price) total(s *spec.Spec, states int64) int64 {
	return p.perByte*patternBytes(s) + p.perPattern*int64(len(s.Patterns)) + p.perState*states
}

func isLiteral(s *spec.Spec) bool { return !s.Rules.Wildcards && s.Rules.Distance == 0 }

func patternBytes(s *spec.Spec) (n int64) {
	for _, pattern := range s.Patterns {
		n += int64(len(pattern))
	}
	return n
}

// plainForms returns the plain forms of the patterns. It skips a pattern that has none, since the
// engine reports that error later.
func plainForms(s *spec.Spec) (forms []string) {
	reader := plain.New(s.Rules.PlainRulesFor(s.Patterns))
	for _, pattern := range s.Patterns {
		if s.Rules.Stems {
			pattern, _, _ = alphabet.CutStars(pattern, false)
		}
		if form, err := reader.Form(pattern); err == nil && len(form) > 0 {
			forms = append(forms, plain.Text(form))
		}
	}
	return forms
}

// countStates returns the size of the engine's trie without building it.
func countStates(s *spec.Spec) (states int64, err error) {
	patterns, rules := s.Patterns, alphabet.Rules{
		Fold: alphabet.Fold(s.Rules.Fold), Wildcards: s.Rules.Wildcards, Chars: s.Rules.Distance > 0 && !s.Rules.Numeric(), Stems: s.Rules.Stems,
	}
	if s.Rules.Disguise() != "" {
		patterns, rules = plainForms(s), alphabet.Rules{Chars: true}
	}
	dict, err := alphabet.Spell(patterns, rules)
	if err != nil {
		return 0, err
	}
	if !isLiteral(s) { // the engine reads these backwards
		for _, word := range dict.Words {
			slices.Reverse(word)
		}
	}
	slices.SortFunc(dict.Words, slices.Compare)
	var previous []alphabet.Term
	for _, word := range dict.Words {
		shared := 0
		for shared < min(len(previous), len(word)) && previous[shared] == word[shared] {
			shared++
		}
		states, previous = states+int64(len(word)-shared), word
	}
	return states, nil
}
