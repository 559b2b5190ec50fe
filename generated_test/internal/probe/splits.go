package probe

import (
	"bytes"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
)

// splits yields ways to cut text into pieces: all of them for a few bytes,
// every single cut for a few dozen, and pieces of several sizes.
func splits(text []byte) iter.Seq[[][]byte] {
	return func(yield func([][]byte) bool) {
		if len(text) <= 6 {
			for cuts := range 1 << max(0, len(text)-1) {
				var pieces [][]byte
				start := 0
				for i := range text {
					if cuts>>i&1 != 0 || i == len(text)-1 {
						pieces, start = append(pieces, text[start:i+1]), i+1
					}
				}
				if !yield(pieces) {
					return
				}
			}
			return
		}
		for cut := 1; cut < len(text) && len(text) <= 48; cut++ {
			if !yield([][]byte{text[:cut], nil, text[cut:]}) {
				return
			}
		}
		for _, size := range []int{1 + len(text)/2000, 3 + len(text)/20, len(text)} {
			if !yield(slices.Collect(slices.Chunk(text, size))) {
				return
			}
		}
	}
}

// A pieceReader gives at most one piece for each read, and its error with the last bytes.
type pieceReader struct {
	pieces [][]byte
	read   int // of pieces[0]
	err    error
}

func (r *pieceReader) Read(p []byte) (n int, err error) {
	if len(r.pieces) > 0 {
		n = copy(p, r.pieces[0][r.read:])
		if r.read += n; r.read == len(r.pieces[0]) {
			r.pieces, r.read = r.pieces[1:], 0
		}
	}
	if len(r.pieces) == 0 {
		err = r.err
	}
	return n, err
}

func (t trial) checkSplits(text string) {
	if t.scan == nil {
		return
	}
	for pieces := range splits([]byte(text)) {
		how := " of nothing"
		if len(pieces) > 0 {
			how = fmt.Sprintf(" in %d pieces, the first of %d bytes,", len(pieces), len(pieces[0]))
		}
		got, err := t.collect(&pieceReader{pieces: pieces, err: io.EOF})
		if err != nil {
			t.Fatalf("Scan%s of %.200q: %v", how, text, err)
		}
		t.check("Scan"+how, text, got, t.want("All", text))
		if t.replaceWriter != nil {
			t.check("ReplaceWriter"+how, text, t.write(pieces), t.want("Replace", text))
		}
	}
	switch {
	case t.replaceWriter == nil || len(text) > 300:
	case t.Rules.Disguise() != "", t.edited && !t.Rules.Regexp: // a removed pattern may still hold text back
		t.checkLettingGo(text)
	case t.engine.Machine() != nil:
		t.checkHoldingBack(text)
	}
}

func (t trial) collect(r io.Reader) (got result, failure error) {
	for m, err := range t.scan(r) {
		if failure != nil {
			t.Fatalf("Scan goes on after the error %v", failure)
		}
		if failure = err; err == nil {
			got.Matches = append(got.Matches, m)
		}
	}
	return got, failure
}

func (t trial) write(pieces [][]byte) result {
	var out bytes.Buffer
	w := t.replaceWriter(&out, t.replacement)
	var lent []byte
	for _, piece := range pieces {
		lent = append(lent[:0], piece...)
		if n, err := w.Write(lent); n != len(piece) || err != nil {
			t.Fatalf("Write of %d bytes = %d, %v", len(piece), n, err)
		}
		clear(lent) // a writer may not keep it
	}
	if err := w.Close(); err != nil {
		t.Fatalf("Close: %v", err)
	}
	return result{Text: out.String()}
}

func (t trial) checkHoldingBack(text string) {
	var got, want bytes.Buffer
	both := io.MultiWriter(t.replaceWriter(&got, t.replacement), t.engine.ReplaceWriter(&want, t.replacement))
	for i := range len(text) {
		if _, err := both.Write([]byte{text[i]}); err != nil || got.Len() < want.Len() {
			t.Fatalf("after %q, ReplaceWriter has passed on %q and the engine %q; error %v", text[:i+1], &got, &want, err)
		}
	}
}

// barrier ends every open match under disguises: no -ignore drops it, and no job lists it.
var barrier = strings.Repeat("\x02", 1024)

// checkLettingGo is for disguises, where a writer may hold an open match and an
// unfinished cluster of any length. It must pass them on once they have ended.
func (t trial) checkLettingGo(text string) {
	var got bytes.Buffer
	_, err := io.WriteString(t.replaceWriter(&got, t.replacement), text+barrier)
	if want := strings.TrimSuffix(t.want("Replace", text+barrier).Text, barrier); err != nil || !strings.HasPrefix(got.String(), want) {
		t.Fatalf("well after %q, ReplaceWriter has passed on %.400q, want %q; error %v", text, &got, want, err)
	}
}
