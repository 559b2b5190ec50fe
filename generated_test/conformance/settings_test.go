package conformance

import (
	"math/rand/v2"
	"os"
	"runtime/debug"
	"strconv"
	"testing"
	_ "unsafe" // for go:linkname

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
)

const (
	parts = spec.IsPrefix | spec.IsSuffix | spec.IsFactor | spec.IsSubsequence
	every = spec.IsSubsequence<<1 - 1

	ofRegexps = every | spec.Classify | spec.Submatch // once it is made legal
)

var (
	backends = []spec.Backend{spec.Switch, spec.Table, spec.Compact}
	kinds    = []automaton.Kind{automaton.Longest, automaton.First, automaton.Earliest, automaton.Overlapping, automaton.Merged}
)

// legal returns methods less those that the rules forbid.
func legal(methods spec.Methods, rules automaton.Options) spec.Methods {
	if rules.Match == automaton.Overlapping {
		methods &^= spec.Replace
	}
	if rules.Disguise() != "" || rules.Numeric() {
		methods &^= parts
	}
	if rules.Regexp {
		methods &^= parts | spec.Suffix
	}
	if !rules.Regexp || rules.Match == automaton.Merged {
		methods &^= spec.Submatch
	}
	return methods
}

// maxMixedTexts is linked by name, since only package gen may import the one that has it.
//
//go:linkname maxMixedTexts github.com/dictgen/dictgen/gen/internal/record.maxMixedTexts
var maxMixedTexts int

func TestMain(m *testing.M) {
	debug.SetGCPercent(400) // generating makes much garbage
	if os.Getenv("DICTGEN_FULL") == "" {
		maxMixedTexts = 240
	}
	m.Run()
}

// isFull reports whether the whole matrix of matchers is asked for. The usual run takes about half of it, and a short run less.
func isFull() bool { return os.Getenv("DICTGEN_FULL") != "" && !testing.Short() }

// setting returns the number in an environment variable, or else that for a full or a short run, or one between them.
func setting(t *testing.T, name string, full, short int64) int64 {
	t.Helper()
	if text := os.Getenv(name); text != "" {
		n, err := strconv.ParseInt(text, 10, 64)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		return n
	}
	if testing.Short() {
		return short
	}
	if isFull() {
		return full
	}
	return (full + 3*short) / 4
}

// newRand returns one of the streams of numbers that DICTGEN_SEED chooses.
func newRand(t *testing.T, stream int) *rand.Rand {
	return rand.New(rand.NewPCG(uint64(setting(t, "DICTGEN_SEED", 1, 1)), uint64(stream)))
}

// skipped says which turns of a loop are left out: in a short run all but one in n, and in the usual run up to half.
func skipped(turn, n int) bool {
	if testing.Short() {
		return turn%n != 0
	}
	return !isFull() && 2*(turn%n) >= n
}

// inBatches calls add for so many lists, and runs their matchers a few dozen at a time.
func inBatches(t *testing.T, lists int, add func(t *testing.T, batch *harness.Batch, i int)) {
	const perBatch = 30
	for first := 0; first < lists; first += perBatch {
		t.Run(strconv.Itoa(first), func(t *testing.T) {
			t.Parallel()
			batch := harness.NewBatch(t)
			for i := first; i < min(lists, first+perBatch); i++ {
				add(t, batch, i)
			}
			batch.Run()
		})
	}
}
