package probe

import "strings"

// reach passes four of the widest vectors.
const reach = 260

// checkAlignments tries pieces of the job's last text, of every length up to
// reach, at every address and against the guards; and then one pattern at
// every offset, since a kernel sees where a match lies in its block.
func (t trial) checkAlignments() {
	source := t.Texts[len(t.Texts)-1]
	all := t.calls[0]
	buffer := make([]byte, 2*reach)
	for length := range reach + 1 {
		text := source[length : 2*length]
		want := t.want(all.method, text)
		for offset := range reach + 1 {
			data := buffer[offset : offset+length]
			copy(data, text)
			t.check(all.method, text, all.run(t.Job, data), want)
		}
		t.checkBetweenGuards(text)
	}
	for padding := range reach + 1 {
		pattern, pad := t.Patterns[padding%len(t.Patterns)], strings.Repeat(".", padding)
		// Long texts too, in case short ones never reach the kernel.
		for _, rest := range []string{"", strings.Repeat(".", 1024)} {
			t.checkBetweenGuards(rest + pad + pattern)
			t.checkBetweenGuards(pattern + pad + rest)
			t.checkBetweenGuards(pad + pattern + rest + pattern[:len(pattern)-1])
		}
	}
}

// checkBetweenGuards puts text straight after an unreadable page, and straight before one.
func (t trial) checkBetweenGuards(text string) {
	memory, release, err := guarded(len(text))
	if err != nil {
		t.Fatal(err)
	}
	defer release()
	for _, data := range [][]byte{memory[:len(text)], memory[len(memory)-len(text):]} {
		copy(data, text)
		t.checkCalls(text, data)
	}
}
