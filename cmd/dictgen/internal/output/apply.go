package output

import (
	"context"
	"crypto/rand"
	"errors"
	"os"
	"path/filepath"
)

// Apply makes the changes. It writes every file under a temporary name before
// it replaces any. If it fails or ctx ends first, the earlier files stay.
func Apply(ctx context.Context, changes []Change) error {
	staged := make([]string, len(changes))
	for i, c := range changes {
		var err error
		if staged[i], err = stage(c.Path, c.want); staged[i] != "" {
			defer os.Remove(staged[i])
		}
		if err != nil {
			return fileError(c.Path, err)
		}
		if ctx.Err() != nil {
			return errors.New("dictgen: interrupted; no file was changed")
		}
	}
	for i, c := range changes {
		if err := replace(c.Path, staged[i]); err != nil {
			return errors.Join(fileError(c.Path, err), undo(changes[:i]))
		}
	}
	return nil
}

// stage writes content beside path, under a name that the go command ignores.
// It returns that name if the file exists, even with an error. Nil content needs no file.
func stage(path string, content []byte) (temporary string, err error) {
	if content == nil {
		return "", nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return "", err
	}
	// Unlike os.CreateTemp, this leaves the permissions to the umask.
	temporary = filepath.Join(filepath.Dir(path), ".dictgen-"+rand.Text()+".tmp")
	f, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return "", err
	}
	if old, err := os.Stat(path); err == nil {
		f.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if _, err := f.Write(content); err != nil {
		f.Close()
		return temporary, err
	}
	return temporary, f.Close()
}

// replace moves a staged file to path or, if there is none, removes path.
func replace(path, staged string) error {
	if staged == "" {
		return os.Remove(path)
	}
	return os.Rename(staged, path)
}

func undo(changes []Change) error {
	var failures []error
	for _, c := range changes {
		staged, err := stage(c.Path, c.have)
		if err == nil {
			err = replace(c.Path, staged)
		}
		if err != nil {
			os.Remove(staged)
			failures = append(failures, fileError(c.Path, err))
		}
	}
	return errors.Join(failures...)
}
