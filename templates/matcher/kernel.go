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

// dictWideKernel is like dictKernel, for AVX-512. It reads nothing past the length of the text.
func dictWideKernel(text *byte, from, limit int, blocks []dictBlock, length int) (n, next int) {
	return dictProbe(append(unsafe.Slice(text, length)[:length:length], make([]byte, dictReach)...), from, limit, blocks)
}

func dictProbeWide[T dictText](text T, from, limit int, blocks []dictBlock) (n, next int) {
	if !onAMD64 {
		return dictProbe(text, from, limit, blocks)
	}
	return dictWideKernel(*(**byte)(unsafe.Pointer(&text)), from, limit, blocks, len(text))
}

// dictBestKernel returns the level of the best kernel that the processor has the instructions for, and the system the registers.
func dictBestKernel() int {
	if onARM64 {
		return 2 // Go requires NEON
	}
	if !onAMD64 {
		return 1
	}
	const osxsaveAndAVX, avx2, ymm = 1<<27 | 1<<28, 1 << 5, 0x06
	leaves, _, _ := dictCPUID(0)
	if _, _, features := dictCPUID(1); leaves < 7 || features&osxsaveAndAVX != osxsaveAndAVX {
		return 1
	}
	_, extended, _ := dictCPUID(7)
	if extended&avx2 == 0 || dictSavedRegisters()&ymm != ymm || dictSwitchedOff("avx") || dictSwitchedOff("avx2") {
		return 1
	}
	if byPermutes {
		const avx512FAndBW, vbmi, zmm = 1<<16 | 1<<30, 1 << 1, 0xE6
		if _, _, more := dictCPUID(7); extended&avx512FAndBW == avx512FAndBW && more&vbmi != 0 && dictSavedRegisters()&zmm == zmm &&
			!dictSwitchedOff("avx512f") && !dictSwitchedOff("avx512bw") {
			return 3
		}
	}
	return 2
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
