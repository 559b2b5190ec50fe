package output

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"testing/synctest"
	"time"
)

// imitate makes the host act as goos, where fault gives an operation's error code, or 0 to let it run.
func imitate(t *testing.T, goos string, fault func(operation, path string) syscall.Errno) {
	actual := host
	t.Cleanup(func() { host = actual })
	try := func(operation, path string, run func() error) error {
		if code := fault(operation, path); code != 0 {
			return &os.PathError{Op: operation, Path: path, Err: code}
		}
		return run()
	}
	host = system{
		goos: goos,
		readFile: func(path string) (content []byte, err error) {
			err = try("read", path, func() error { content, err = os.ReadFile(path); return err })
			return content, err
		},
		rename: func(from, to string) error { return try("rename", to, func() error { return os.Rename(from, to) }) },
		remove: func(path string) error { return try("remove", path, func() error { return os.Remove(path) }) },
	}
}

func TestTransientErrorsAreWaitedOut(t *testing.T) {
	for _, c := range []struct {
		goos, operation string
		code            syscall.Errno
		transient       bool
	}{
		{"windows", "read", sharingViolation, true},
		{"windows", "remove", sharingViolation, true},
		{"windows", "rename", sharingViolation, true},
		{"windows", "rename", accessDenied, true},
		{"windows", "rename", fileNotFound, true},
		{"darwin", "rename", syscall.ENOENT, true},
		{"windows", "rename", syscall.ENOSPC, false},
		{"linux", "rename", accessDenied, false},
	} {
		synctest.Test(t, func(t *testing.T) {
			free := time.Now().Add(time.Second)
			imitate(t, c.goos, func(operation, _ string) syscall.Errno {
				if operation == c.operation && time.Now().Before(free) {
					return c.code
				}
				return 0
			})
			dir, changes := pending(t)
			if err := Apply(t.Context(), changes); (err == nil) != c.transient {
				t.Errorf("%+v: the error is %v", c, err)
			}
			if c.transient {
				checkFolder(t, dir, after)
			}
		})
	}
}

func TestWindowsReplacesAReadOnlyFileUnlessItStaysOpen(t *testing.T) {
	for _, open := range []bool{false, true} {
		synctest.Test(t, func(t *testing.T) {
			dir, changes := pending(t)
			matcher := filepath.Join(dir, "m.go")
			if err := os.Chmod(matcher, 0o444); err != nil {
				t.Fatal(err)
			}
			readOnly := func(path string) bool {
				info, err := os.Stat(path)
				return err == nil && info.Mode()&0o200 == 0
			}
			imitate(t, "windows", func(operation, path string) syscall.Errno {
				if operation == "rename" && (readOnly(path) || open && filepath.Base(path) == "m.go") {
					return accessDenied
				}
				return 0
			})
			err, want := Apply(t.Context(), changes), after
			if open {
				want = before
				if err == nil || !strings.Contains(err.Error(), "close the program") {
					t.Errorf("for an open file, the error is %v", err)
				}
			} else if err != nil {
				t.Error(err)
			}
			checkFolder(t, dir, want)
			if !readOnly(matcher) {
				t.Error("the file is no longer read-only")
			}
		})
	}
}
