package matcher

import (
	"os"
	"strings"
	"unsafe"
)

// dictKernel is dictProbe in assembly. It is given a chunk at most, since assembly is never preempted.
func dictKernel(text *byte, from, limit int, blocks []dictBlock, table *byte) (n, next int) {
	return dictProbe(unsafe.Slice(text, limit+dictReach), from, limit, blocks)
}

func dictProbeVector[T dictText](text T, from, limit int, blocks []dictBlock) (n, next int) {
	if !onAMD64 && !onARM64 {
		return dictProbe(text, from, limit, blocks)
	}
	_ = text[limit+dictReach-1] // the kernel checks no bounds
	// A string and a slice both start with the address of their bytes.
	return dictKernel(*(**byte)(unsafe.Pointer(&text)), from, limit, blocks, gramTable)
}

func dictCanRunKernel() bool {
	if onARM64 {
		return true // Go requires NEON
	}
	return onAMD64 && dictHasAVX2() && !dictSwitchedOff("avx") && !dictSwitchedOff("avx2")
}

// dictHasAVX2 reports whether the processor has AVX2, and the system saves its registers.
func dictHasAVX2() bool {
	const (
		osxsaveAndAVX = 1<<27 | 1<<28
		xmmAndYMM     = 1<<1 | 1<<2
		avx2          = 1 << 5
	)
	leaves, _, _ := dictCPUID(0)
	if _, _, features := dictCPUID(1); leaves < 7 || features&osxsaveAndAVX != osxsaveAndAVX {
		return false
	}
	_, extended, _ := dictCPUID(7)
	return dictSavedRegisters()&xmmAndYMM == xmmAndYMM && extended&avx2 != 0
}

// dictSwitchedOff reports whether GODEBUG tells the runtime not to use a feature of the processor.
func dictSwitchedOff(feature string) (off bool) {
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

func dictCPUID(leaf uint32) (eax, ebx, ecx uint32) {
	return cpuid[leaf][0], cpuid[leaf][1], cpuid[leaf][2]
}

func dictSavedRegisters() uint32 { return savedRegisters }
