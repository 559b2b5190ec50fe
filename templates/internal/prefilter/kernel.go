package prefilter

import (
	"os"
	"strings"
	"unsafe"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// kernel is the first stage in assembly. It is given a chunk at most, since assembly is never preempted.
// On amd64, that of nibbles or of FDR reads nothing past the length of the text. The others need Reach bytes past limit.
func kernel(text *byte, from, limit int, blocks []Block, length int, table *byte) (n, next int) {
	n, next = wideKernel(text, from, limit, blocks, length)
	if leavesBuckets() {
		for i, block := range blocks[:n] {
			blocks[i].Starts = 0
			for start := range 16 {
				blocks[i].Starts |= block.Starts >> start & 1 << (4 * start)
			}
		}
	}
	return n, next
}

func runKernel[T input.Text](text T, from, limit int, blocks []Block) (n, next int) {
	if !Plan.OnAMD64 && !Plan.OnARM64 {
		return portableStage(text, from, limit, blocks)
	}
	if Plan.OnARM64 && len(text) < limit+Plan.Reach {
		return runKernelOnCopy(text, from, limit, blocks)
	}
	if !Plan.ByNibbles && !Plan.ByFDR {
		_ = text[limit+Plan.Reach-1] // the kernel checks no bounds
	}
	// A string and a slice both start with the address of their bytes.
	address := *(**byte)(unsafe.Pointer(&text))
	if !leavesBuckets() {
		return kernel(address, from, limit, blocks, len(text), Plan.GramTable)
	}
	n, next = kernel(address, from, limit, blocks, len(text), Plan.GramTable)
	mergeBuckets(blocks[:n])
	return n, next
}

// runKernelOnCopy gives the kernel a short text in a copy that has room to read past its end.
func runKernelOnCopy[T input.Text](text T, from, limit int, blocks []Block) (n, next int) {
	var padded [roomForShort + roomForReach]byte
	return kernel(&padded[0], from, limit, blocks, copy(padded[:], text), Plan.GramTable)
}

// leavesBuckets reports whether the kernel leaves four bits for each start.
//
//dictgen:inline
func leavesBuckets() bool { return Plan.Bucketed && !Plan.ByNibbles && !Plan.ByFDR }

// wideKernel is like [kernel], for AVX-512. It reads nothing past the length of the text.
func wideKernel(text *byte, from, limit int, blocks []Block, length int) (n, next int) {
	return portableStage(append(unsafe.Slice(text, length)[:length:length], make([]byte, Plan.Reach)...), from, limit, blocks)
}

func runWideKernel[T input.Text](text T, from, limit int, blocks []Block) (n, next int) {
	if !Plan.OnAMD64 {
		return portableStage(text, from, limit, blocks)
	}
	return wideKernel(*(**byte)(unsafe.Pointer(&text)), from, limit, blocks, len(text))
}

// bestKernel returns the level of the best kernel that the processor has the instructions for, and the system the registers.
func bestKernel() int {
	if Plan.OnARM64 {
		return 2 // Go requires NEON
	}
	if !Plan.OnAMD64 {
		return 1
	}
	const osxsaveAndAVX, avx2, ymm = 1<<27 | 1<<28, 1 << 5, 0x06
	leaves, _, _ := CPUID(0)
	if _, _, features := CPUID(1); leaves < 7 || features&osxsaveAndAVX != osxsaveAndAVX {
		return 1
	}
	_, extended, _ := CPUID(7)
	if extended&avx2 == 0 || savedRegisters()&ymm != ymm || switchedOff("avx") || switchedOff("avx2") {
		return 1
	}
	if Plan.ByPermutes {
		const avx512FAndBW, vbmi, zmm = 1<<16 | 1<<30, 1 << 1, 0xE6
		if _, _, more := CPUID(7); extended&avx512FAndBW == avx512FAndBW && more&vbmi != 0 && savedRegisters()&zmm == zmm &&
			!switchedOff("avx512f") && !switchedOff("avx512bw") {
			return 3
		}
	}
	return 2
}

// switchedOff reports whether GODEBUG tells the runtime not to use a feature of the processor.
func switchedOff(feature string) (off bool) {
	for settings := os.Getenv("GODEBUG"); settings != ""; {
		var setting string
		setting, settings, _ = strings.Cut(settings, ",")
		name, value, _ := strings.Cut(setting, "=")
		if name, ok := strings.CutPrefix(name, "cpu."); ok && (name == feature || name == "all") && (value == "on" || value == "off") {
			off = value == "off"
		}
	}
	return off
}

// CPUID runs that instruction.
func CPUID(leaf uint32) (eax, ebx, ecx uint32) {
	return 7, 1<<32 - 1, 1<<32 - 1 // in place the kernels are Go, so every feature is there
}

// savedRegisters returns a bit for each set of registers that the system saves.
func savedRegisters() uint32 { return 1<<32 - 1 }
