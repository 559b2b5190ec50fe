package probe

import (
	"fmt"
	"slices"
	"sync"
	"testing"
)

// checkCalls tries each method on data, which holds text.
func (t trial) checkCalls(text string, data []byte) {
	for _, c := range t.calls {
		t.check(c.method+c.form, text, c.run(t.Job, data), t.want(c.method, text))
	}
	if string(data) != text {
		t.Fatalf("a method changed its input %.200q", text)
	}
}

func (t trial) check(call, text string, got, want result) {
	if !got.equal(want) {
		t.Fatalf("%s of %d bytes, %.300q:\n%s", call, len(text), text, difference(text, got, want))
	}
}

func (r result) equal(other result) bool {
	return r.OK == other.OK && r.Text == other.Text && slices.Equal(r.Numbers, other.Numbers) && slices.Equal(r.Matches, other.Matches)
}

// difference leaves out the beginning that two results share.
func difference(text string, got, want result) string {
	if !slices.Equal(got.Matches, want.Matches) {
		same := sharedLength(got.Matches, want.Matches)
		a, b := got.Matches[same:], want.Matches[same:]
		at := min(max(0, slices.Concat(b, a)[0].Start-20), len(text))
		return fmt.Sprintf("after %d right matches got %v, want %v; the text from %d is %.80q",
			same, a[:min(4, len(a))], b[:min(4, len(b))], at, text[at:])
	}
	if got.Text != want.Text {
		at := max(0, sharedLength([]byte(got.Text), []byte(want.Text))-20)
		return fmt.Sprintf("from byte %d got %.100q, want %.100q", at, got.Text[at:], want.Text[at:])
	}
	return fmt.Sprintf("got %.200s %t, want %.200s %t", fmt.Sprint(got.Numbers), got.OK, fmt.Sprint(want.Numbers), want.OK)
}

func sharedLength[T comparable](a, b []T) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}

func (t trial) checkAllocations() {
	var data [][]byte
	for _, text := range t.Texts {
		data = append(data, []byte(text))
	}
	search := func() {
		for i, text := range t.Texts {
			t.Search(data[i], text)
		}
	}
	// The runtime allocates now and then, so one run does not convict.
	if testing.AllocsPerRun(1, search) > 0 && testing.AllocsPerRun(10, search) > 0 {
		t.Error("a search allocates")
	}
}

func (t trial) checkConcurrentUse() {
	text := ""
	for _, other := range t.Texts {
		if len(text) < len(other) && len(other) < 10000 {
			text = other
		}
	}
	if t.CPU != nil {
		t.CPU.Store(0) // so that the goroutines race to check the CPU
	}
	var group sync.WaitGroup
	for _, c := range t.calls {
		want := t.want(c.method, text)
		for range 2 {
			group.Go(func() {
				if got := c.run(t.Job, []byte(text)); !got.equal(want) {
					t.Errorf("%s%s beside other calls: %s", c.method, c.form, difference(text, got, want))
				}
			})
		}
	}
	group.Wait()
}
