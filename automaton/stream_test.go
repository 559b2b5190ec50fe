package automaton_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	. "github.com/dictgen/dictgen/automaton"
)

func TestStreamsEqualWholeText(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		n, makeText := randomRules(rng)
		m, text := mustNew(t, n.Options, n.patterns...), []byte(makeText(100))
		checkStreams(t, n, m, text, 1, 2, 3+rng.IntN(60))
	}
}

// checkStreams compares the streams with the methods for a whole text, which they are given in pieces of each size.
func checkStreams(t *testing.T, n naive, m *Matcher, text []byte, sizes ...int) {
	t.Helper()
	with := func(m Match) string { return fmt.Sprint(m) }
	for _, size := range sizes {
		var readers []io.Reader
		for chunk := range slices.Chunk(text, size) {
			readers = append(readers, bytes.NewReader(chunk))
		}
		var got []Match
		for match, err := range m.Scan(io.MultiReader(readers...)) {
			if got = append(got, match); err != nil {
				t.Fatal(err)
			}
		}
		if want := slices.Collect(m.All(text)); !slices.Equal(got, want) {
			t.Fatalf("Scan of %q by %d for %q with %+v: got %v, want %v", text, size, n.patterns, n.Options, got, want)
		}
		if n.Match == Overlapping {
			continue
		}
		var out bytes.Buffer
		w := m.ReplaceWriter(&out, with)
		for chunk := range slices.Chunk(text, size) {
			w.Write(chunk)
		}
		if err, want := w.Close(), m.Replace(text, with); err != nil || !bytes.Equal(out.Bytes(), want) {
			t.Fatalf("ReplaceWriter of %q by %d for %q with %+v: got %q, %v, want %q", text, size, n.patterns, n.Options, &out, err, want)
		}
	}
}

func TestStreamKeepsTheBaseOfMarks(t *testing.T) {
	n := naive{Options{Words: true, BreakChars: "_", JoinChars: "'"}, []string{"t"}}
	marks := strings.Repeat("\u0301", 40)
	m, text := mustNew(t, n.Options, n.patterns...), []byte("é"+marks+"t é"+marks+"'t é'"+marks+"t")
	if got := m.Count(text); got != 1 {
		t.Errorf("got %d matches, want the last t", got)
	}
	checkStreams(t, n, m, text, 1, 7)
}

func TestReplaceWriterHoldsBackLittle(t *testing.T) {
	m := mustNew(t, Options{}, "ab", "bcd", "secret")
	for text, want := range map[string]string{"plain\n": "plain\n", "a secr": "a ", "a secret": "a #", "abc": "#c"} {
		var out bytes.Buffer
		io.WriteString(m.ReplaceWriter(&out, func(Match) string { return "#" }), text)
		if out.String() != want {
			t.Errorf("after %q, %q has come through, want %q", text, &out, want)
		}
	}
}

type stuck struct{}

func (stuck) Read([]byte) (int, error)  { return 0, nil }
func (stuck) Write([]byte) (int, error) { return 0, nil }

func TestStreamErrors(t *testing.T) {
	m, broken := mustNew(t, Options{}, "ab", "abc"), errors.New("broken")
	for want, tail := range map[error]io.Reader{broken: iotest.ErrReader(broken), io.ErrNoProgress: stuck{}} {
		var got []string
		for match, err := range m.Scan(io.MultiReader(strings.NewReader("xab"), tail)) {
			got = append(got, fmt.Sprint(match.End, err))
		}
		if !slices.Equal(got, []string{"3 <nil>", fmt.Sprint(0, want)}) {
			t.Errorf("got %q, want the match and then %v", got, want)
		}
	}
	w := m.ReplaceWriter(stuck{}, func(Match) string { return "" })
	if _, err := io.WriteString(w, "text"); err != io.ErrShortWrite || w.Close() != io.ErrShortWrite {
		t.Errorf("got %v, want a short write from Write and from Close", err)
	}
}
