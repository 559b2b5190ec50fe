package automaton

import (
	"slices"

	"github.com/dictgen/dictgen/automaton/alphabet"
)

// IsPrefix reports whether text is a prefix of some pattern. The empty text always is.
//
// It honours Fold, Wildcards and Distance. Under a disguise it compares plain forms, without
// look-alikes or repeated letters. It panics if the patterns are regular expressions, or if
// [Options.Numeric] is true.
func (m *Matcher) IsPrefix(text []byte) bool { return m.isPart(m.dict, text, part{tail: true}) }

// IsSuffix reports whether text is a suffix of some pattern. It compares and panics as
// [Matcher.IsPrefix] does.
func (m *Matcher) IsSuffix(text []byte) bool { return m.isPart(m.dict, text, part{head: true}) }

// IsFactor reports whether text is a substring of some pattern. It compares and panics as
// [Matcher.IsPrefix] does.
func (m *Matcher) IsFactor(text []byte) bool {
	return m.isPart(m.dict, text, part{head: true, tail: true})
}

// IsSubsequence reports whether some pattern holds the characters of text in the same order,
// perhaps with others between them. It compares and panics as [Matcher.IsPrefix] does.
func (m *Matcher) IsSubsequence(text []byte) bool {
	return m.isPart(m.characters(), text, part{head: true, tail: true, middle: true})
}

// A part says which parts of a pattern the text may leave out without an error.
type part struct{ head, middle, tail bool }

func (m *Matcher) isPart(dict *alphabet.Dictionary, text []byte, free part) bool {
	if m.mustBeLiteral("an Is method"); m.options.Numeric() {
		panic("automaton: an Is method does not take series of numbers")
	}
	if m.disguised != nil {
		var ok bool
		if text, ok = m.disguised.plainText(text); !ok {
			return false
		}
	}
	var symbols []alphabet.Symbol
	for len(text) > 0 {
		if len(symbols) == dict.Longest+m.options.Distance {
			return false
		}
		symbol, width := dict.First(text)
		symbols, text = append(symbols, symbol), text[width:]
	}
	cells := make([]int, 3*(dict.Longest+1))
	return slices.ContainsFunc(dict.Words, func(word []alphabet.Term) bool {
		return word != nil && len(symbols) <= len(word)+m.options.Distance && m.isPartOf(dict, word, symbols, free, cells)
	})
}

// isPartOf reports whether text is a part of word. It fills in the edit-distance table, one column
// for each symbol of text.
func (m *Matcher) isPartOf(dict *alphabet.Dictionary, word []alphabet.Term, text []alphabet.Symbol, free part, cells []int) bool {
	k, n := m.options.MaxErrors(len(word)), len(word)+1
	indel := 1
	if m.options.Metric == Hamming {
		indel = k + 1
	}
	skip := indel
	if free.middle {
		skip = 0
	}
	older, old, column := cells[:n], cells[n:2*n], cells[2*n:3*n]
	for i := range column {
		if column[i] = i * skip; free.head {
			column[i] = 0
		}
	}
	for j, symbol := range text {
		older, old, column = old, column, older
		column[0] = old[0] + indel
		halfSwap := k + 1 // the cost so far if an earlier term took this symbol before its turn
		for i, term := range word {
			best := min(old[i]+1, old[i+1]+indel, column[i]+skip)
			if dict.Matches(term, symbol) {
				best = min(best, old[i])
			}
			if m.options.Metric == Damerau && j > 0 {
				if dict.Matches(term, text[j-1]) {
					best = min(best, halfSwap)
				}
				if !free.middle {
					halfSwap = k + 1
				}
				if dict.Matches(term, symbol) {
					halfSwap = min(halfSwap, older[i]+1)
				}
			}
			column[i+1] = best
		}
		if slices.Min(column) > k {
			return false
		}
	}
	return free.tail || column[n-1] <= k
}
