package target

import (
	"os"
	"path/filepath"

	"golang.org/x/mod/modfile"
)

// GoLine returns the path of the folder's go.mod and the version on its go line.
// The version is "" if there is no such line or file.
func (f *Folder) GoLine() (path, version string) {
	for dir := f.dir; ; dir = filepath.Join(dir, "..") {
		path = filepath.Join(dir, "go.mod")
		if content, err := os.ReadFile(path); err == nil {
			if module, err := modfile.ParseLax(path, content, nil); err == nil && module.Go != nil {
				version = module.Go.Version
			}
			return path, version
		}
		if absolute, err := filepath.Abs(dir); err != nil || filepath.Dir(absolute) == absolute {
			return "", ""
		}
	}
}
