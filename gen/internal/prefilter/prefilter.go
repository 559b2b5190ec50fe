// Package prefilter designs the tests that let a scan skip text where no pattern starts.
//
// A prefilter may pass a false start, and never refuses a true one. There are
// several kinds, each with several shapes. All are tried on a text modelled on
// the list, and priced by the work they do there. The arithmetic is in integers,
// so that every machine chooses alike.
//
// Start reading at [Best], in choose.go. The other files are grouped as follows:
//
//   - What the chooser works on: prefix.go has the patterns' starts, and model.go the text.
//   - Portable stages: grams.go (with shapes.go and buckets.go), factor.go, anchors.go, leap.go,
//     oracle.go and secondstage.go.
//   - Stages that need a kernel: nibbles.go, fdr.go and permutes.go, which vector.go ties in.
//   - Output: bind.go gives the settings, unroll.go and short.go write the look-ups of [Grams], and
//     kernel.go writes the assembly files.
//
// The templates in templates/simd read exported fields and methods of these types by name, so
// some that no Go code uses are still needed.
package prefilter

import (
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/spec"
)

const (
	fewCandidates = 100 // in a million starts; with fewer, a DAFSA needs no second stage
	// longList is the number of patterns above which fewer shapes are tried, to save time.
	longList    = 16_000
	maxPatterns = 250_000 // past this, even the largest table is too full to rule out much

	// A Leap or an Oracle looks at up to maxWindow bytes of each pattern, and maxLongBytes of them all.
	maxWindow, maxLongBytes = 256, 1 << 21
)

// A Prefilter has a first stage, which is Grams, Factor or Oracle, and a second.
type Prefilter struct {
	Grams       *Grams
	Factor      *Factor
	Leap        *Leap    // runs before the first stage, for long patterns
	Anchors     *Anchors // run before the first stage, for a tiny list
	Oracle      *Oracle
	Nibbles     Nibbles   // replaces the first stage under -simd, for a few patterns
	FDR         *FDR      // replaces the first stage under -simd, for more patterns
	Permutes    *Permutes // replaces any of those on a processor with AVX-512 VBMI
	SecondStage *SecondStage

	// NeedsSecondStage says that the second stage pays even in front of a DAFSA, which gives up at
	// the first wrong letter.
	NeedsSecondStage bool

	// Guards are the rare letters that fold to one of fewer bytes, such as the
	// Kelvin sign. Text that holds one must not be prefiltered.
	Guards []string

	Shortest   int       // bytes that every pattern has
	Cost       Cost      // on the modelled text, without the automaton's part
	Survivors  int       // starts that reach the automaton, in a million
	Candidates int       // starts that pass the first stage, in a million
	Size       pack.Size // of its tables, about

	block *block // the look-ups of Grams, once Bind has stored its table
}

// Strategy returns the name of the prefilter's fastest first stage.
func (f *Prefilter) Strategy() spec.Strategy {
	switch {
	case f.Anchors != nil && f.Anchors.InChunks:
		return spec.Index
	case f.Nibbles != nil:
		return spec.Nibble
	case f.FDR != nil:
		return spec.ShiftOr
	case f.Factor != nil:
		return spec.Index
	case f.Oracle != nil:
		return spec.Backward
	case f.Leap != nil || f.Grams.Sampled():
		return spec.Sample
	}
	return spec.ShiftOr
}

// PassesFew reports whether most blocks are expected to have no start that passes, and hardly any a match.
func (f *Prefilter) PassesFew() bool {
	const million = 1_000_000
	return f.Grams != nil && f.Candidates*f.Grams.Starts() < million/3 && min(f.Candidates, f.Survivors) < million/200
}
