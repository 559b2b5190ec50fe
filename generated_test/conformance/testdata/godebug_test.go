package matchers

import "testing"

// These tests run with a processor that claims every feature, so they must not search.

func levelUnder(t *testing.T, settings string) int32 {
	t.Setenv("GODEBUG", settings)
	wordsCPU.Store(0)
	return wordsLevel()
}

func TestGODEBUG(t *testing.T) {
	for settings, want := range map[string]int32{
		"cpu.avx2=off": 1, "gctrace=0,cpu.all=off": 1, "cpu.avx=off": 1,
		"cpu.avx512f=off": 2, "cpu.avx512bw=off": 2,
		"": 3, "cpu.avx2=off,cpu.avx2=on": 3, "cpu.fma=off": 3, "avx2=off": 3,
		"cpu.avx512vbmi=off": 3, // the runtime has no such setting
	} {
		if got := levelUnder(t, settings); got != want {
			t.Errorf("with GODEBUG=%s, the level is %d, want %d", settings, got, want)
		}
	}
}

func TestMacOS(t *testing.T) {
	if got := levelUnder(t, ""); got != 2 {
		t.Errorf("the level is %d, want 2, which is AVX2", got)
	}
}
