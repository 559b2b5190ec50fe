package matcher

import "sync/atomic"

// dictProbeFastest is dictProbe, in assembly if the processor can run it.
func dictProbeFastest[T dictText](text T, from, limit int, blocks []dictBlock) (n, next int) {
	switch {
	case byPermutes && dictLevel() == 3:
		return dictProbeWide(text, from, limit, blocks)
	case dictVector():
		n, next = dictProbeVector(text, from, limit, blocks)
		if bucketed && !byNibbles {
			dictMergeBuckets(blocks[:n])
		}
		return n, next
	}
	return dictProbe(text, from, limit, blocks)
}

// dictCPU is 0 until the processor has been checked. It is then 1 for no kernel, 2 for the usual one, and 3 for a wide one.
var dictCPU atomic.Int32

func dictLevel() int32 {
	if level := dictCPU.Load(); level != 0 {
		return level
	}
	return dictCheckCPU()
}

func dictVector() bool { return dictLevel() > 1 }

func dictCheckCPU() int32 {
	level := int32(dictBestKernel())
	dictCPU.Store(level)
	return level
}
