//go:build linux || darwin

package probe

import (
	"os"
	"syscall"
)

// guarded returns at least size bytes that have an unreadable page on either side.
func guarded(size int) (memory []byte, release func() error, err error) {
	page := os.Getpagesize()
	size = (size/page + 1) * page
	all, err := syscall.Mmap(-1, 0, size+2*page, syscall.PROT_NONE, syscall.MAP_ANON|syscall.MAP_PRIVATE)
	if err != nil {
		return nil, nil, err
	}
	memory = all[page : page+size : page+size]
	return memory, func() error { return syscall.Munmap(all) }, syscall.Mprotect(memory, syscall.PROT_READ|syscall.PROT_WRITE)
}
