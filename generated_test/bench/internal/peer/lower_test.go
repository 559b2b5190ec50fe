package peer

import (
	"bytes"
	"testing"
)

func TestLowerASCII(t *testing.T) {
	var l asciiLowerer
	for b := range 256 {
		want := byte(b)
		if 'A' <= b && b <= 'Z' {
			want += 'a' - 'A'
		}
		if got := l.lower(bytes.Repeat([]byte{byte(b)}, 11)); !bytes.Equal(got, bytes.Repeat([]byte{want}, 11)) {
			t.Errorf("byte %#x lowers to %q", b, got)
		}
	}
}
