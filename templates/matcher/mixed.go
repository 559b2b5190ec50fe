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

// testMixedText returns one of an endless series of texts. In each, some samples are damaged and then joined.
func testMixedText(samples []string, number int) string {
	r := testRandom(number)
	var text strings.Builder
	for range 1 + r.mostlySmall(7) {
		piece := samples[r.below(len(samples))]
		for range r.below(4) {
			piece = testDamaged(piece, &r)
		}
		shared := min(len(piece), 16) * r.below(2) // let it overlap the text, if it can
		for !strings.HasSuffix(text.String(), piece[:shared]) {
			shared--
		}
		text.WriteString(piece[shared:] + " "[r.below(2):])
	}
	return text.String()
}

// testDamaged returns text with one change.
func testDamaged(text string, r *testRandom) string {
	// These have each width in UTF-8, each kind of invalid byte, marks, and letters that fold to ASCII.
	oddities := strings.Split(" |\n|.|_|!|0|x|\x00|\x7f|\u0080|é|я|\u07ff|\u0800|字|한|\u212a|\u017f|\u0301|\u0316\u0301|\u200b|"+
		"\U0001f642|\U000e01ef|\U0010ffff|\x80|\xc1\xa1|\xe2\x82|\xf0\x9f\x99|\xff", "|")
	odd, at := oddities[r.below(len(oddities))], r.below(len(text)+1)
	if at == len(text) {
		return text + odd
	}
	head, here, tail := text[:at], text[at:at+1], text[at+1:]
	stretched := func(part string) string { return strings.Repeat(part, 2+r.mostlySmall(12)/len(part)) }
	switch r.below(14) {
	case 0:
		return head
	case 1:
		return tail
	case 2:
		return head + tail
	case 3:
		return head + odd + tail
	case 4:
		return head + odd + here + tail
	case 5:
		return head + stretched(odd) + here + tail
	case 6:
		return head + stretched(here) + tail
	case 7:
		return stretched(head+here) + tail
	case 8:
		return head + tail[:min(len(tail), 1)] + here + tail[min(len(tail), 1):]
	case 9:
		return head + string([]byte{here[0] + byte(r.below(5)-2)}) + tail
	case 10, 11: // Many starts that each read far, and then fail.
		return tail + strings.Repeat(text[:min(at+1, 64)]+[]string{".", odd}[r.below(2)], 12)
	case 12:
		return head + string([]byte{here[0] ^ 0x20}) + tail
	}
	return head + string([]byte{byte(r.below(256))}) + tail
}

// testMixedDigest sums up the answers for the first count of the mixed texts.
func testMixedDigest(samples []string, count int, answers func(text string) []string) uint64 {
	digests := make([]uint64, count)
	for i := range digests {
		digests[i] = testDigest(answers(testMixedText(samples, i)))
	}
	return testSum(digests)
}
