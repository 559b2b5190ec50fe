// Package measure checks engines and times them against each other.
package measure

import (
	"fmt"
	"math"
	"runtime"
	"slices"
	"time"
)

const (
	// Many short rounds give each engine some in which a shared machine is quiet.
	rounds = 60
	// Cold caches are nothing to a pass this long, so it needs no warm-up, and takes one round in six.
	longPass = 50 * time.Millisecond
	// A pass this long averages the noise out by itself, and is timed once.
	slowPass = time.Second
)

// Sink takes the sum of the matches' fields, so that reading them is not optimized away.
var Sink int

// Digest adds numbers to a digest, for a pass whose every result is checked, and their order too.
func Digest(digest int, numbers ...int) int {
	for _, n := range numbers {
		digest = (digest^n)*16777619 + 1
	}
	return digest
}

// A Trial is one engine doing one task. A nil *Trial stands for an absent engine.
type Trial struct {
	Name string
	Pass func() int // does the task once and returns its count
	Want int
	Size int  // bytes or queries in a pass
	Peer bool // a wrong count is reported, but is no error
	// A brief trial takes only as many rounds as its passes fit into the budget, but at least three.
	Brief bool

	// Race sets these.
	Wrong  bool
	Allocs uint64 // in a pass
	best   time.Duration
	first  time.Duration // the pass that was checked
}

// Speed is in millions of bytes or queries a second, and NaN for a wrong or absent engine.
func (t *Trial) Speed() float64 {
	if t == nil || t.Wrong {
		return math.NaN()
	}
	return float64(t.Size) / 1e6 / t.best.Seconds()
}

// Race checks the trials, then lets the right ones take turns until each has had budget.
func Race(budget time.Duration, trials ...*Trial) error {
	trials = slices.DeleteFunc(slices.Clone(trials), func(t *Trial) bool { return t == nil })
	runtime.GC()
	for _, t := range trials {
		start := time.Now()
		got := t.Pass()
		t.first = time.Since(start)
		t.best, t.Allocs = math.MaxInt64, math.MaxUint64
		t.Wrong = got != t.Want
		if t.Wrong && !t.Peer {
			return fmt.Errorf("%s counts %d, want %d", t.Name, got, t.Want)
		}
	}
	for round := range rounds {
		for _, t := range trials {
			if !t.Wrong && round%t.roundsPerTurn(budget) == 0 {
				t.turn(budget / rounds)
			}
		}
	}
	return nil
}

func (t *Trial) roundsPerTurn(budget time.Duration) int {
	switch {
	case t.first >= slowPass:
		return rounds
	case t.Brief:
		return min(1+int(rounds*t.first/max(budget, 1)), rounds/3)
	case t.first >= longPass:
		return 6
	}
	return 1
}

// turn is one round, after a warm-up that wins the caches back from the previous engine.
func (t *Trial) turn(length time.Duration) {
	before := mallocs()
	pass := t.repeat(0)
	t.Allocs = min(t.Allocs, mallocs()-before)
	if t.first < longPass {
		pass = t.repeat(length)
	}
	t.best = min(t.best, pass)
}

// repeat returns the mean time of as many passes as fill length, at least one.
func (t *Trial) repeat(length time.Duration) time.Duration {
	start := time.Now()
	for passes := time.Duration(1); ; passes++ {
		t.Pass()
		if elapsed := time.Since(start); elapsed >= length {
			return elapsed / passes
		}
	}
}

func mallocs() uint64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.Mallocs
}
