package matcher

// dictBlock has a bit for each start from at on, set if a pattern may start there.
type dictBlock struct {
	at     int
	starts uint64
}

// dictSift runs the filter on the starts from from to next, about a chunk of them, and stores the n blocks in which any pass.
func dictSift[T dictText](text T, from, chunk int, blocks []dictBlock) (n, next int) {
	if len(text)-from > dictShort {
		n, next = probe(text, from, from+min(chunk, len(text)-from-dictReach), blocks)
		if confirms {
			n = dictConfirm(text, blocks[:n])
		}
	} else {
		n, next = dictSiftShort(text[from:], blocks)
		for i := range blocks[:n] {
			blocks[i].at += from
		}
		next += from
	}
	if guarded && dictUnfilterable(text[from:min(next+dictReach, len(text))]) {
		return dictPassAll(from, next, blocks)
	}
	return n, next
}

// dictSiftShort runs the filter on a short text, in a copy that has room to read past its end.
func dictSiftShort[T dictText](text T, blocks []dictBlock) (n, next int) {
	limit := len(text) - (shortestPrefix - 1)
	if outgrowsMinSpan && limit <= 0 {
		return 0, len(text)
	}
	if byPermutes && dictLevel() == 3 {
		// This kernel needs no copy.
		if n, next = dictProbeWide(text, 0, limit, blocks); n > 0 {
			if dictTrim(&blocks[n-1], limit); n == 1 && blocks[0].starts == 0 {
				n = 0
			}
		}
		if confirms && n > 0 {
			var padded [dictShort + 16]byte
			copy(padded[:], text)
			n = dictConfirm(padded[:], blocks[:n])
		}
		return n, next
	}
	var padded [dictShort + dictReach]byte
	copy(padded[:], text)
	if n, next = probeShort(padded[:], limit, blocks); n > 0 {
		dictTrim(&blocks[n-1], limit)
		if confirms {
			n = dictConfirm(padded[:], blocks[:n])
		}
	}
	return n, next
}

// dictTrim drops the starts from limit on.
func dictTrim(block *dictBlock, limit int) {
	block.starts &= 1<<(limit-block.at) - 1
}

// probeShort leaves out the kernel that hashes, which takes too long to get going.
func probeShort(text []byte, limit int, blocks []dictBlock) (n, next int) {
	if byNibbles {
		return dictProbeFastest(text, 0, limit, blocks)
	}
	return dictProbe(text, 0, limit, blocks)
}

// dictPassAll is a filter that refuses nothing.
func dictPassAll(from, limit int, blocks []dictBlock) (n, next int) {
	for next = from; next < limit && n < len(blocks); next, n = next+64, n+1 {
		blocks[n] = dictBlock{next, 1<<64 - 1}
	}
	return n, next
}

// dictUnfilterable reports whether text may hold a letter that equals a
// pattern's but has more bytes. The filter knows only the short forms.
func dictUnfilterable[T dictText](text T) bool {
	return holdsGuard(text)
}

func probe[T dictText](text T, from, limit int, blocks []dictBlock) (n, next int) {
	if byLeaps {
		return dictLeapAndProbe(text, from, limit, blocks)
	}
	return firstStage(text, from, limit, blocks)
}

func firstStage[T dictText](text T, from, limit int, blocks []dictBlock) (n, next int) {
	if vector {
		return dictProbeFastest(text, from, limit, blocks)
	}
	return dictProbe(text, from, limit, blocks)
}
