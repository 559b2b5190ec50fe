//go:build !hyperscan

package hyperscan

import (
	"errors"
	"time"
)

// Available reports whether the library is linked in. Here it is not, and the
// rest of this file only lets callers compile.
const Available = false

type Database struct{}

func CompileIfChild() {}

func Compile([]string, string) (*Database, error) { return nil, errors.ErrUnsupported }

func CompileApproximate([]string, int, time.Duration) (*Database, error) {
	return nil, errors.ErrUnsupported
}

func (*Database) Count([]byte) int                { return 0 }
func (*Database) CountLines([]byte, []uint32) int { return 0 }
