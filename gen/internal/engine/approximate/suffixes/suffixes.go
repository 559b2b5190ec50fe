// Package suffixes plans the backward search with errors.
package suffixes

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/setting"
)

const (
	// maxPatterns bounds the passes over a text. Each bank, which is the patterns that share a
	// machine word, takes one pass.
	maxPatterns = 64

	wordBits = 64
)

// Needs says what the search asks of a list, for an error message.
var Needs = wording.Errorf("at most %d patterns, and over twice as many characters in each as {-distance}", maxPatterns)

// An Automaton is the bit-parallel suffix automaton of the patterns' first terms, reversed.
type Automaton struct {
	dict     *alphabet.Dictionary
	metric   automaton.Metric
	patterns []int // all but the repeats
	errors   int
	terms    int // how many leading terms of each pattern the automaton covers
	window   int // the fewest characters that those terms can match
}

// New returns the automaton of a list, or nil if the list lacks what [Needs] says.
func New(dict *alphabet.Dictionary, rules automaton.Options) *Automaton {
	a := &Automaton{dict: dict, metric: rules.Metric, errors: rules.MaxErrors(dict.Longest), terms: min(dict.Shortest, wordBits-1)}
	for pattern, word := range dict.Words {
		if word != nil {
			a.patterns = append(a.patterns, pattern)
		}
	}
	// Two patterns to a word halve the passes, which is worth a somewhat shorter window.
	if half := wordBits/2 - 1; len(a.patterns) > 1 && a.terms > half && a.terms < half*3/2 && 4*a.errors < half {
		a.terms = half
	}
	if a.window = a.terms; a.metric != automaton.Hamming {
		a.window -= a.errors
	}
	if a.window <= a.errors || len(a.patterns) == 0 || len(a.patterns) > maxPatterns {
		return nil
	}
	return a
}

// Window returns how many characters a window has.
func (a *Automaton) Window() int { return a.window }

func (a *Automaton) bankFields() int { return min(wordBits/(a.terms+1), len(a.patterns)) }
func (a *Automaton) banks() int      { return (len(a.patterns)-1)/a.bankFields() + 1 }
func (a *Automaton) bankMasks() int  { return utf8.RuneSelf + a.dict.Size }

// Size estimates the size of the tables.
func (a *Automaton) Size() pack.Size {
	masks := a.banks() * a.bankMasks()
	return pack.Size{Source: 20 * masks, Data: 8 * masks}
}

// masks returns the bit masks of each bank: one for each ASCII character, and then one for each
// class. A mask has a bit for each term that matches its character or class.
func (a *Automaton) masks() []uint64 {
	masks := make([]uint64, a.banks()*a.bankMasks())
	for field, pattern := range a.patterns {
		bank, top := masks[field/a.bankFields()*a.bankMasks():], field%a.bankFields()*(a.terms+1)+a.terms
		for i, term := range a.dict.Words[pattern][:a.terms] {
			for class := range a.dict.Size {
				if a.dict.Matches(term, alphabet.Symbol(class)) {
					bank[utf8.RuneSelf+class] |= 1 << (top - i)
				}
			}
		}
		for _, run := range a.dict.Runs {
			for letter := run.Lo; letter <= min(run.Hi, utf8.RuneSelf-1); letter++ {
				bank[letter] = bank[utf8.RuneSelf+int(run.Symbol)]
			}
		}
	}
	return masks
}

// Bind gives the settings of the template's package.
func (a *Automaton) Bind(b *setting.Binder) {
	s, tops := &b.Suffixes, uint64(0)
	for field := range a.bankFields() {
		tops |= 1 << (field*(a.terms+1) + a.terms)
	}
	b.Int(&s.WindowErrors, a.errors)
	b.Int(&s.WindowChars, a.window)
	b.Flag(&s.WindowIndels, a.metric != automaton.Hamming)
	b.Flag(&s.WindowSwaps, a.metric == automaton.Damerau)
	b.Int(&s.FieldBits, a.terms+1)
	b.Int(&s.BankFields, a.bankFields())
	setting.Hex(b, &s.FieldTops, tops)
	b.Int(&s.Banks, a.banks())
	b.Int(&s.BankMasks, a.bankMasks())
	b.Int(&s.VerifyCost, a.dict.Longest)
	b.Int(&s.Allowance, 4*(2*a.errors+1)*a.dict.Longest) // two occurrences, each read and verified from every start near its own
	b.Words(&s.WindowMasks, a.masks())
	b.Column(&s.FieldPatterns, a.patterns)
}
