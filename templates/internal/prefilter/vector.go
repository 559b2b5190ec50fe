package prefilter

import (
	"sync/atomic"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// Kernels are the settings of the assembly that may take the place of the first stage.
type Kernels struct {
	HasKernel, ByNibbles, ByPermutes bool
	OnAMD64, OnARM64                 bool  // the architecture of the file that is being written
	GramTable                        *byte // the table of Lookups, as it is stored
}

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

// kernelReadsInPlace reports whether a kernel can run that reads nothing past the end of a text.
//
//dictgen:inline
func kernelReadsInPlace() bool { return Plan.ByPermutes && Level() == 3 }

// kernelCandidates runs such a kernel on the starts of a short text that are before limit.
func kernelCandidates[T input.Text](text T, limit int, blocks []Block) (n, next int) {
	if n, next = runWideKernel(text, 0, limit, blocks); n > 0 {
		if trimBlock(&blocks[n-1], limit); n == 1 && blocks[0].Starts == 0 {
			n = 0
		}
	}
	if Plan.UsesSecondStage && n > 0 {
		var padded [roomForShort + 16]byte
		copy(padded[:], text)
		n = SecondStage(padded[:], blocks[:n])
	}
	return n, next
}
