package module

import (
	"os"
	"syscall"
)

// peakRSS is never below the parent's own peak, which a child inherits.
func peakRSS(state *os.ProcessState) float64 {
	return float64(state.SysUsage().(*syscall.Rusage).Maxrss) * 1024
}
