package probe

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"
	"testing/iotest"

	"github.com/dictgen/dictgen/automaton"
)

var errBroken = errors.New("broken")

// A faultyWriter takes nothing, and returns err even if that is nil.
type faultyWriter struct{ err error }

func (w faultyWriter) Write([]byte) (int, error) { return 0, w.err }

// A closeWatcher notes whether it was closed.
type closeWatcher struct {
	bytes.Buffer
	closed bool
}

func (w *closeWatcher) Close() error {
	w.closed = true
	return nil
}

func (t trial) checkStreamErrors() {
	text := "~ " + t.Patterns[0]
	if t.scan != nil {
		t.checkReadErrors(text)
	}
	if t.replaceWriter != nil {
		t.checkWriteErrors(text)
	}
}

func (t trial) checkReadErrors(text string) {
	slow := append(make([][]byte, 99), []byte(text[:1]))
	slow = append(append(slow, make([][]byte, 99)...), []byte(text[1:]))
	for _, c := range []struct {
		name string
		r    io.Reader
		want error
	}{
		{"an error after the data", io.MultiReader(strings.NewReader(text), iotest.ErrReader(errBroken)), errBroken},
		{"an error with the data", &pieceReader{pieces: [][]byte{[]byte(text)}, err: errBroken}, errBroken},
		{"the end after the data", strings.NewReader(text), nil},
		{"99 empty reads, twice", &pieceReader{pieces: slow, err: io.EOF}, nil},
		{"empty reads for ever", &pieceReader{pieces: [][]byte{[]byte(text)}}, io.ErrNoProgress},
	} {
		got, err := t.collect(c.r)
		if !errors.Is(err, c.want) {
			t.Fatalf("Scan with %s: got error %v, want %v", c.name, err, c.want)
		}
		t.check("Scan with "+c.name, text, got, t.want("All", text))
	}
	// The loop panics if Scan yields again.
	for range t.scan(&pieceReader{pieces: [][]byte{[]byte(text + text)}, err: errBroken}) {
		break
	}
}

// checkEndlessMatch holds a match open for a little under 1 MiB, which must work, and for twice that, which must fail and leak nothing.
func (t trial) checkEndlessMatch() {
	const before, limit = "~ ", 1 << 20
	open := func(length int) string {
		return before + t.EndlessMatch + strings.Repeat(t.EndlessMatch[len(t.EndlessMatch)-1:], length)
	}
	text := open(limit - 4096)
	got, err := t.collect(strings.NewReader(text))
	if err != nil {
		t.Errorf("Scan of %d bytes: %v", len(text), err)
	}
	t.check("Scan", text, got, t.want("All", text))

	namesLimit := func(err error) bool { return err != nil && strings.Contains(err.Error(), "1 MiB") }
	text = open(2 * limit)
	if got, err := t.collect(strings.NewReader(text)); !namesLimit(err) {
		t.Errorf("Scan of an endless match gives %v and the error %v", got.Matches, err)
	}
	for _, size := range []int{4096, len(text)} {
		var out bytes.Buffer
		var errs []error
		w := t.replaceWriter(&out, func(automaton.Match) string { return "" })
		for piece := range slices.Chunk([]byte(text), size) {
			_, err := w.Write(piece)
			errs = append(errs, err)
		}
		if err := cmp.Or(append(errs, w.Close())...); !namesLimit(err) || !strings.HasPrefix(before, out.String()) {
			t.Errorf("in pieces of %d bytes, ReplaceWriter passes on %.40q of an endless match, with the error %v", size, &out, err)
		}
	}
}

func (t trial) checkWriteErrors(text string) {
	for want, faulty := range map[error]faultyWriter{errBroken: {errBroken}, io.ErrShortWrite: {}} {
		w := t.replaceWriter(faulty, func(automaton.Match) string { return "never empty" })
		_, written := io.WriteString(w, text)
		if closed := w.Close(); written != nil && !errors.Is(written, want) || !errors.Is(closed, want) {
			t.Errorf("Write gave %v and Close %v, want %v", written, closed, want)
		}
	}

	var out closeWatcher
	w := t.replaceWriter(&out, t.replacement)
	_, err := io.WriteString(w, text)
	if err = errors.Join(err, w.Close(), w.Close()); err != nil || out.closed {
		t.Errorf("closing twice gave %v; the writer below was closed: %t", err, out.closed)
	}
	if _, err := io.WriteString(w, text); err == nil {
		t.Error("Write after Close gave no error")
	}
	t.check("ReplaceWriter, closed twice,", text, result{Text: out.String()}, t.want("Replace", text))
}
