// Package probe compares generated matchers with the generic engine. It runs
// inside the test binaries that package harness builds.
package probe

import (
	"encoding/gob"
	"fmt"
	"os"
	"runtime/debug"
	"testing"

	"github.com/dictgen/dictgen/automaton"
)

// JobsFile holds a []Job, as a gob, beside the matchers.
const JobsFile = "jobs.gob"

// A Job is a list and its rules, and what to try on every matcher made from them.
type Job struct {
	Name     string
	Patterns []string
	Labels   []string // if there are any, they are the replacements too
	Rules    automaton.Options
	Texts    []string

	Mask             rune              // 0 for one of several bytes
	Replaced, Masked map[string]string // from a text to an output that is known without the engine
	Alignments       bool              // also try short texts at every address and padding
	Edits            []Edit            // for the matchers that have the method
	Lists            [][]string        // for those that have For, beside the same list
	StreamBytes      int64             // also stream this much, and watch memory
	EndlessMatch     string            // opens a match that its last byte, repeated, keeps open

	Matchers []Matcher
}

// A Matcher is one way of generating a job.
type Matcher struct {
	Name    string   // in Go
	Flags   string   // for messages
	Methods []string // as -methods spells them
}

// Run runs the jobs in JobsFile on the subjects, which are listed by their names in Go.
func Run(t *testing.T, subjects map[string]*Subject) {
	file, err := os.Open(JobsFile)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	var jobs []Job
	if err := gob.NewDecoder(file).Decode(&jobs); err != nil {
		t.Fatal(err)
	}
	for _, job := range jobs {
		o, err := newOracle(&job)
		if err != nil {
			t.Fatalf("%s: %v", job.Name, err)
		}
		for _, m := range job.Matchers {
			t.Run(job.Name+"/"+m.Name, func(t *testing.T) {
				debug.SetPanicOnFault(true) // a read of a guard page then names its matcher
				defer func() {
					if failure := recover(); failure != nil {
						t.Errorf("panic: %v\n%.1500s", failure, debug.Stack())
					}
					if t.Failed() {
						t.Logf("%s\nrules %.800s\npatterns %.600s", m.Flags, describe(job.Rules), fmt.Sprintf("%.80q", job.Patterns))
					}
				}()
				trial{t, o, subjects[m.Name]}.run(m.Methods)
			})
		}
	}
}

func describe(o automaton.Options) string {
	return fmt.Sprintf("-match %v -fold %v -words=%t -word-chars %q -break-chars %q -join-chars %q -stems=%t -ignore %q -ignore-chars %q "+
		"-regexp=%t -spans %v -wildcards=%t -distance %d -chars-per-error %d -metric %v -min-letters %d -allow-rule %q, allow %q, alike %q",
		o.Match, o.Fold, o.Words, o.WordChars, o.BreakChars, o.JoinChars, o.Stems, o.Ignore, o.IgnoreChars,
		o.Regexp, o.Spans, o.Wildcards, o.Distance, o.CharsPerError, o.Metric, o.MinLetters, o.AllowRule, o.Allow, o.Alike)
}

// A trial is one matcher under test.
type trial struct {
	*testing.T
	*oracle
	*Subject
}

func (t trial) run(methods []string) {
	t.checkAPI(methods)
	for _, level := range t.levels() {
		if t.CPU != nil {
			t.Logf("at CPU level %d", level)
			t.CPU.Store(level)
		}
		for _, text := range t.Texts {
			t.checkCalls(text, []byte(text))
			t.checkSubmatches(text)
			t.checkSplits(text)
			t.checkNoLeaks(text)
			if t.CPU != nil {
				t.checkBetweenGuards(text)
			}
		}
		if t.Alignments {
			t.checkAlignments()
		}
		t.checkAllocations()
	}
	t.checkGroupNames()
	t.checkStreamErrors()
	if t.EndlessMatch != "" {
		t.checkEndlessMatch()
	}
	t.checkEdits()
	t.checkLists()
	if t.StreamBytes > 0 {
		t.checkStreamMemory()
	}
	t.checkConcurrentUse()
}
