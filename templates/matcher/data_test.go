package matcher

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
)

// dictTestDataFiles stops a test before a damaged file can make it panic.
func dictTestDataFiles(t testing.TB) {
	if !dictTestIntact {
		t.Fatalf("%s is damaged, or was not generated with this test; run go generate", dataFile)
	}
	if hasTables {
		dictTestTables(t)
	}
}

// dictTestRead reads a heading, sections that each end in an empty line, and the sum of it all.
func dictTestRead(data string) (r dictTestRecording, intact bool) {
	end := max(0, len(data)-16)
	body, ok := strings.CutPrefix(data[:end], dataHeading)
	if !ok || data[end:] != fmt.Sprintf("%016x", dictTestSum([]byte(data[:end]))) {
		return r, false
	}
	section := func() (lines string) {
		lines, body, _ = strings.Cut(body, "\n\n")
		return lines
	}
	r.lists = dictTestUnquote(section())
	r.tables = dictTestNumbers[uint64](section())
	r.samples = dictTestUnquote(section())
	r.answers = dictTestNumbers[uint32](section())
	r.groups = dictTestNumbers[uint32](section())
	r.patterns = dictTestUnquote(section())
	r.allowed = dictTestUnquote(section())
	if regexps {
		r.examples = dictTestDecipher(dictTestUnquote(section()))
		r.samples, r.patterns, r.allowed = dictTestDecipher(r.samples), dictTestDecipher(r.patterns), dictTestDecipher(r.allowed)
	}
	if hasEdit {
		r.added, r.removed = dictTestUnquote(section()), dictTestUnquote(section())
		r.editTexts, r.editAnswers = dictTestUnquote(section()), dictTestNumbers[uint32](section())
	}
	_, err := fmt.Sscan(section(), &r.entries, &r.rough)
	if searches {
		for n := dictTestNumbers[uint64](section()); len(n) >= 3; n = n[3:] {
			r.long = append(r.long, dictTestLong{int(n[0]), int(n[1]), n[2]})
		}
	}
	return r, err == nil
}

func dictTestNumbers[T uint32 | uint64](words string) (numbers []T) {
	for _, word := range strings.Fields(words) {
		n, _ := strconv.ParseUint(word, 10, 64) // the sum vouches for it
		numbers = append(numbers, T(n))
	}
	return numbers
}

// dictTestUnquote reads a quoted string from each line that has one. A long list
// compiles much faster in this form than as a slice.
func dictTestUnquote(lines string) (list []string) {
	for _, line := range strings.Split(lines, "\n") {
		if s, err := strconv.Unquote(line); err == nil {
			list = append(list, s)
		}
	}
	return list
}
