package matcher

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/templates/internal/api"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
	"github.com/dictgen/dictgen/templates/internal/selection"
)

// TestAgainstRecording compares the matcher with what dictgen's generic engine
// answered when this file was generated.
func TestAgainstRecording(t *testing.T) {
	if Plan.Embedded {
		testDataFiles(t)
	} else if Plan.HasTables {
		if !t.Run("tables", func(t *testing.T) { testTables(t) }) {
			return // a search might panic
		}
	}
	testList(t)
	testEachLevel(t)
	if Plan.HasScan {
		t.Run("streams", testStreams)
	}
}

// testEachLevel tries the texts, with each kernel that the processor can run if there are any.
//
//dictgen:inline
func testEachLevel(t *testing.T) {
	if Plan.Vector {
		best := prefilter.Level()
		defer prefilter.CPU.Store(best)
		for i, name := range []string{"portable", "vector", "wide"}[:best] {
			prefilter.CPU.Store(int32(i + 1))
			t.Run(name, testTexts)
		}
		t.Run("GODEBUG", testSwitchingOff)
	} else if Plan.ReadsTexts {
		t.Run("texts", testTexts)
	}
}

// testList runs the subtests that are about the list and its entries.
//
//dictgen:inline
func testList(t *testing.T) {
	if Plan.HasLists {
		t.Run("lists", testLists)
	}
	if Plan.Numbered {
		t.Run("patterns", testPatterns)
	}
	if Plan.HasValues {
		t.Run("values", testEachValue)
	}
	if Plan.HasSubmatch {
		t.Run("submatches", testSubmatches)
		t.Run("names", testGroupNames)
	}
	testOtherLists(t)
	if Plan.TriesEach {
		t.Run("each", testEach)
	}
}

// testOtherLists runs those that are about a list that differs at run time.
//
//dictgen:inline
func testOtherLists(t *testing.T) {
	if Plan.HasEdit {
		t.Run("edit", testEdit)
	}
	if Plan.HasFor {
		t.Run("for", testFor)
	}
}

func testTexts(t *testing.T) {
	samples := testRecorded.samples
	for i, want := range testRecorded.answers[:len(samples)] {
		texts := testVariants(samples, i)
		var answers []string
		for _, text := range texts {
			answers = append(answers, testAnswers(t, text)...)
		}
		if uint32(testDigest(answers)) != want {
			t.Fatalf("the answers for %.200q are not the recorded ones: %.200q", texts, answers)
		}
	}
	answers := func(text string) []string { return testAnswers(t, text) }
	if uint32(testMixedDigest(samples, testRecorded.mixed, Plan.MixedLength, answers)) != testRecorded.answers[len(samples)] {
		t.Errorf("the answers for %d texts of damaged samples are not the recorded ones", testRecorded.mixed)
	}
	if Plan.Searches {
		for _, long := range testRecorded.long {
			if testDigest(answers(testLongText(samples, long.length, long.edge))) != long.digest {
				t.Errorf("the answers for the text of %d bytes, with edges at every %d, are not the recorded ones", long.length, long.edge)
			}
		}
	}
}

// testSwitchingOff checks that on amd64 the kernels obey the settings of the runtime.
func testSwitchingOff(t *testing.T) {
	level := func(settings string) int {
		t.Setenv("GODEBUG", settings)
		prefilter.CPU.Store(0)
		return int(prefilter.Level())
	}
	best := level("")
	for settings, most := range map[string]int{"cpu.all=off": 1, "x=1,cpu.avx=off": 1, "cpu.avx2=off": 1, "cpu.avx512f=off": 2, "cpu.all=off,cpu.all=on": 3} {
		if got := level(settings); runtime.GOARCH == "amd64" && got != min(best, most) {
			t.Errorf("with GODEBUG=%s the level is %d, want %d", settings, got, min(best, most))
		}
	}
}

// testSubmatches asks for the groups of matches that the engine found.
func testSubmatches(t *testing.T) {
	for n := range slices.Chunk(testRecorded.submatches, 6) {
		text := testVariants(testRecorded.samples, int(n[0]))[n[1]]
		match := occurrence.Match{Pattern: int(n[2]), Start: int(n[3]), End: int(n[4])}
		if got := testSubmatch(t, text, match); uint32(testSum([]byte(got))) != n[5] {
			t.Fatalf("the groups of %v in %.200q are not the recorded ones: %.200s", match, text, got)
		}
	}
}

func testGroupNames(t *testing.T) {
	var m api.Matcher
	var indexes []string
	for i := range m.Len() {
		for _, name := range testRecorded.groupNames {
			indexes = append(indexes, fmt.Sprint(m.SubexpIndex(i, name)))
		}
	}
	if uint32(testDigest(indexes)) != testRecorded.groupIndexes {
		t.Errorf("the numbers of the groups %q are not the recorded ones", testRecorded.groupNames)
	}
}

// BenchmarkFirstMethod times the first method on texts that are made of the samples.
func BenchmarkFirstMethod(b *testing.B) {
	if Plan.Embedded {
		testDataFiles(b)
		b.ResetTimer()
	}
	var m api.Matcher
	b.ReportAllocs()
	if !Plan.Searches {
		for i := range b.N {
			Plan.FirstMethod(testRecorded.samples[i%len(testRecorded.samples)])
		}
	} else {
		text := testLongText(testRecorded.samples, 1<<18, 4096)
		b.SetBytes(int64(len(text)))
		b.ResetTimer()
		for range b.N {
			testSearch(m, text)
		}
	}
}

// testSearch runs the first method over the whole of text.
//
//dictgen:inline
func testSearch(m api.Matcher, text string) {
	switch {
	case Plan.HasAll:
		for range m.AllString(text) {
		}
	case Plan.HasScan:
		for range m.Scan(strings.NewReader(text)) {
		}
	case Plan.HasReplace:
		m.ReplaceString(text, func(occurrence.Match) string { return "" })
	case Plan.HasWhich:
		m.WhichString(text, new(selection.Set))
	case Plan.HasMask:
		m.MaskString(text, '*')
	default:
		testSearchBriefly(m, text)
	}
}

// testSearchBriefly is [testSearch] for a method that gives one result.
//
//dictgen:inline
func testSearchBriefly(m api.Matcher, text string) {
	if Plan.HasCount {
		m.CountString(text)
	} else {
		for at := 0; at < len(text); at += 128 { // in pieces, as it stops at a match
			Plan.FirstMethod(text[at : at+128])
		}
	}
}
