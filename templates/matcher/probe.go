package matcher

// dictProbe is the filter's first stage. It judges the starts from from to next,
// which reaches limit unless blocks is full, and stores the n blocks in which any pass.
func dictProbe[T dictText](text T, from, limit int, blocks []dictBlock) (n, next int) {
	if byOracle {
		return dictReadBack(text, from, limit, blocks)
	} else if byFactor {
		// Every pattern holds the factor, this far from its start.
		const factor, nearest, farthest = factorText, factorNearest, factorFarthest
		for next = from; next < limit && n < len(blocks); {
			i := dictIndex(text[next+nearest:limit+farthest+len(factor)], factor)
			if i < 0 {
				return n, limit
			}
			first := next + max(0, i-(farthest-nearest))
			next += i + 1
			if n == 0 || next-blocks[n-1].at > 64 {
				blocks[n], n = dictBlock{at: first}, n+1
			}
			blocks[n-1].starts |= (1<<(next-first) - 1) << (first - blocks[n-1].at)
		}
	} else if sampled {
		// A gram's entry has a bit for each start since the gram before: set if some pattern could have it in that place.
		next = from
		for w := text[from : limit+blockBytes]; len(w) > blockBytes && uint64(n) < uint64(len(blocks)); w, next = w[blockStarts:], next+blockStarts {
			starts := sampleBlock(w)
			if !passesFew {
				blocks[n] = dictBlock{next, starts}
				n += dictOneIf(starts != 0)
			} else if starts != 0 {
				blocks[n], n = dictBlock{next, starts}, n+1
			}
		}
	} else if !bucketed {
		// A gram's entry has a bit for each of the last few starts: set if some pattern could have it in that place.
		// Entries are shifted so that their starts line up. Those that do not overlap are joined, and then all must agree.
		possible := ^uint64(leadMask) // not the starts before from
		next = from - leadStarts
		for w := text[from : limit+(leadStarts+blockBytes)]; len(w) > blockBytes && uint64(n) < uint64(len(blocks)); w, next = w[blockStarts:], next+blockStarts {
			starts := shiftAndBlock(w, &possible)
			if !passesFew {
				blocks[n] = dictBlock{next, starts}
				n += dictOneIf(starts != 0)
			} else if starts != 0 {
				blocks[n], n = dictBlock{next, starts}, n+1
			}
		}
	} else {
		// A gram's entry has four bits for each of the last eight starts, for buckets of patterns: set if
		// none has the gram in that place. Entries are shifted so that their starts line up, and or-ed together.
		refused := uint64(leadMask) // the starts before from
		next = from - leadStarts
		for w := text[from : limit+(leadStarts+blockBytes)]; len(w) > blockBytes && uint64(n) < uint64(len(blocks)); w, next = w[blockStarts:], next+blockStarts {
			starts := shiftOrBlock(w, &refused)
			if !passesFew {
				blocks[n] = dictBlock{next, starts}
				n += dictOneIf(starts != 0)
			} else if starts != 0 {
				blocks[n], n = dictBlock{next, starts}, n+1
			}
		}
		dictMergeBuckets(blocks[:n])
	}
	return n, next
}

// dictMergeBuckets leaves one bit of the four that each start has.
func dictMergeBuckets(blocks []dictBlock) {
	for i := range blocks {
		x := blocks[i].starts
		x = (x | x>>1 | x>>2 | x>>3) & 0x1111111111111111
		x = (x | x>>3) & 0x0303030303030303
		x = (x | x>>6) & 0x000F000F000F000F
		blocks[i].starts = x * 0x0001001001001000 >> 48
	}
}

// dictHash returns the place in the table for the first few bytes of w.
func dictHash[T dictText](w T) int {
	switch {
	case byPairs:
		return int(dictLoad32(w) & pairMask)
	case hashesHalves:
		return int((dictLoad32(w)&^caseBits32*gramMultiplier + dictLoad32(w[4:])&^caseBits32*secondMultiplier) >> gramShift)
	case wideGrams:
		return int(dictLoad64(w) &^ caseBits * gramMultiplier >> gramShift)
	default:
		return int(dictLoad32(w) &^ caseBits32 * gramMultiplier >> gramShift)
	}
}
