package matchers

import "testing"

func TestGODEBUG(t *testing.T) {
	usesKernel := func(settings string) bool {
		t.Setenv("GODEBUG", settings)
		wordsCPU.Store(0)
		return wordsVector()
	}
	able := usesKernel("")
	for settings, want := range map[string]bool{
		"cpu.avx2=off": false, "gctrace=0,cpu.all=off": false, "cpu.avx=off": false,
		"cpu.avx2=off,cpu.avx2=on": able, "cpu.fma=off": able, "avx2=off": able,
	} {
		if usesKernel(settings) != want {
			t.Errorf("with GODEBUG=%s, the kernel is used: %t", settings, !want)
		}
	}
}
