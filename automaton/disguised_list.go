package automaton

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/plain"
)

// An AllowError says what is wrong with one allowed phrase.
type AllowError struct {
	Phrase int // its place in Options.Allow, from 0
	Err    error
}

func (e *AllowError) Error() string { return fmt.Sprintf("allowed phrase %d: %v", e.Phrase, e.Err) }
func (e *AllowError) Unwrap() error { return e.Err }

// A plainList is the patterns and allowed phrases of a matcher that sees through disguises.
type plainList struct {
	options  Options
	reader   *plain.Reader
	roles    [utf8.RuneSelf]alphabet.WordRole
	forward  *plainTrie
	backward func() *plainTrie
	allowed  *plainTrie // nil if there are no phrases
}

// A plainPattern is a pattern or phrase in plain form.
type plainPattern struct {
	form                 []plain.Piece // nil for a repeat
	boundStart, boundEnd bool          // no word character may stand before, or after
}

func newDisguised(patterns []string, options Options) (*Matcher, error) {
	l := &plainList{options: options, reader: plain.New(options.PlainRules())}
	for letter := range l.roles {
		l.roles[letter] = options.WordRules().Role(rune(letter))
	}
	read, spellings := make([]plainPattern, len(patterns)), make([]string, len(patterns))
	for i, pattern := range patterns {
		var stem alphabet.Stem
		var err error
		if options.Stems {
			pattern, stem, err = alphabet.CutStars(pattern, false)
		}
		if err == nil {
			read[i], err = l.read(pattern, stem)
		}
		if err != nil {
			return nil, &PatternError{Pattern: i, Err: err}
		}
		spellings[i] = spelling(read[i].form, stem)
	}
	dict, err := alphabet.Spell(spellings, alphabet.Rules{Wildcards: true, Stems: options.Stems})
	if err != nil {
		return nil, err
	}
	for repeat := range dict.Repeats {
		read[repeat].form = nil
	}
	phrases := make([]plainPattern, len(options.Allow))
	for i, phrase := range options.Allow {
		if phrases[i], err = l.read(phrase, 0); err != nil {
			return nil, &AllowError{i, err}
		}
	}
	if len(phrases) > 0 {
		l.allowed = l.newTrie(phrases, false)
	}
	l.forward = l.newTrie(read, false)
	l.backward = sync.OnceValue(func() *plainTrie { return l.newTrie(read, true) })
	return &Matcher{
		options: options, patterns: slices.Clone(patterns), dict: dict, disguised: l,
		characters: func() *alphabet.Dictionary { return dict },
	}, nil
}

func (l *plainList) read(pattern string, stem alphabet.Stem) (plainPattern, error) {
	if pattern == "" {
		return plainPattern{}, errors.New("it is empty; remove it")
	}
	form, err := l.reader.Form(pattern)
	if err != nil || !l.options.Words {
		return plainPattern{form: form}, err
	}
	return plainPattern{
		form:       form,
		boundStart: stem&alphabet.OpenStart == 0 && l.role(form[0].Letter) == alphabet.WordChar,
		boundEnd:   stem&alphabet.OpenEnd == 0 && l.options.WordRules().EndsInWord([]byte(plain.Text(form))),
	}, nil
}

var escapeWildcards = strings.NewReplacer(`\`, `\\`, `?`, `\?`, `[`, `\[`, `*`, `\*`)

// spelling writes a plain form in the syntax of wildcards, which alone can tell its own stars from a stem's.
func spelling(form []plain.Piece, stem alphabet.Stem) string {
	text := escapeWildcards.Replace(plain.Text(form))
	if stem&alphabet.OpenStart != 0 {
		text = "*" + text
	}
	if stem&alphabet.OpenEnd != 0 {
		text += "*"
	}
	return text
}

// role returns the role of a letter; if words do not matter, all are separators.
func (l *plainList) role(letter rune) alphabet.WordRole {
	switch {
	case !l.options.Words:
		return alphabet.Separator
	case letter < utf8.RuneSelf:
		return l.roles[letter]
	}
	return l.options.WordRules().Role(letter)
}

// plainText returns the plain form of text, or false if no pattern can hold it.
func (l *plainList) plainText(text []byte) ([]byte, bool) {
	form, err := l.reader.Form(string(text))
	return []byte(plain.Text(form)), err == nil || err == plain.ErrNothingLeft
}
