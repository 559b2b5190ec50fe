package probe

import (
	"bytes"
	"errors"
	"io"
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
