package matcher

import "sync/atomic"

// dictProbeFastest is dictProbe, in assembly if the processor can run it.
func dictProbeFastest[T dictText](text T, from, limit int, blocks []dictBlock) (n, next int) {
	if (byNibbles || limit-from >= 48) && dictVector() {
		n, next = dictProbeVector(text, from, limit, blocks)
		if bucketed && !byNibbles {
			dictMergeBuckets(blocks[:n])
		}
		return n, next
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
