package memory

import (
	"fmt"
	"math/bits"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
)

func TestLowestLimit(t *testing.T) {
	const machine = "MemTotal:  1048576 kB\nSwapTotal:  102400 kB\n"
	const status = "VmSize:\t 1024000 kB\nVmData:\t 10240 kB\n"
	arena := map[int]int64{32: 4, 64: 64}[bits.UintSize]
	for _, c := range []struct {
		files  map[string]string
		mib    int64
		source string
	}{
		{map[string]string{"proc/self/limits": "Max address space  unlimited  unlimited  bytes\n"}, 1124, "machine"},
		{map[string]string{"proc/self/limits": "Max address space  1572864000  unlimited  bytes\n"}, 500 + arena, "ulimit -v"},
		{map[string]string{"proc/self/limits": "Max data size  104857600  unlimited  bytes\n"}, 94, "ulimit -d"},
		{map[string]string{
			"proc/self/cgroup": "0::/a/b\n", "sys/fs/cgroup/a/b/memory.max": "max\n", "sys/fs/cgroup/a/memory.max": "209715200\n",
		}, 300, "cgroup"},
		{map[string]string{
			"proc/self/cgroup": "0::/\n", "sys/fs/cgroup/memory.max": "209715200\n", "sys/fs/cgroup/memory.swap.max": "0\n",
		}, 200, "cgroup"},
		{map[string]string{
			"proc/self/cgroup":                                 "5:cpu:/\n4:memory:/hidden\n",
			"sys/fs/cgroup/memory/memory.limit_in_bytes":       "209715200\n",
			"sys/fs/cgroup/memory/memory.memsw.limit_in_bytes": "262144000\n",
		}, 250, "cgroup"},
	} {
		root := fstest.MapFS{"proc/meminfo": {Data: []byte(machine)}, "proc/self/status": {Data: []byte(status)}}
		for name, text := range c.files {
			root[name] = &fstest.MapFile{Data: []byte(text)}
		}
		if got := (system{root}).lowestLimit(); got.bytes != c.mib<<20 || !strings.Contains(got.source, c.source) {
			t.Errorf("%v: got %+v, want %d MiB from %s", c.files, got, c.mib, c.source)
		}
	}
	if got, want := (system{fstest.MapFS{}}).lowestLimit().bytes, int64(min(1<<bits.UintSize, unlimited)); got != want {
		t.Errorf("with nothing known the limit is %d, want %d", got, want)
	}
}

func TestStatesAreTheEngines(t *testing.T) {
	for _, fold := range []automaton.Fold{automaton.FoldNone, automaton.FoldASCII, automaton.FoldUnicode} {
		s := &spec.Spec{Patterns: []string{"hers", "Кот", "he", "HE", "котик", "he", "his"}, Rules: automaton.Options{Fold: fold}}
		m, err := automaton.New(s.Patterns, s.Rules)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := countStates(s); err != nil || got != int64(m.Machine().Len()-1) {
			t.Errorf("fold %v: got %d, %v, want %d", fold, got, err, m.Machine().Len()-1)
		}
	}
}

func TestSharedPrefixesAreCheap(t *testing.T) {
	b := &Budget{limit: limit{bytes: 2 << 20}}
	for format, fits := range map[string]bool{"%0100d": true, "%-100d": false} {
		s := &spec.Spec{}
		for i := range 1000 {
			s.Patterns = append(s.Patterns, fmt.Sprintf(format, i))
		}
		if err := b.Check(s, Source); (err == nil) != fits {
			t.Errorf("%s: got %v", format, err)
		}
	}
}
