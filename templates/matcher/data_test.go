package matcher

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
)

// testDataFiles stops a test before a damaged file can make it panic.
func testDataFiles(t testing.TB) {
	if !testRecorded.intact {
		t.Fatalf("%s is damaged, or was not generated with this test; run go generate", Plan.DataFile)
	}
	if Plan.HasTables {
		testTables(t)
	}
}

// testRead reads a heading, sections that each end in an empty line, and the sum of it all.
func testRead(data string) (r testRecording) {
	end := max(0, len(data)-16)
	body, ok := strings.CutPrefix(data[:end], Plan.DataHeading)
	if !ok || data[end:] != fmt.Sprintf("%016x", testSum([]byte(data[:end]))) {
		return r
	}
	section := func() (lines string) {
		lines, body, _ = strings.Cut(body, "\n\n")
		return lines
	}
	r.lists = testUnquote(section())
	r.tables = testNumbers[uint64](section())
	r.samples = testUnquote(section())
	r.answers = testNumbers[uint32](section())
	r.groups = testNumbers[uint32](section())
	r.patterns = testUnquote(section())
	r.allowed = testUnquote(section())
	if Plan.Regexps {
		r.examples = testDecipher(testUnquote(section()))
		r.samples, r.patterns, r.allowed = testDecipher(r.samples), testDecipher(r.patterns), testDecipher(r.allowed)
	}
	if Plan.HasSubmatch {
		r.submatches, r.groupNames = testNumbers[uint32](section()), testDecipher(testUnquote(section()))
		r.groupIndexes = testNumbers[uint32](section())[0]
	}
	if Plan.HasEdited {
		r.added, r.removed, r.editTexts = testUnquote(section()), testUnquote(section()), testUnquote(section())
		r.refused = testUnquote(section())
		if Plan.Regexps {
			r.added, r.removed, r.editTexts = testDecipher(r.added), testDecipher(r.removed), testDecipher(r.editTexts)
		}
		sizes := testNumbers[uint32](section())
		r.editLength, r.editMixed = int(sizes[0]), int(sizes[1])
		for range testChoices(0, 1) {
			var e testEditedRecording
			e.entries, e.answers = testNumbers[uint32](section()), testNumbers[uint32](section())
			if Plan.HasSubmatch {
				e.submatches = testNumbers[uint32](section())
			}
			r.edited = append(r.edited, e)
		}
	}
	_, err := fmt.Sscan(section(), &r.entries, &r.rough, &r.mixed)
	if Plan.Searches {
		for n := testNumbers[uint64](section()); len(n) >= 3; n = n[3:] {
			r.long = append(r.long, testLong{int(n[0]), int(n[1]), n[2]})
		}
	}
	r.intact = err == nil
	return r
}

func testNumbers[T uint32 | uint64](words string) (numbers []T) {
	for _, word := range strings.Fields(words) {
		n, _ := strconv.ParseUint(word, 10, 64) // the sum of the file has been checked
		numbers = append(numbers, T(n))
	}
	return numbers
}

// testUnquote reads a quoted string from each line that has one. A long list
// compiles much faster in this form than as a slice.
func testUnquote(lines string) (list []string) {
	for _, line := range strings.Split(lines, "\n") {
		if s, err := strconv.Unquote(line); err == nil {
			list = append(list, s)
		}
	}
	return list
}

// testRecorded has what the generic engine answered.
var testRecorded = Plan.Recorded
