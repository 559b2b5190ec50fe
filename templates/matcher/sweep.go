package matcher

// dictSweep yields all occurrences in text, in order of their ends. Where they are everywhere,
// a walk from one start at a time is bound by branches that cannot be foreseen. So this takes
// the walks of a whole stretch one step further at a time, and has no such branch.
func dictSweep[T dictText](text T, yield func(DictMatch) bool) {
	const stretch = sweepBytes - dictMaxSpan
	type walk struct{ start, state, rank uint32 }
	type hit struct {
		rank       uint32
		start, end uint8
	}
	var walks [sweepBytes]walk
	var hits [sweepBytes*mostSuffixes + 1]hit
	var order [len(hits)]uint16
	for done := 0; done < len(text); done += stretch {
		base := max(0, done-dictMaxSpan)
		w := text[base:min(done+stretch, len(text))]
		live, found := walks[:len(w)], 0
		for i := range live {
			live[i] = walk{start: uint32(i), state: 1}
		}
		for depth := 0; len(live) > 0; depth++ {
			if int(live[len(live)-1].start)+depth == len(w) {
				live = live[:len(live)-1]
			}
			n := 0
			for _, v := range live {
				at := int(v.start) + depth
				class := byteClasses[int(w[at])]
				state := int(v.state) + class
				cell := cells[state]
				v.state, v.rank = uint32(cell>>stateShift), v.rank+uint32(cell>>rankShift&rankMask)
				live[n], hits[found] = v, hit{v.rank, uint8(v.start), uint8(at)}
				n += dictOneIf(int(cell&classMask) == class) & dictOneIf(v.state != 0)
				found += dictOneIf(int(cell&(classMask|acceptBit)) == class|acceptBit)
			}
			live = live[:n]
		}

		// Sort by counting. Of those with one end, the longest was found last.
		var places [256]uint16
		for _, h := range hits[:found] {
			places[h.end]++
		}
		for i := 1; i < len(w); i++ {
			places[i] += places[i-1]
		}
		for i, h := range hits[:found] {
			places[h.end]--
			order[places[h.end]] = uint16(i)
		}
		for _, i := range order[places[done-base]:found] {
			h := hits[i]
			m := DictMatch{Pattern: patternOf(int(h.rank)), Start: base + int(h.start), End: base + int(h.end) + 1}
			if stands(text, m) && !yield(m) {
				return
			}
		}
	}
}
