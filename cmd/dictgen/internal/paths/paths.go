// Package paths compares the paths of files, and spells them from another folder.
package paths

import (
	"os"
	"path/filepath"
)

// Same reports whether two paths lead to one file that exists.
func Same(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// From returns the path of a file relative to dir, with slashes. It keeps symbolic links as they
// were typed, unless the path would then lead somewhere else.
func From(dir, file string) string {
	way := Relative(dir, file)
	if realDir := Resolved(dir); Resolved(filepath.Join(realDir, way)) != Resolved(file) {
		way = Relative(realDir, filepath.Join(Resolved(filepath.Dir(file)), filepath.Base(file)))
	}
	return filepath.ToSlash(way)
}

// Relative returns the path of file from dir without looking at symbolic links, or its absolute
// path if there is none.
func Relative(dir, file string) string {
	dir, _ = filepath.Abs(dir) // on failure, Rel fails too
	if absolute, err := filepath.Abs(file); err == nil {
		file = absolute
	}
	if way, err := filepath.Rel(dir, file); err == nil {
		return way
	}
	return file // on another drive
}

// Resolved returns an absolute path without symbolic links. Its end need not exist yet.
func Resolved(path string) string {
	if wd, err := os.Getwd(); err == nil && !filepath.IsAbs(path) {
		path = filepath.Join(Resolved(wd), path)
	}
	if real, err := filepath.EvalSymlinks(path); err == nil {
		return real
	}
	if parent := filepath.Dir(path); parent != path {
		return filepath.Join(Resolved(parent), filepath.Base(path))
	}
	return path
}
