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
	"strings"

	"github.com/dictgen/dictgen/gen"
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
	if err := checkCase(dir, files); err != nil {
		return nil, err
	}
	var changes []Change
	for _, file := range files {
		path := filepath.Join(dir, file.Name)
		have, err := host.read(path)
		switch {
		case errors.Is(err, fs.ErrNotExist):
			changes = append(changes, Change{path, nil, file.Content})
		case err != nil:
			return nil, fileError(path, err)
		default:
			if err := checkOwner(family, path, have); err != nil {
				return nil, err
			}
			if !upToDate(file, have) {
				changes = append(changes, Change{path, have, file.Content})
			}
		}
	}
	for _, name := range family {
		if slices.ContainsFunc(files, func(f gen.File) bool { return f.Name == name }) {
			continue
		}
		path := filepath.Join(dir, name)
		if have, err := host.read(path); err == nil && checkOwner(family, path, have) == nil {
			changes = append(changes, Change{path, have, nil})
		}
	}
	for _, c := range changes {
		if err := checkAddedText(c, files); err != nil {
			return nil, err
		}
	}
	return changes, nil
}

// checkOwner fails if the file at path is not an earlier output of the matcher with that family of names.
func checkOwner(family []string, path string, content []byte) error {
	if isData(path) {
		if !ownsData(path, content) {
			return fmt.Errorf("%s: the file is not one of dictgen's data files, so it is not overwritten; move it, or give another -o", path)
		}
		return nil
	}
	if _, generated := readHeader(content); !generated {
		return fmt.Errorf("%s: the file lacks dictgen's header, so it is not overwritten; move it, or give another -o", path)
	}
	if !Owns(family, filepath.Base(path), content) {
		return fmt.Errorf("%s: the file holds another matcher, so it is not overwritten; give one of the two another -o", path)
	}
	return nil
}

func upToDate(file gen.File, have []byte) bool {
	if !isData(file.Name) {
		have = bytes.ReplaceAll(have, []byte("\r\n"), []byte("\n")) // Git may check out CRLF
	}
	return bytes.Equal(have, file.Content)
}

// checkAddedText fails if text that was put above a file's header by hand would be
// lost. With -header, the new text takes its place, so that is no error.
func checkAddedText(c Change, files []gen.File) error {
	if isData(c.Path) {
		return nil
	}
	if have, _ := readHeader(c.have); !have.underAddedText() {
		return nil
	}
	if want, _ := readHeader(files[0].Content); want.line > 1 {
		return nil
	}
	return fmt.Errorf("%s:1: text was added above dictgen's header, and generating would lose it; remove it, or put it in a file and give that to -header", c.Path)
}

// checkCase fails if dir holds a name that differs only in case from a file's.
func checkCase(dir string, files []gen.File) error {
	entries, _ := os.ReadDir(dir) // it need not exist
	for _, entry := range entries {
		for _, file := range files {
			if entry.Name() != file.Name && strings.EqualFold(entry.Name(), file.Name) {
				return fmt.Errorf("%s: the name differs only in case from %s, which the go command refuses; rename or remove this file, or give another -o", filepath.Join(dir, entry.Name()), file.Name)
			}
		}
	}
	return nil
}

// fileError leaves out the operation and the temporary name, which mean nothing to the user.
func fileError(path string, err error) error {
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	if host.busy(err) {
		return fmt.Errorf("%s: %w; close the program that has the file open, or check that the file and its folder can be written", path, err)
	}
	return fmt.Errorf("%s: %w; check that the file and its folder can be written, or give another -o", path, err)
}
