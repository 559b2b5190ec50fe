package prefilter

import "github.com/dictgen/dictgen/templates/internal/input"

// samplingStage is the prefilter's first stage. It judges the starts in [from, next), and stores the n blocks in which any pass.
// A gram's entry has a bit for each start since the gram before, which is set if some pattern could have the gram there.
func samplingStage[T input.Text](text T, from, limit int, blocks []Block) (n, next int) {
	next = from
	for w := text[from : limit+Plan.BlockBytes]; len(w) > Plan.BlockBytes && uint64(n) < uint64(len(blocks)); w, next = w[Plan.BlockStarts:], next+Plan.BlockStarts {
		starts := sampleBlock(Plan.Lookups, w)
		if !Plan.PassesFew {
			blocks[n] = Block{next, starts}
			n += input.OneIf(starts != 0)
		} else if starts != 0 {
			blocks[n], n = Block{next, starts}, n+1
		}
	}
	return n, next
}

// shiftOrStage is the prefilter's first stage. It judges the starts in [from, next), and stores the n blocks in which any pass.
// A gram's entry says, for each of the last few starts, whether some pattern could have the gram there.
// Entries are shifted so that their starts line up, and a start passes if they all agree.
func shiftOrStage[T input.Text](text T, from, limit int, blocks []Block) (n, next int) {
	verdicts := uint64(Plan.FirstVerdicts) // the starts before from are refused
	next = from - Plan.Overlap
	for w := text[from : limit+(Plan.Overlap+Plan.BlockBytes)]; len(w) > Plan.BlockBytes && uint64(n) < uint64(len(blocks)); w, next = w[Plan.BlockStarts:], next+Plan.BlockStarts {
		starts := shiftBlock(Plan.Lookups, w, &verdicts, Plan.BlockStarts)
		if !Plan.PassesFew {
			blocks[n] = Block{next, starts}
			n += input.OneIf(starts != 0)
		} else if starts != 0 {
			blocks[n], n = Block{next, starts}, n+1
		}
	}
	if Plan.Bucketed {
		mergeBuckets(blocks[:n])
	}
	return n, next
}

// mergeBuckets leaves one bit for each start, which had one for each of four buckets of patterns.
func mergeBuckets(blocks []Block) {
	for i := range blocks {
		x := blocks[i].Starts
		x = (x | x>>1 | x>>2 | x>>3) & 0x1111111111111111
		x = (x | x>>3) & 0x0303030303030303
		x = (x | x>>6) & 0x000F000F000F000F
		blocks[i].Starts = x * 0x0001001001001000 >> 48
	}
}

// hash returns the place in the table for the gram that starts w.
func hash[T input.Text](w T) int {
	switch {
	case Plan.ByPairs:
		return int(input.Load32(w) & Plan.PairMask)
	case Plan.HashesHalves:
		return int((input.Load32(w)&^Plan.GramCaseBits*Plan.FirstHalf + input.Load32(w[4:])&^Plan.GramCaseBits*Plan.SecondHalf) >> Plan.GramShift)
	case Plan.WideGrams:
		return int(input.Load64(w) &^ Plan.CaseBits * Plan.WideMultiplier >> Plan.GramShift)
	default:
		return int(input.Load32(w) &^ Plan.GramCaseBits * Plan.FirstHalf >> Plan.GramShift)
	}
}

// sampleBlock does the job of Lookups in place, where no verdict outlasts a block.
func sampleBlock[T input.Text](lookups input.Code, w T) uint64 {
	verdicts := ^uint64(0)
	return shiftBlock(lookups, w, &verdicts, Plan.BlockStarts)
}

// shiftBlock does the job of Lookups in place. A bit of verdicts refuses if there are buckets, and otherwise passes.
func shiftBlock[T input.Text](_ input.Code, w T, verdicts *uint64, count int) (starts uint64) {
	step, toggle := Plan.Stride, ^uint64(0)
	if Plan.Bucketed {
		step, toggle = 4*Plan.Stride, 0
	}
	refused := *verdicts ^ toggle
	for i := range count / Plan.Stride {
		refused |= Plan.Refusals[hash(w[(i+1)*Plan.Stride-1:])]
		starts |= ^refused & (1<<step - 1) << (i * step)
		refused >>= step
	}
	*verdicts = refused ^ toggle
	return starts
}
