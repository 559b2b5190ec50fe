package matcher

import "sync/atomic"

// dictProbeFastest is dictProbe, in assembly if the processor can run it.
func dictProbeFastest[T dictText](text T, from, limit int, blocks []dictBlock) (n, next int) {
	if (byNibbles || limit-from >= 48) && dictVector() {
		return dictProbeVector(text, from, limit, blocks)
	}
	return dictProbe(text, from, limit, blocks)
}

// dictCPU is 0 until the processor has been checked, then 2 if it can run the kernel and 1 if not.
var dictCPU atomic.Int32

func dictVector() bool {
	level := dictCPU.Load()
	return level == 2 || level == 0 && dictCheckCPU()
}

func dictCheckCPU() bool {
	able := dictCanRunKernel()
	dictCPU.Store(int32(1 + dictOneIf(able)))
	return able
}

// dictStartShift turns a bit of a block into a start: the kernel sets one bit for each, and dictProbe four.
func dictStartShift() int { return 2 * dictOneIf(dictCPU.Load() != 2) }
