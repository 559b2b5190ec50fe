package matcher

import (
	"strings"

	"github.com/dictgen/dictgen/templates/internal/api"
	"github.com/dictgen/dictgen/templates/internal/byteset"
	"github.com/dictgen/dictgen/templates/internal/engine"
	"github.com/dictgen/dictgen/templates/internal/engine/ahocorasick"
	"github.com/dictgen/dictgen/templates/internal/engine/approximate"
	"github.com/dictgen/dictgen/templates/internal/engine/approximate/suffixes"
	"github.com/dictgen/dictgen/templates/internal/engine/classrun"
	"github.com/dictgen/dictgen/templates/internal/engine/dafsa"
	"github.com/dictgen/dictgen/templates/internal/engine/dynamic"
	"github.com/dictgen/dictgen/templates/internal/engine/interpreted"
	"github.com/dictgen/dictgen/templates/internal/engine/literal"
	"github.com/dictgen/dictgen/templates/internal/engine/normalized"
	"github.com/dictgen/dictgen/templates/internal/engine/regex"
	"github.com/dictgen/dictgen/templates/internal/engine/regex/automata"
	"github.com/dictgen/dictgen/templates/internal/engine/series"
	"github.com/dictgen/dictgen/templates/internal/engine/wholeword"
	"github.com/dictgen/dictgen/templates/internal/groups"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/list"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/overlay"
	"github.com/dictgen/dictgen/templates/internal/perfect"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
	"github.com/dictgen/dictgen/templates/internal/prefilter/backward"
	"github.com/dictgen/dictgen/templates/internal/rules"
	"github.com/dictgen/dictgen/templates/internal/selection"
	"github.com/dictgen/dictgen/templates/internal/stream"
	"github.com/dictgen/dictgen/templates/internal/within"
	"github.com/dictgen/dictgen/templates/internal/wordchar"
)

// The generator records its answers for the texts that a generated test will make, so it runs the same code.

// Variants returns sample i alone, inside other text, and with small changes.
func Variants(samples []string, i int) []string { return testVariants(samples, i) }

// LongText returns a text in which samples lie across multiples of edge.
func LongText(samples []string, length, edge int) string {
	return testLongText(samples, length, edge)
}

// MixedText returns one of an endless series of texts, in which samples are damaged and joined.
func MixedText(samples []string, number int) string { return testMixedText(samples, number) }

// MixedDigest sums up the answers for the first count of those texts, each cut to a length.
func MixedDigest(samples []string, count, length int, answers func(text string) []string) uint64 {
	return testMixedDigest(samples, count, length, answers)
}

// Choices returns the lists that Edit and For are tried on, as places among the compiled patterns and then the added ones.
func Choices(compiled, added int) [][]int { return testChoices(compiled, added) }

// EditTexts returns the variants of sample i or, after the last sample, a long text.
func EditTexts(samples []string, i, length int) []string { return testEditTexts(samples, i, length) }

// WithoutStars returns pattern without the stars of a stem.
func WithoutStars(pattern string, wildcards bool) string { return testCutStars(pattern, wildcards) }

// Instance returns pattern with a character in the place of each wildcard.
func Instance(pattern string) string { return testInstance(pattern) }

// GroupDigests returns 3*base digests of the answers for count patterns.
func GroupDigests(count, base int, answer func(i int) string) []uint32 {
	return testGroupDigests(count, base, answer)
}

// Digest returns the sum of some answers.
func Digest(values []string) uint64 { return testDigest(values) }

// Sum returns the sum of a table's entries.
func Sum[T uint8 | uint64](entries []T) uint64 { return testSum(entries) }

// Encipher returns text in the form that a generated test deciphers. Its words are too short to pass for tokens.
func Encipher(text string) string {
	var stored strings.Builder
	for i := range len(text) {
		if i > 0 && i%3 == 0 {
			stored.WriteByte(' ')
		}
		stored.WriteByte(testDigits()[text[i]>>4])
		stored.WriteByte(testDigits()[text[i]&15])
	}
	return stored.String()
}

// Declaration returns the tokens that declare a package-level variable in Go source, and the types that it names.
func Declaration(source, variable string) string { return testDeclaration(source, variable) }

// Install makes the template run in place with these settings. It is for tests, which must not run in parallel.
func (s *Settings) Install() {
	api.Plan, within.Plan, perfect.Plan, stream.Plan, selection.Plan = s.API, s.Within, s.Perfect, s.Stream, s.Selection
	rules.Plan, overlay.Plan, engine.Plan, dynamic.Plan, regex.Plan = s.Rules, s.Overlay, s.Engine, s.Dynamic, s.Regex
	normalized.Plan, approximate.Plan, series.Plan, literal.Plan, wholeword.Plan = s.Normalized, s.Approximate, s.Series, s.Literal, s.WholeWord
	dafsa.Plan, ahocorasick.Plan, prefilter.Plan, backward.Plan, machine.Plan = s.DAFSA, s.AhoCorasick, s.Prefilter, s.Backward, s.Machine
	byteset.Plan, classrun.Plan, suffixes.Plan = s.ByteSet, s.ClassRun, s.Suffixes
	automata.Plan, groups.Plan, interpreted.Plan = s.Automata, s.Groups, s.Interpreted
	clear(groups.PinnedPatterns[:])
	wordchar.Plan, list.Plan, occurrence.Plan, input.Plan = s.WordChar, s.List, s.Occurrence, s.Input
}
