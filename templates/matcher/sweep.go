package matcher

// dictSweep yields all occurrences in text, in order of their ends. Where they are everywhere,
// a walk from one start at a time is bound by branches that cannot be foreseen. So this takes
// the walks of a whole stretch one step further at a time, and has no such branch.
//
// A walk is one word: from its lowest bit, its end and its start in a byte each, its rank, and its state.
func dictSweep[T dictText](text T, yield func(DictMatch) bool) {
	var walks [256]uint64
	var hits, sorted [256 * mostSuffixes]uint64
	for base, done := 0, 0; done < len(text); {
		w := text[base : base+min(255, len(text)-base)]
		var classes [256]uint8
		for i := range len(w) {
			classes[uint8(i)], walks[uint8(i)] = uint8(byteClasses[int(w[i])]), 1<<walkStateShift|uint64(i)*0x101
		}
		found, resume := 0, len(w) // the next stretch starts with the earliest walk that this one cuts short
		for live := walks[:len(w)]; len(live) > 0; {
			var n int
			n, found = dictAdvance(live, &classes, hits[:], found)
			if n > 0 && int(uint8(live[n-1])) == len(w) {
				n--
				resume = int(uint8(live[n] >> 8))
			}
			live = live[:n]
		}

		// Sort by counting. Of those with one end, the longest was found last.
		var places [256]uint16
		for _, hit := range hits[:found] {
			places[uint8(hit)]++
		}
		sum := uint16(0)
		for end, count := range &places {
			sum += count
			places[end] = sum
		}
		repeated := places[done-base] // those that the stretch before has yielded
		for _, hit := range hits[:found] {
			places[uint8(hit)]--
			sorted[places[uint8(hit)]] = hit
		}
		for _, hit := range sorted[repeated:found] {
			rank := int(hit >> 16 & rankMask)
			m := DictMatch{Pattern: patternOf(rank), Start: base + int(uint8(hit>>8)), End: base + int(uint8(hit))}
			if stands(text, m) && !yield(m) {
				return
			}
		}
		base, done = base+resume, base+len(w)
	}
}

// dictAdvance takes each walk over a letter. It keeps the n that go on, and adds those that end a pattern to the hits found.
func dictAdvance(walks []uint64, classes *[256]uint8, hits []uint64, found int) (int, int) {
	var verdicts [256]uint8
	for i, walk := range walks {
		class := classes[uint8(walk)]
		state := int(walk>>walkStateShift) + int(class)
		cell := cells[state]
		walks[i], verdicts[uint8(i)] = walk&(1<<walkStateShift-1)+cell>>rankShift<<16+1, uint8(cell)^class
	}
	n := 0
	for i, walk := range walks {
		verdict := uint64(verdicts[uint8(i)])
		walks[n], hits[found] = walk, walk
		n += dictOneIf(verdict&classMask == 0)
		found += dictOneIf(verdict&(classMask|acceptBit) == acceptBit)
	}
	return n, found
}
