// Package wholeword builds and prices the scan that looks up each word of a text.
package wholeword

import (
	"encoding/binary"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/engine/ahocorasick"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/perfect"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/prefilter"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
)

// cost is the price of a byte for splitting text into words and looking each up, as measured.
const cost prefilter.Cost = 5_000

// A Search is a scan that looks up each word of the text.
type Search struct {
	Keys    []uint64       // by pattern: the bytes of one that is a single word of up to eight, in ASCII; or 0
	Hash    *perfect.Table // of those
	Phrases []phrase

	rules alphabet.WordRules
}

// A phrase is the first word of a pattern that has more after it, and the ASCII byte that comes
// next.
type phrase struct {
	Word string
	Next byte
}

// Check refuses this scan where it is asked for and a rule forbids it.
func Check(s *spec.Spec, dict *alphabet.Dictionary) error {
	switch {
	case s.Strategy != spec.Words || !s.Methods.Has(planning.Scanning):
	case planning.HasStems(s, dict):
		return wording.Errorf("{-strategy words} looks up whole words, and under {-stems} a pattern may be part of one; {use -strategy auto}")
	case foldsBreaks(s):
		return wording.Errorf("{-strategy words} cannot serve {-fold} where {-break-chars} has a letter of ASCII; {use -strategy auto}")
	}
	return nil
}

// New returns the scan, or nil if the patterns do not suit it. Unless the scan is forced, it also
// returns nil if rival, the price of the best other scan, is lower.
func New(s *spec.Spec, dict *alphabet.Dictionary, rival prefilter.Cost) *Search {
	if !s.Rules.Words || planning.HasStems(s, dict) || foldsBreaks(s) || s.Strategy != spec.Words && (s.Strategy != spec.AutoStrategy || rival < cost) {
		return nil
	}
	rules := s.Rules.WordRules()
	t := &Search{Keys: make([]uint64, len(s.Patterns)), rules: rules}
	wide := 0
	for i, pattern := range s.Patterns {
		end := strings.IndexFunc(pattern, func(r rune) bool { return r >= utf8.RuneSelf || rules.Role(r) != alphabet.WordChar })
		switch {
		case dict.Words[i] == nil:
		case dict.Chars && strings.ContainsAny(pattern, ahocorasick.WideFormsOfASCII), end == 0 && pattern[0] < utf8.RuneSelf:
			return nil
		case end < 0:
			t.Keys[i] = wordKey(s, pattern)
		case pattern[end] < utf8.RuneSelf:
			t.Phrases = append(t.Phrases, phrase{pattern[:end], pattern[end]})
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
func foldsBreaks(s *spec.Spec) bool {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	breaks := func(r rune) bool { return s.Rules.WordRules().Role(r) != alphabet.WordChar }
	return s.Rules.Fold != automaton.FoldNone && strings.ContainsFunc(letters, breaks)
}

// wordKey returns the bytes of a word as a number. It returns 0 for a word of over eight bytes,
// which is left to the automaton.
func wordKey(s *spec.Spec, word string) uint64 {
	var key [8]byte
	if s.Rules.Fold != automaton.FoldNone {
		word = strings.ToLower(word)
	}
	if len(word) <= len(key) {
		copy(key[:], word)
	}
	return binary.LittleEndian.Uint64(key[:])
}

// Bind gives the settings of the engine, and the table that it shares with the automaton.
func (t *Search) Bind(b *setting.Binder) {
	b.Column(&b.DAFSA.RunBytes, pack.Values(256, func(i int) int {
		if i >= utf8.RuneSelf || t.rules.Role(rune(i)) == alphabet.WordChar {
			return 1
		}
		return 0
	}))
	into, h := &b.WholeWord, t.Hash
	setting.Hex(b, &into.KeyMultiplier, h.Seed)
	setting.Hex(b, &into.SlotMultiplier, perfect.SlotMultiplier)
	b.Int(&into.SlotShift, 64-h.SlotBits)
	if b.Flag(&into.Salted, slices.Max(h.Salts) > 0); into.Salted {
		b.Int(&into.BucketShift, 64-h.BucketBits)
		b.Column(&into.WordSalts, pack.Ints(h.Salts))
	}
	b.Words(&into.WordKeys, pack.Values(len(h.Slots), func(i int) uint64 { return t.Keys[h.Slots[i]] }))
	b.Column(&into.WordNumbers, pack.Ints(h.Slots))

	starts, next := make([]int, 256), make([]int, 256)
	for _, p := range t.Phrases {
		next[p.Next] = 1
		// The shift of the last byte drops its case.
		starts[p.Word[0]|0x20+p.Word[len(p.Word)-1]<<3+p.Next*5] |= 1 << (len(p.Word) & 15)
	}
	if b.Flag(&into.HasPhrases, len(t.Phrases) > 0); into.HasPhrases {
		b.Column(&into.PhraseBytes, next)
		b.Column(&into.PhraseStarts, starts)
	}
}
