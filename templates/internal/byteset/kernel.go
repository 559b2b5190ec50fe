package byteset

import (
	"unsafe"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
)

// maskKernel reads exactly 64 bytes, and returns a bit for each that is in a set.
func maskKernel(text *byte, number int) uint64 { return portableMask(number, unsafe.Slice(text, 64)) }

// runMaskKernel calls the kernel on a block of 64 bytes.
func runMaskKernel[T input.Text](set int, block T) uint64 {
	if !prefilter.Plan.OnAMD64 && !prefilter.Plan.OnARM64 {
		return 0 // it is never called on this platform
	}
	// A string and a slice both start with the address of their bytes.
	return maskKernel(*(**byte)(unsafe.Pointer(&block)), set)
}
