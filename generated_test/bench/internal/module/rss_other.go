//go:build !linux

package module

import (
	"math"
	"os"
)

func peakRSS(*os.ProcessState) float64 { return math.NaN() }
