package matcher

import "strings"

// testRandom is a source of numbers that gives the same ones in every version of Go.
type testRandom uint64

// below returns a number from 0 to n-1.
func (r *testRandom) below(n int) int {
	*r += 0x9e3779b97f4a7c15
	x := uint64(*r^*r>>32) * 0xd6e8feb86659fd93
	return int((x^x>>32)*0xd6e8feb86659fd93>>33) % n
}

// mostlySmall returns a number below 1<<bits. Most are below 10.
func (r *testRandom) mostlySmall(bits int) int { return r.below(1 << r.below(1+r.below(1+bits))) }

// testOddities has each width of UTF-8, each kind of invalid byte, and marks. The first are drawn most often.
var testOddities = []string{
	"\n", " ", "é", ".", "x", "0", "_", "!", "\x00", "\x7f", "\u0080", "я", "\u07ff", "\u0800", "字", "한", "\u0301", "\u0301\u0316",
	"\u200b", "\U0001f642", "\U000e01ef", "\U0010ffff", "\x80", "\xc1\xa1", "\xc3", "\xe2\x82", "\xf0\x9f\x99", "\xff",
}

func (r *testRandom) oddity() string {
	return testOddities[r.below([]int{3, len(testOddities), len(testOddities)}[r.below(3)])]
}

// stretched returns many copies of part, at times with something else among them.
func (r *testRandom) stretched(part string) string {
	run := strings.Repeat(part, 2+max(r.below(1<<r.below(8)), r.mostlySmall(12)/2)/len(part))
	if at := r.below(2 * len(run)); at < len(run) {
		return run[:at] + r.oddity() + run[at:]
	}
	return run
}

// testMixedText returns one of an endless series of texts. In each, some samples are damaged and then joined.
func testMixedText(samples []string, number int) string {
	r := testRandom(number)
	var text strings.Builder
	if r.below(4) == 0 { // A prefilter treats each offset in a block differently.
		text.WriteString(strings.Repeat(" ", r.below(40)))
	}
	for range 1 + r.below(2)*r.mostlySmall(7) {
		piece := samples[r.below(len(samples))]
		for range r.below(4) {
			piece = testDamaged(piece, &r)
		}
		shared := min(len(piece), 16) * r.below(2) // let it overlap the text, if it can
		for !strings.HasSuffix(text.String(), piece[:shared]) {
			shared--
		}
		text.WriteString(piece[shared:] + " "[min(r.below(3), 1):])
	}
	if r.below(4) == 0 {
		return text.String()[:text.Len()-r.below(1+min(text.Len(), 16))]
	}
	return text.String()
}

// testDamaged returns text with one change.
func testDamaged(text string, r *testRandom) string {
	at := r.below(len(text) + 1)
	if at == len(text) {
		return text + r.oddity()
	}
	head, here, tail := text[:at], text[at:at+1], text[at+1:]
	switch r.below(16) {
	case 0:
		return head
	case 1:
		return tail
	case 2:
		return head + tail
	case 3:
		return head + r.oddity() + tail
	case 4:
		return head + r.oddity() + here + tail
	case 5, 6:
		return head + r.stretched(r.oddity()) + here + tail
	case 7:
		return head + r.stretched(here) + tail
	case 8:
		return r.stretched(head+here) + tail
	case 9, 10: // Many starts that each read far, and then fail.
		return tail + strings.Repeat(text[:min(at+1, 64)]+[]string{".", r.oddity()}[r.below(2)], 12) + text[:r.below(2)*len(text)]
	case 11:
		return head + tail[:min(len(tail), 1)] + here + tail[min(len(tail), 1):]
	case 12: // These two letters fold to ASCII.
		return head + strings.Replace(strings.Replace(here+tail, "k", "\u212a", 1), "s", "\u017f", 1)
	case 13:
		return head + string([]byte{here[0] + byte(r.below(5)-2)}) + tail
	case 14:
		return head + string([]byte{here[0] ^ 0x20}) + tail
	}
	return head + string([]byte{byte(r.below(256))}) + tail
}

// testMixedDigest sums up the answers for the first count of the mixed texts, each cut to a length.
func testMixedDigest(samples []string, count, length int, answers func(text string) []string) uint64 {
	digests := make([]uint64, count)
	for i := range digests {
		text := testMixedText(samples, i)
		digests[i] = testDigest(answers(text[:min(len(text), length)]))
	}
	return testSum(digests)
}
