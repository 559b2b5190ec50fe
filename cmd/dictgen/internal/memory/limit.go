package memory

import (
	"io/fs"
	"iter"
	"math/bits"
	"path"
	"strconv"
	"strings"
)

// unlimited is more than any machine has, and small enough to add to.
const unlimited = 1 << 60

// A limit is the most memory that the heap can get, and what decides that.
type limit struct {
	bytes  int64
	source string
	remedy string
	spaced bool // it limits address space, so the gaps that freed arrays leave count too
}

// heap returns the most live heap that fits in the limit.
func (l limit) heap() int64 {
	if l.spaced {
		return l.bytes / 4 * 3
	}
	return l.bytes
}

// A system is the root of a file system, from which limits are read. Only Linux publishes them
// there. A figure that cannot be read is taken as unlimited.
type system struct{ fs.FS }

func (s system) lowestLimit() limit {
	// The heap may still fill the arena that the runtime has reserved, and the chunk that it has mapped.
	const chunk = 4 << 20
	const arena = 4 << 20 << (bits.UintSize / 64 * 4)
	swap := s.number("proc/meminfo", "SwapTotal:", 0)
	lowest := limit{bytes: unlimited}
	for _, l := range []limit{
		{s.number("proc/meminfo", "MemTotal:", unlimited) + swap, "the machine's memory and swap", "use a larger machine", false},
		{s.cgroupLimit(swap), "the cgroup's limit", "give the container more", false},
		{s.unused("Max address space", "VmSize:") + arena, "what is left of ulimit -v", "raise the limit", true},
		{s.unused("Max data size", "VmData:") + chunk, "what is left of ulimit -d", "raise the limit", true},
		{min(1<<bits.UintSize, unlimited), "a 32-bit address space", "use a 64-bit dictgen", true},
	} {
		if l.heap() < lowest.heap() && l.bytes < unlimited/2 {
			lowest = l
		}
	}
	return lowest
}

func (s system) unused(resource, used string) int64 {
	return max(0, s.number("proc/self/limits", resource, unlimited)-s.number("proc/self/status", used, 0))
}

// cgroupLimit returns the memory and swap that the process's group and those above it allow.
func (s system) cgroupLimit(swap int64) int64 {
	memory, both := int64(unlimited), int64(unlimited)
	for line := range s.lines("proc/self/cgroup") {
		_, line, _ = strings.Cut(strings.TrimSpace(line), ":")
		controllers, group, _ := strings.Cut(line, ":")
		if controllers != "" && controllers != "memory" || !path.IsAbs(group) || strings.Contains(group, "/..") {
			continue
		}
		for ; ; group = path.Dir(group) {
			read := func(file string) int64 {
				return s.number(path.Join("sys/fs/cgroup", controllers, group, file), "", unlimited)
			}
			memory = min(memory, read("memory.max"), read("memory.limit_in_bytes"))
			swap, both = min(swap, read("memory.swap.max")), min(both, read("memory.memsw.limit_in_bytes"))
			if group == "/" {
				break
			}
		}
	}
	return min(memory+swap, both)
}

// number returns the bytes that follow key at the start of a line of a file.
func (s system) number(file, key string, otherwise int64) int64 {
	for line := range s.lines(file) {
		rest, ok := strings.CutPrefix(line, key)
		fields := strings.Fields(rest)
		if !ok || len(fields) == 0 {
			continue
		}
		n, err := strconv.ParseInt(fields[0], 10, 64)
		if err != nil { // "max" or "unlimited"
			break
		}
		if fields[len(fields)-1] == "kB" {
			n <<= 10
		}
		return min(n, unlimited)
	}
	return otherwise
}

func (s system) lines(file string) iter.Seq[string] {
	data, _ := fs.ReadFile(s.FS, file)
	return strings.Lines(string(data))
}
