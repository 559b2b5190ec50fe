package matcher

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/templates/internal/api"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// testScan returns the matches in data, read size bytes at a time.
func testScan(t *testing.T, data []byte, size int) string {
	return testScanned(t, api.Matcher{}.Scan(testPieces(data, size)))
}

func testPieces(data []byte, size int) io.Reader {
	var readers []io.Reader
	for piece := range slices.Chunk(data, size) {
		readers = append(readers, bytes.NewReader(piece))
	}
	return io.MultiReader(readers...)
}

func testScanned(t *testing.T, scan iter.Seq2[occurrence.Match, error]) string {
	matches, err := testUntilError(t, scan)
	if err != nil {
		t.Fatal(err)
	}
	return fmt.Sprint(matches)
}

func testUntilError(t *testing.T, scan iter.Seq2[occurrence.Match, error]) (matches []occurrence.Match, failure error) {
	for match, err := range scan {
		if failure != nil {
			t.Fatalf("Scan goes on after the error %v", failure)
		}
		if failure = err; err == nil {
			matches = append(matches, match)
		}
	}
	return matches, failure
}

// testWrite returns data with its matches replaced, written size bytes at a time.
func testWrite(t *testing.T, data []byte, size int) string {
	var out strings.Builder
	testFeed(t, api.Matcher{}.ReplaceWriter(&out, testShow), data, size)
	return out.String()
}

func testFeed(t *testing.T, w io.WriteCloser, data []byte, size int) {
	for piece := range slices.Chunk(data, size) {
		if n, err := w.Write(piece); n != len(piece) || err != nil {
			t.Fatalf("Write of %d bytes = %d, %v", len(piece), n, err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
}

// testIdle is a reader and a writer that moves no bytes.
type testIdle struct{ err error }

func (idle testIdle) Read([]byte) (int, error)  { return 0, idle.err }
func (idle testIdle) Write([]byte) (int, error) { return 0, idle.err }

// testStreams gives the streams readers and writers that fail, and stops them early.
func testStreams(t *testing.T) {
	var m api.Matcher
	data := []byte(testLongText(testRecorded.samples, 400, 16))
	failure := errors.New("the reader has failed")
	for want, last := range map[error]io.Reader{failure: testIdle{failure}, io.ErrNoProgress: testIdle{}} {
		matches, err := testUntilError(t, m.Scan(io.MultiReader(testPieces(data, 1), last)))
		if err != want || fmt.Sprint(matches) != testScan(t, data, len(data)) {
			t.Errorf("Scan gives %v and the error %v; want the matches in what was read, and %v", matches, err, want)
		}
		for _, size := range []int{1, len(data)} {
			testStops(t, len(matches), func(yield func(occurrence.Match) bool) {
				onward := func(match occurrence.Match, _ error) bool { return yield(match) }
				m.Scan(testPieces(data, size))(onward)
			})
		}
	}
	if Plan.HasReplaceWriter {
		w := m.ReplaceWriter(io.Discard, testShow)
		testFeed(t, w, data, len(data))
		if n, err := w.Write(data); n != 0 || err == nil || w.Close() != nil {
			t.Errorf("after Close, Write = %d, %v; want an error, and none from a second Close", n, err)
		}
		w = m.ReplaceWriter(testIdle{}, testShow)
		if _, err := w.Write(data); err != nil && err != io.ErrShortWrite || w.Close() != io.ErrShortWrite {
			t.Errorf("a writer that takes nothing gives the error %v, and then %v from Close", err, w.Close())
		}
	}
}
