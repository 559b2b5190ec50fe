package matcher

// dictReadBack reads each window from its end through a factor oracle, which accepts every part of a pattern's start, read backwards.
// Where it refuses, no pattern starts. It stops halfway and passes the starts that are left, so it reads no more bytes than it skips.
func dictReadBack[T dictText](text T, from, limit int, blocks []dictBlock) (n, next int) {
	for next = from; next < limit; {
		window, state, unread := text[next:][:oracleWindow], 1, oracleWindow
		for ; unread > oracleWindow/2; unread-- {
			class := oracleClasses[int(window[unread-1])]
			at := state + class
			cell := oracleCells[at]
			if int(cell&oracleClassMask) != class {
				break
			}
			state = int(cell >> oracleStateShift)
		}
		if unread > oracleWindow/2 {
			next += unread
		} else if n, next = dictPass(blocks, n, from, next, min(next+unread+1, limit)); n == len(blocks) {
			return n, next
		}
	}
	return n, limit
}

// dictPass adds the starts from next up to limit to n blocks, which lie 64 apart from an origin on. It stops when they are full.
func dictPass(blocks []dictBlock, n, origin, next, limit int) (int, int) {
	for next < limit && n < len(blocks) {
		at := next - (next-origin)&63
		if n == 0 || blocks[n-1].at != at {
			blocks[n], n = dictBlock{at: at}, n+1
		}
		count := min(limit, at+64) - next
		blocks[n-1].starts |= (1<<count - 1) << (next - at)
		next += count
	}
	return n, next
}
