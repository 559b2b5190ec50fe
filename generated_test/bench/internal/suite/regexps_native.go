package suite

import (
	"errors"
	"fmt"
	"log"
	"math"
	"regexp"
	"slices"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/native"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// A nativeRow enters the native engines for one workload.
type nativeRow struct {
	workload.Workload
	ours    *matcher.Matcher
	checked workload.Workload // the share on which ours agrees with package regexp
}

// enter returns the ways of an engine that are right and might be its fastest.
func (r nativeRow) enter(e native.Engine) []*measure.Trial {
	var trials []*measure.Trial
	var speeds []float64
	for _, way := range e.Ways {
		if way.Joins && len(r.Patterns) == 1 || way.Counts == native.Nothing && !r.ByLine {
			continue
		}
		// Reading single bytes is faster, where it gives the same answer.
		t, speed, err := r.try(way, false)
		if err != nil {
			t, speed, err = r.try(way, true)
		}
		if err != nil {
			log.Printf("%s: %s, %s, is left out: %v", r.Name, e.Name, way.Name, err)
			continue
		}
		t.Name = e.Name + ", " + way.Name
		trials, speeds = append(trials, t), append(speeds, speed)
	}
	var contenders []*measure.Trial
	for i, t := range trials {
		if speeds[i] >= slices.Max(speeds)/2 {
			contenders = append(contenders, t)
		}
	}
	return contenders
}

// try compiles and checks one way, and estimates its speed.
func (r nativeRow) try(way native.Way, utf8 bool) (*measure.Trial, float64, error) {
	s, err := way.Compile(r.Patterns, utf8)
	if err != nil {
		return nil, 0, err
	}
	t, part, speed := onShare(r.Workload, func(w workload.Workload) func() int { return nativePass(s, w) })
	t.Peer = true
	return t, speed, r.check(s, way.Counts, part, t.Want)
}

// check judges the count that s gave for part.
func (r nativeRow) check(s native.Searcher, counts native.Counts, part workload.Workload, got int) error {
	if got < 0 {
		return errors.New("the search failed")
	}
	if counts == native.Ends && !part.ByLine {
		part.ByLine = true
		got = nativePass(s, part)()
	}
	want := generatedPass(r.ours, part)()
	if got == want {
		return nil
	}
	if !part.ByLine {
		// The engines take the first branch that matches, where dictgen takes the longest.
		first := len(regexp.MustCompile(native.Join(r.Patterns)).FindAllIndex(r.checked.Text, -1))
		if first > 0 && first == s.Count(r.checked.Text) {
			log.Printf("%s: %d matches by first branch, %d by longest", r.Name, got, want)
			return nil
		}
	}
	return fmt.Errorf("it counts %d, want %d", got, want)
}

func nativePass(s native.Searcher, w workload.Workload) func() int {
	if !w.ByLine {
		return func() int { return s.Count(w.Text) }
	}
	var lengths []uint32
	for _, line := range w.Lines() {
		lengths = append(lengths, uint32(len(line)))
	}
	return func() int { return s.CountLines(w.Text, lengths) }
}

// fastestTrial is nil if no trial has a speed.
func fastestTrial(trials []*measure.Trial) (best *measure.Trial) {
	for _, t := range trials {
		if math.IsNaN(best.Speed()) || t.Speed() > best.Speed() {
			best = t
		}
	}
	return best
}
