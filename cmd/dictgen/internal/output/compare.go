// Package output brings a folder's generated files up to date, all or none,
// and touches no file that dictgen did not write.
package output

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/spec"
)

// A Change is a file that is not as it should be.
type Change struct {
	Path       string
	have, want []byte // nil for no file
}

// Reason says what is wrong with the file.
func (c Change) Reason() string {
	switch {
	case c.have == nil:
		return "the file is missing"
	case c.want == nil:
		return "the file is left over from other flags"
	}
	return "the file is stale"
}

// Compare returns the changes that put files into dir. Family holds every name
// that the matcher's files may have, with its main file first.
func Compare(dir string, files []gen.File, family []string) ([]Change, error) {
	var changes []Change
	for _, file := range files {
		path := filepath.Join(dir, file.Name)
		have, err := os.ReadFile(path)
		switch {
		case errors.Is(err, fs.ErrNotExist):
			changes = append(changes, Change{path, nil, file.Content})
		case err != nil:
			return nil, fileError(path, err)
		case !bytes.HasPrefix(have, []byte(spec.Marker)):
			return nil, fmt.Errorf("%s: the file lacks dictgen's header, so it is not overwritten; move it, or give another -o", path)
		case !Owns(family, file.Name, have):
			return nil, fmt.Errorf("%s: the file holds another matcher, so it is not overwritten; give one of the two another -o", path)
		case !bytes.Equal(bytes.ReplaceAll(have, []byte("\r\n"), []byte("\n")), file.Content): // Git may check out CRLF
			changes = append(changes, Change{path, have, file.Content})
		}
	}
	for _, name := range family {
		if slices.ContainsFunc(files, func(f gen.File) bool { return f.Name == name }) {
			continue
		}
		path := filepath.Join(dir, name)
		if have, err := os.ReadFile(path); err == nil && Owns(family, name, have) {
			changes = append(changes, Change{path, have, nil})
		}
	}
	return changes, nil
}

// Owns reports whether a file is an earlier output of the matcher with that
// family of names. A matcher whose main file has the name of a companion
// can only have got it from -o, which its header shows.
func Owns(family []string, name string, content []byte) bool {
	if !slices.Contains(family, name) || !bytes.HasPrefix(content, []byte(spec.Marker)) {
		return false
	}
	line, _, _ := bytes.Cut(content, []byte("\n"))
	isMain := strings.Contains(string(line), " -o "+name+" ") || strings.Contains(string(line), " -o "+strconv.Quote(name)+" ")
	return name == family[0] || !isMain
}

// fileError leaves out the operation and the temporary name, which mean nothing to the user.
func fileError(path string, err error) error {
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("%s: %w; check that the file and its folder can be written, or give another -o", path, err)
}
