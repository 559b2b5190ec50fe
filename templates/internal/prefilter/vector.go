package prefilter

import (
	"sync/atomic"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// fastestStage is the first stage, in assembly if the processor can run it.
func fastestStage[T input.Text](text T, from, limit int, blocks []Block) (n, next int) {
	switch {
	case Plan.ByPermutes && Level() == 3:
		return runWideKernel(text, from, limit, blocks)
	case Vector():
		return runKernel(text, from, limit, blocks)
	}
	return portableStage(text, from, limit, blocks)
}

// CPU is 0 until the processor has been checked. It is then 1 for no kernel, 2 for the usual one, and 3 for a wide one.
var CPU atomic.Int32

// Level returns the value of [CPU], checking the processor the first time.
func Level() int32 {
	if level := CPU.Load(); level != 0 {
		return level
	}
	return checkCPU()
}

// Vector reports whether a kernel can run.
func Vector() bool { return Level() > 1 }

func checkCPU() int32 {
	level := int32(bestKernel())
	CPU.Store(level)
	return level
}
