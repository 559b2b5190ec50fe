package output

import (
	"errors"
	"os"
	"runtime"
	"syscall"
	"time"
)

// A system is the file operations that fail in their own ways on Windows and macOS.
type system struct {
	goos     string
	readFile func(path string) ([]byte, error)
	rename   func(from, to string) error
	remove   func(path string) error
}

// host is the system that dictgen runs on. Tests put another in its place.
var host = system{runtime.GOOS, os.ReadFile, os.Rename, os.Remove}

// patience is how long a file may stay busy. The go command waits as long.
const patience = 2 * time.Second

// These are Windows's error codes, which package syscall lacks on other systems.
const (
	fileNotFound     syscall.Errno = 2
	accessDenied     syscall.Errno = 5
	sharingViolation syscall.Errno = 32
)

func (s system) read(path string) (content []byte, err error) {
	err = retry(s.busy, func() error {
		content, err = s.readFile(path)
		return err
	})
	return content, err
}

// replace moves a staged file to path or, if there is none, removes path.
func (s system) replace(path, staged string) (err error) {
	if staged == "" {
		return retry(s.busy, func() error { return s.remove(path) })
	}
	// Windows does not rename over a read-only file. The staged file is read-only in its turn.
	if old, statErr := os.Stat(path); s.goos == "windows" && statErr == nil && old.Mode()&0o200 == 0 {
		if err := os.Chmod(path, old.Mode()|0o200); err != nil {
			return err
		}
		defer func() {
			if err != nil {
				os.Chmod(path, old.Mode()) // the rename's error is the one to report
			}
		}()
	}
	return retry(func(err error) bool { return s.busy(err) || s.vanished(err) }, func() error { return s.rename(staged, path) })
}

// busy reports whether err may mean that another program, such as an editor or a virus scanner, has the file open.
func (s system) busy(err error) bool {
	return s.goos == "windows" && (errors.Is(err, accessDenied) || errors.Is(err, sharingViolation))
}

// vanished reports whether err may be the transient "not found" that renaming a new file can give.
func (s system) vanished(err error) bool {
	return s.goos == "windows" && errors.Is(err, fileNotFound) || s.goos == "darwin" && errors.Is(err, syscall.ENOENT)
}

// retry runs an operation until it ends in anything but a transient error, or patience runs out.
func retry(transient func(error) bool, operation func() error) error {
	deadline := time.Now().Add(patience)
	for pause := time.Millisecond; ; pause *= 2 {
		err := operation()
		if !transient(err) || !time.Now().Before(deadline) {
			return err
		}
		time.Sleep(min(pause, time.Until(deadline)))
	}
}
