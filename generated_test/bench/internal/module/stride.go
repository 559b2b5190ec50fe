package module

import (
	"context"
	"fmt"
	"os/exec"
	"path/filepath"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
)

// strideVariable is how the linker forces a stride on dictgen, which has no flag for it.
const strideVariable = "github.com/dictgen/dictgen/gen/internal/prefilter.forcedStride"

// forcing returns the path of this checkout's dictgen with a stride forced.
func (m Module) forcing(stride int) string {
	return filepath.Join(m.Dir, fmt.Sprintf("dictgen-stride-%d.exe", stride))
}

// buildForcing builds one for each stride that specs ask for.
func (m Module) buildForcing(ctx context.Context, specs []matcher.Spec) error {
	built := map[int]bool{0: true}
	for _, spec := range specs {
		if built[spec.Stride] {
			continue
		}
		built[spec.Stride] = true
		link := fmt.Sprintf("-ldflags=-X %s=%d", strideVariable, spec.Stride)
		if _, err := run(exec.CommandContext(ctx, "go", "build", "-C", "../..", link, "-o", m.forcing(spec.Stride), "./cmd/dictgen")); err != nil {
			return err
		}
	}
	return nil
}
