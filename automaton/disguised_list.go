package automaton

import (
	"errors"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/plain"
)

// A plainList is the patterns and allowed phrases of a matcher that sees through disguises.
type plainList struct {
	options  Options
	reader   *plain.Reader
	roles    [utf8.RuneSelf]alphabet.WordRole
	forward  *plainTrie
	backward func() *plainTrie
	allowed  *plainTrie // nil if there are no phrases, or they are read as typed
}

// A plainPattern is a pattern or phrase in plain form.
type plainPattern struct {
	form                 []plain.Piece // nil for a repeat
	boundStart, boundEnd bool          // no word character may stand before, or after
	minLetters           int           // that an occurrence must have
}

func newDisguised(patterns []string, options Options, reader *plain.Reader) (*Matcher, error) {
	l := &plainList{options: options, reader: reader}
	for letter := range l.roles {
		l.roles[letter] = options.WordRules().Role(rune(letter))
	}
	read, spellings := make([]plainPattern, len(patterns)), make([]string, len(patterns))
	for i, pattern := range patterns {
		p, stem, err := l.read(pattern, options.Stems)
		if err != nil {
			return nil, &PatternError{Pattern: i, Err: err}
		}
		p.minLetters = min(options.MinLetters, reader.Letters(p.form))
		read[i], spellings[i] = p, spelling(p.form, stem)
	}
	dict, err := alphabet.Spell(spellings, alphabet.Rules{Wildcards: true, Stems: options.Stems})
	if err != nil {
		return nil, err
	}
	for repeat := range dict.Repeats {
		read[repeat].form = nil
	}
	m := &Matcher{
		options: options, patterns: slices.Clone(patterns), dict: dict, disguised: l,
		characters: func() *alphabet.Dictionary { return dict },
	}
	addAllowed := l.addAllowed
	if options.AllowRule&AllowTyped != 0 {
		addAllowed = m.addAllowed
	}
	if err := addAllowed(); err != nil {
		return nil, err
	}
	l.forward = l.newTrie(read, false)
	l.backward = sync.OnceValue(func() *plainTrie { return l.newTrie(read, true) })
	return m, nil
}

func (l *plainList) addAllowed() (err error) {
	phrases := make([]plainPattern, len(l.options.Allow))
	for i, phrase := range l.options.Allow {
		if phrases[i], _, err = l.read(phrase, l.options.AllowRule&AllowStems != 0); err != nil {
			return &AllowError{i, err}
		}
	}
	if len(phrases) > 0 {
		l.allowed = l.newTrie(phrases, false)
	}
	return nil
}

func (l *plainList) read(pattern string, stems bool) (p plainPattern, stem alphabet.Stem, err error) {
	if pattern == "" {
		return p, 0, errors.New("it is empty; remove it")
	}
	if stems {
		if pattern, stem, err = alphabet.CutStars(pattern, false); err != nil {
			return p, 0, err
		}
	}
	if p.form, err = l.reader.Form(pattern); err == nil && l.options.Words {
		p.boundStart = stem&alphabet.OpenStart == 0 && l.role(p.form[0].Letter) == alphabet.WordChar
		p.boundEnd = stem&alphabet.OpenEnd == 0 && l.options.WordRules().EndsInWord([]byte(plain.Text(p.form)))
	}
	return p, stem, err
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
