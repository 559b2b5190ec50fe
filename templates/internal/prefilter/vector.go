package prefilter

import (
	"sync/atomic"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// Kernels are the settings of the assembly that may take the place of the first stage.
type Kernels struct {
	HasKernel, ByNibbles, ByFDR, ByPermutes bool
	OnAMD64, OnARM64                        bool  // the architecture of the file that is being written
	GramTable                               *byte // the table that the kernel reads, as it is stored
}

// fastestStage is the first stage, in assembly if the processor can run it.
func fastestStage[T input.Text](text T, from, limit int, blocks []Block) (n, next int) {
	if Plan.ByPermutes && Level() == 3 {
		return runWideKernel(text, from, limit, blocks)
	}
	if Vector() {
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

// quickVector is like [Vector], but makes no call once a kernel is known to run.
//
//dictgen:inline
func quickVector() bool { return CPU.Load() > 1 || Vector() }

func checkCPU() int32 {
	level := int32(bestKernel())
	CPU.Store(level)
	return level
}

// minFDRText is the length from which the kernel of FDR is faster than plain Go, which starts sooner.
const minFDRText = 40

// kernelTakesShort reports whether a short text goes to a kernel. Those that take one read nothing past its end.
//
//dictgen:inline
func kernelTakesShort(length int) bool {
	return Plan.ByNibbles && quickVector() || Plan.ByFDR && length >= minFDRText && quickVector() ||
		Plan.ByPermutes && !Plan.ByNibbles && quickVector() && CPU.Load() == 3
}

// shortKernelIsWide reports whether the kernel that takes it is that for AVX-512.
//
//dictgen:inline
func shortKernelIsWide() bool {
	return Plan.ByPermutes && (!Plan.ByNibbles && !Plan.ByFDR || CPU.Load() == 3)
}

// kernelCandidates runs both stages on the starts of a short text that are before limit.
func kernelCandidates[T input.Text](text T, limit int, blocks []Block) (n, next int) {
	if shortKernelIsWide() {
		n, next = runWideKernel(text, 0, limit, blocks)
	} else {
		n, next = runKernel(text, 0, limit, blocks)
	}
	if n > 0 {
		n = confirmShort(text, limit, blocks[:n])
	}
	return n, next
}

// kernelFindsAny reports whether both stages pass any start of a short text.
//
//dictgen:inline
func kernelFindsAny[T input.Text](text T) bool {
	var first [1]Block
	for n, from, end := 0, 0, len(text)-(Plan.Shortest-1); from < end; {
		if shortKernelIsWide() {
			n, from = runWideKernel(text, from, end, first[:])
		} else {
			n, from = runKernel(text, from, end, first[:])
		}
		if n > 0 && confirmShort(text, end, first[:]) > 0 {
			return true
		}
	}
	return Unfilterable(text)
}

// confirmShort drops the starts from limit on and those that the second stage refuses, and keeps the n blocks in which any is left.
func confirmShort[T input.Text](text T, limit int, blocks []Block) (n int) {
	n = len(blocks)
	trimBlock(&blocks[n-1], limit)
	n -= input.OneIf(blocks[n-1].Starts == 0)
	if Plan.UsesSecondStage && len(text) >= 8 {
		n = SecondStage(text, blocks[:n])
	}
	return n
}
