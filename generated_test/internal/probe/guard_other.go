//go:build !linux && !darwin

package probe

// guarded returns plain memory where package syscall cannot protect pages.
func guarded(size int) (memory []byte, release func() error, err error) {
	return make([]byte, size), func() error { return nil }, nil
}
