package plan

import (
	"encoding/binary"
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/internal/perfect"
	"github.com/dictgen/dictgen/gen/spec"
)

// wordsCost is the price of a byte for splitting text into words and looking each up, as measured.
const wordsCost filter.Cost = 5_000

// Tokens is a scan that looks up each word of the text.
type Tokens struct {
	Keys    []uint64       // by pattern: the bytes of one that is a single word of up to eight, in ASCII; or 0
	Hash    *perfect.Table // of those
	Phrases []Phrase
}

// A Phrase is the start of a pattern that goes on after a word of ASCII.
type Phrase struct {
	Word string
	Next byte
}

// checkWordsStrategy refuses that scan where it is asked for and a rule forbids it.
func (p *Plan) checkWordsStrategy() error {
	switch {
	case p.Strategy != spec.Words || !p.Methods.Has(build.Scanning):
	case p.HasStems():
		return errors.New("-strategy words looks up whole words, and under -stems a pattern may be part of one; use -strategy auto")
	case p.foldsBreaks():
		return errors.New("-strategy words cannot serve -fold where -break-chars has a letter of ASCII; use -strategy auto")
	}
	return nil
}

// tokens returns that scan, or nil if the patterns do not suit it or the filter f is faster.
func (p *Plan) tokens(f *filter.Filter) *Tokens {
	if !p.Rules.Words || p.HasStems() || p.foldsBreaks() || p.Strategy != spec.Words && (p.Strategy != spec.AutoStrategy || f != nil && filterCost(f) < wordsCost) {
		return nil
	}
	t, rules := &Tokens{Keys: make([]uint64, len(p.Patterns))}, p.Rules.WordRules()
	wide := 0
	for i, pattern := range p.Patterns {
		end := strings.IndexFunc(pattern, func(r rune) bool { return r >= utf8.RuneSelf || rules.Role(r) != alphabet.WordChar })
		switch {
		case p.Dict.Words[i] == nil:
		case p.Dict.Chars && strings.ContainsAny(pattern, wideFormsOfASCII), end == 0 && pattern[0] < utf8.RuneSelf:
			return nil
		case end < 0:
			t.Keys[i] = p.wordKey(pattern)
		case pattern[end] < utf8.RuneSelf:
			t.Phrases = append(t.Phrases, Phrase{pattern[:end], pattern[end]})
		default: // it can only occur where the text is not ASCII, and there every offset is tried
			wide++
		}
	}
	if t.Hash = perfect.OfWords(t.Keys); t.Hash == nil || 4*wide > len(t.Keys) || rules.Role(0) == alphabet.WordChar {
		return nil
	}
	return t
}

// foldsBreaks reports whether a letter of ASCII breaks words and has another case, so that equal texts may be split differently.
func (p *Plan) foldsBreaks() bool {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	breaks := func(r rune) bool { return p.Rules.WordRules().Role(r) != alphabet.WordChar }
	return p.Rules.Fold != automaton.FoldNone && strings.ContainsFunc(letters, breaks)
}

// wordKey leaves a longer word to the automaton.
func (p *Plan) wordKey(word string) uint64 {
	var key [8]byte
	if p.Rules.Fold != automaton.FoldNone {
		word = strings.ToLower(word)
	}
	if len(word) <= len(key) {
		copy(key[:], word)
	}
	return binary.LittleEndian.Uint64(key[:])
}

// wideFormsOfASCII are the letters that fold to one of ASCII: the long s and the Kelvin sign.
const wideFormsOfASCII = "\u017f\u212a"
