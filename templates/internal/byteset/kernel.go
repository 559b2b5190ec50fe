package byteset

import (
	"unsafe"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
)

// maskKernel is [Mask] in assembly. It reads exactly 64 bytes.
func maskKernel(text *byte, number int) uint64 { return portableMask(number, unsafe.Slice(text, 64)) }

// runMaskKernel is [Mask] for a block of 64 bytes.
func runMaskKernel[T input.Text](set int, block T) uint64 {
	if !prefilter.Plan.OnAMD64 && !prefilter.Plan.OnARM64 {
		return portableMask(set, block)
	}
	// A string and a slice both start with the address of their bytes.
	return maskKernel(*(**byte)(unsafe.Pointer(&block)), set)
}
