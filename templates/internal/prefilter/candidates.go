package prefilter

import "github.com/dictgen/dictgen/templates/internal/input"

// Text is searched in chunks that double in size, so that stopping early saves work.
const FirstChunk, LastChunk = 256, 16 << 10

// Block has a bit for each of 64 offsets, which is set if a pattern may start there.
type Block struct {
	At     int
	Starts uint64
}

// Candidates runs the prefilter on the starts in [from, next), about a chunk of them, and stores the n blocks in which any pass.
func Candidates[T input.Text](text T, from, chunk int, blocks []Block) (n, next int) {
	if len(text)-from > Plan.Short {
		n, next = FirstStage(text, from, from+min(chunk, len(text)-from-Plan.Reach), blocks)
		if Plan.UsesSecondStage {
			n = SecondStage(text, blocks[:n])
		}
	} else {
		n, next = ShortCandidates(text[from:], blocks)
		for i := range blocks[:n] {
			blocks[i].At += from
		}
		next += from
	}
	if Unfilterable(text[from:min(next+Plan.Reach, len(text))]) {
		return passAll(from, next, blocks)
	}
	return n, next
}

// ShortCandidates runs the prefilter on the starts in [0, next) of a short text.
func ShortCandidates[T input.Text](text T, blocks []Block) (n, next int) {
	limit := len(text) - (Plan.Shortest - 1)
	if Plan.ExceedsMinSpan && limit <= 0 {
		return 0, len(text)
	}
	if kernelTakesShort(len(text)) {
		return kernelCandidates(text, limit, blocks)
	}
	if Plan.ByGrams {
		return shortGramStage(text, limit, blocks)
	}
	return paddedCandidates(text, limit, blocks)
}

// paddedCandidates runs both stages in a copy of a short text that has room to read past its end.
func paddedCandidates[T input.Text](text T, limit int, blocks []Block) (n, next int) {
	var padded [roomForShort + roomForReach]byte
	copy(padded[:], text)
	if n, next = portableStage(padded[:], 0, limit, blocks); n > 0 {
		trimBlock(&blocks[n-1], limit)
		if Plan.UsesSecondStage {
			n = SecondStage(padded[:], blocks[:n])
		}
	}
	return n, next
}

// MayOccur reports whether the prefilter finds any candidate in a short text.
func MayOccur[T input.Text](text T) bool {
	if Plan.LinesByPrefixes {
		return HoldsPrefix(text) || Unfilterable(text)
	}
	if kernelTakesShort(len(text)) {
		return kernelFindsAny(text)
	}
	if Plan.ByGrams {
		var first [1]Block
		n, _ := shortGramStage(text, len(text)-(Plan.Shortest-1), first[:])
		return n > 0 || Unfilterable(text)
	}
	var blocks [roomForShortBlocks]Block
	n, _ := ShortCandidates(text, blocks[:])
	return n > 0 || Unfilterable(text)
}

// trimBlock drops the starts from limit on.
func trimBlock(block *Block, limit int) {
	block.Starts &= 1<<(limit-block.At) - 1
}

// passAll is a prefilter that refuses nothing.
func passAll(from, limit int, blocks []Block) (n, next int) {
	for next = from; next < limit && n < len(blocks); next, n = next+64, n+1 {
		blocks[n] = Block{next, 1<<64 - 1}
	}
	return n, next
}

// Unfilterable reports whether the prefilter could refuse a true start in text.
//
//dictgen:inline
func Unfilterable[T input.Text](text T) bool { return Plan.Guarded && holdsWiderForm(text) }

// holdsWiderForm reports whether text may hold a letter that equals a
// pattern's but has more bytes. The prefilter knows only the short forms.
func holdsWiderForm[T input.Text](text T) bool {
	return holdsGuard(Plan.GuardSearch, text)
}

// holdsGuard does the job of GuardSearch in place.
func holdsGuard[T input.Text](_ input.Code, text T) bool {
	for i := range len(Plan.Guards) {
		if input.Index(text, Plan.Guards[i]) >= 0 {
			return true
		}
	}
	return false
}
