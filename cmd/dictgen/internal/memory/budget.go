// Package memory refuses a list that cannot fit in the memory that the process
// may have. A process that runs out ends in a runtime trace, or is killed.
package memory

import (
	"fmt"
	"os"
	"runtime/debug"
)

// A Budget is the memory that one run may have.
type Budget struct {
	limit
	read int64 // the bytes taken by the lists that have been read
}

// NewBudget finds the memory limit, and makes the garbage collector keep below it. Call it before
// the heap has grown, since it measures the address space that is left.
func NewBudget() *Budget {
	b := &Budget{limit: system{os.DirFS("/")}.lowestLimit()}
	if b.bytes < unlimited && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(b.heap() / 10 * 9) // the limit is soft, so it must leave room
	}
	return b
}

// check returns an error if a live heap of the given size does not fit.
func (b *Budget) check(task string, need int64) error {
	if b.spaced {
		need += need / 3
	}
	if need <= b.bytes {
		return nil
	}
	return fmt.Errorf("%s needs at least %d MiB of memory, and dictgen may have %d MiB (%s); split the list among several matchers, or %s",
		task, (need+1<<20-1)>>20, b.bytes>>20, b.source, b.remedy)
}
