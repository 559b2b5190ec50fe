package literal

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/prefilter"
	"github.com/dictgen/dictgen/gen/spec"
)

// followCycles is the price, in cycles, of each start that a prefilter passes to the automaton. It
// is set low, since the model's text has more such starts than most real texts.
const followCycles = 30

// price returns the price of a byte with the prefilter f. If f is nil, the result is higher than
// the price of any scan.
func price(f *prefilter.Prefilter) prefilter.Cost {
	if f == nil {
		return 1 << 30
	}
	return f.Cost + prefilter.Cost(f.Survivors*followCycles/1000)
}

// takePrefilter adopts f, which may be nil, if it is asked for or may beat the automaton alone,
// whose price is plain. It fails if the forced strategy cannot be had.
func (s *search) takePrefilter(f *prefilter.Prefilter, dict *alphabet.Dictionary, plain prefilter.Cost) error {
	if f == nil && s.Strategy > spec.Lanes || s.Strategy == spec.Words {
		return Refusal{s.Spec}
	}
	if f != nil && (price(f) < 2*plain || f.Nibbles != nil && len(dict.Words) <= 8 || s.Strategy != spec.AutoStrategy) {
		s.prefilter = f
		s.Spend(f.Size)
	}
	return nil
}

// bestPrefilter returns the best prefilter that leaves room in the budget for an automaton of the
// given size, or nil.
func (s *search) bestPrefilter(dict *alphabet.Dictionary, automatonSize pack.Size) *prefilter.Prefilter {
	if s.Strategy == spec.Walk || s.Strategy == spec.Lanes {
		return nil
	}
	// A prefilter gains more speed than any other table, so it always gets this much, even if the
	// automaton has spent the budget.
	const least = 66_000
	room := s.Spare.Minus(automatonSize).Minus(pack.Size{Source: 12 * len(dict.Words), Data: 6 * len(dict.Words)})
	return prefilter.Best(dict, prefilter.Options{
		Folded: s.Rules.Fold != automaton.FoldNone, SIMD: s.SIMD, Strategy: s.Strategy,
		MaxSize: pack.Size{Source: max(room.Source, least), Data: max(room.Data, least)},
	})
}

func (s *search) strategy() spec.Strategy {
	switch {
	case s.words != nil:
		return spec.Words
	case s.prefilter != nil:
		return s.prefilter.Strategy()
	case s.ahoCorasick != nil && s.ahoCorasick.Lane > 0:
		return spec.Lanes
	}
	return spec.Walk
}

func (s *search) reason() string {
	if s.cramped {
		return "the other tables leave no room for a prefilter"
	}
	if s.Strategy != spec.AutoStrategy {
		return "-strategy asks for it"
	}
	switch f := s.prefilter; s.strategy() {
	case spec.Nibble:
		return fmt.Sprintf("the patterns are few enough for %d vector look-ups to tell their starts from other text", len(f.Nibbles))
	case spec.Index:
		if f.Factor == nil {
			return "the patterns are so few that a rare byte of each is looked for, with hashing where the text has many"
		}
		return fmt.Sprintf("every pattern holds %s, which starts with a rare byte", ucd.Quote(f.Factor.Text))
	case spec.Sample:
		if f.Leap != nil {
			return fmt.Sprintf("the patterns are so long that one hash %s tells their starts from most other text", everyNth(f.Leap.Stride))
		}
		return fmt.Sprintf("one hash of %d bytes %s tells the patterns' starts from most other text", f.Grams.Length, everyNth(f.Grams.Stride))
	case spec.ShiftOr:
		return fmt.Sprintf("one hash would pass too many starts, so each start is judged by several hashes of %d bytes", f.Grams.Length)
	case spec.Words:
		return "no prefilter would skip enough text, and a match is whole words, so each word takes one look-up"
	case spec.Lanes:
		return "no prefilter would skip enough text, and a table can be walked in four places at once"
	}
	return "no prefilter would skip enough text, and lanes need a table of bytes"
}

func everyNth(stride int) string {
	if stride == 1 {
		return "at each offset"
	}
	return fmt.Sprintf("every %d bytes", stride)
}
