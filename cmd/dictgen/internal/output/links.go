package output

import (
	"os"
	"path/filepath"
)

// maxLinks bounds a chain of symbolic links. Reading the file has already refused a loop.
const maxLinks = 255

// destination returns the file that a write to path reaches. It need not exist.
func destination(path string) string {
	for range maxLinks {
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			dir, _ := filepath.Split(path)
			target = dir + target // filepath.Join would cancel a .. against a folder that is a link
		}
		path = target
	}
	dir, name := filepath.Split(path)
	if real, err := filepath.EvalSymlinks(dir); err == nil {
		return filepath.Join(real, name)
	}
	return path
}
