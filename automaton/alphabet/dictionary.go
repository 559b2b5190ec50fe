package alphabet

import (
	"encoding/binary"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/dictgen/dictgen/automaton/ucd"
)

// Rules say how patterns are read.
type Rules struct {
	Fold      Fold
	Wildcards bool
	Chars     bool // letters are characters even if the rules above do not need that
	Stems     bool // a star at either end marks a stem; patterns that differ only in their stars are not repeats
}

// A Term is one position of a pattern. Terms below the alphabet's Size are symbols, and the rest
// are wildcards, which each stand for several symbols.
type Term = int32

// A Dictionary is a pattern list spelled in terms.
type Dictionary struct {
	*Alphabet
	Words    [][]Term    // for each pattern; nil for a repeat
	Repeats  map[int]int // from a repeat to the pattern that it repeats
	Shortest int         // in terms
	Longest  int

	terms [][]Symbol
	stems []Stem
}

// Terms returns the number of distinct terms.
func (d *Dictionary) Terms() int { return len(d.terms) }

// Symbols returns the symbols that a term stands for, in order.
func (d *Dictionary) Symbols(term Term) []Symbol { return d.terms[term] }

// Matches reports whether a term stands for a symbol.
func (d *Dictionary) Matches(term Term, symbol Symbol) bool {
	if int(term) < d.Size {
		return term == symbol
	}
	_, found := slices.BinarySearch(d.terms[term], symbol)
	return found
}

// A PatternError says what is wrong with one pattern.
type PatternError struct {
	Pattern int // its place in the list, from 0
	Err     error
}

func (e *PatternError) Error() string { return fmt.Sprintf("pattern %d: %v", e.Pattern, e.Err) }
func (e *PatternError) Unwrap() error { return e.Err }

// Spell reads patterns under the rules. A bad pattern gives a [*PatternError].
func Spell(patterns []string, rules Rules) (*Dictionary, error) {
	if len(patterns) == 0 {
		return nil, errors.New("the list has no patterns; add one")
	}
	rules.Chars = rules.Chars || rules.Wildcards || rules.Fold == FoldUnicode
	r := reader{Rules: rules, seen: map[rune]bool{}, classNumbers: map[string]int32{}}
	total := 0
	for _, pattern := range patterns {
		total += len(pattern)
	}
	d := &Dictionary{Words: make([][]Term, len(patterns)), Shortest: total}
	letters := make([]rune, 0, total)
	for i, pattern := range patterns {
		start := len(letters)
		var err error
		if rules.Stems {
			var stem Stem
			if pattern, stem, err = CutStars(pattern, rules.Wildcards); err != nil {
				return nil, &PatternError{i, err}
			}
			d.stems = append(d.stems, stem)
		}
		if letters, err = r.read(letters, []byte(pattern)); err != nil {
			return nil, &PatternError{i, err}
		}
		d.Words[i] = slices.Clip(letters[start:])
		d.Shortest = min(d.Shortest, len(d.Words[i]))
		d.Longest = max(d.Longest, len(d.Words[i]))
	}

	d.Alphabet = partition(rules.Chars, r.literals, r.classes)
	classTerms := d.numberTerms(r.classes)
	for i, letter := range letters {
		if letter < 0 {
			letters[i] = classTerms[^letter]
		} else {
			letters[i] = d.Symbol(letter)
		}
	}
	d.dropRepeats()
	return d, nil
}

// A reader gathers the letters and classes that patterns use.
type reader struct {
	Rules
	literals     []ucd.Set // each holds one letter in all its cases
	classes      []ucd.Set
	seenLow      [256]bool
	seen         map[rune]bool
	classNumbers map[string]int32 // by the class as it is written
}

// read appends the letters of pattern, with ^n in the place of class n.
func (r *reader) read(letters []rune, pattern []byte) ([]rune, error) {
	if len(pattern) == 0 {
		return nil, errors.New("the pattern is empty; remove it")
	}
	for len(pattern) > 0 {
		letter, width := rune(pattern[0]), 1
		var err error
		switch {
		case r.Wildcards && (letter == '?' || letter == '['):
			letter, width, err = r.class(pattern)
		case r.Wildcards:
			letter, pattern, err = parseLiteral(pattern)
			width = 0
		case r.Chars:
			letter, width = Decode(pattern)
		}
		if err != nil {
			return nil, err
		}
		if letter >= 0 && (letter > 255 || !r.seenLow[letter]) && !r.seen[letter] {
			r.addLiteral(letter)
		}
		letters, pattern = append(letters, letter), pattern[width:]
	}
	return letters, nil
}

func (r *reader) addLiteral(letter rune) {
	equals := r.Fold.Widen(ucd.Set{letter, letter + 1})
	r.literals = append(r.literals, equals)
	for first, end := range equals.Ranges() {
		for equal := first; equal < end; equal++ {
			r.seen[equal] = true
			if equal < 256 {
				r.seenLow[equal] = true
			}
		}
	}
}

func (r *reader) class(pattern []byte) (marker rune, length int, err error) {
	set, negated, length, err := parseClass(pattern)
	if err != nil {
		return 0, 0, err
	}
	number, ok := r.classNumbers[string(pattern[:length])]
	if !ok {
		if set = r.Fold.Widen(set); negated {
			set = set.Complement()
		}
		number = int32(len(r.classes))
		r.classNumbers[string(pattern[:length])] = number
		r.classes = append(r.classes, set)
	}
	return ^number, length, nil
}

// numberTerms gives each class a term, the same for classes that are equal.
func (d *Dictionary) numberTerms(classes []ucd.Set) []Term {
	numbers := map[string]Term{}
	number := func(symbols []Symbol) Term {
		key := string(appendKey(nil, symbols))
		if _, ok := numbers[key]; !ok {
			numbers[key] = Term(len(d.terms))
			d.terms = append(d.terms, symbols)
		}
		return numbers[key]
	}
	for symbol := range Symbol(d.Size) {
		number([]Symbol{symbol})
	}
	terms := make([]Term, len(classes))
	for i, class := range classes {
		symbols := map[Symbol]bool{}
		for run := range d.runsIn(class) {
			symbols[run.Symbol] = true
		}
		terms[i] = number(slices.Sorted(maps.Keys(symbols)))
	}
	return terms
}

func (d *Dictionary) dropRepeats() {
	d.Repeats = map[int]int{}
	firsts := make(map[string]int, len(d.Words))
	var key []byte
	for i, word := range d.Words {
		key = appendKey(append(key[:0], byte(d.Stem(i))), word)
		if first, ok := firsts[string(key)]; ok {
			d.Repeats[i], d.Words[i] = first, nil
		} else {
			firsts[string(key)] = i
		}
	}
}

func appendKey(key []byte, terms []Term) []byte {
	for _, term := range terms {
		key = binary.AppendUvarint(key, uint64(term))
	}
	return key
}
