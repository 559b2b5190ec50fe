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
// It writes through a symbolic link, but of a left-over link it removes only the link.
func Apply(ctx context.Context, changes []Change) error {
	staged, steps := make([]string, len(changes)), make([]step, len(changes))
	for i, c := range changes {
		if steps[i].Change = c; c.want != nil {
			steps[i].Path = destination(c.Path)
		} else {
			steps[i].link, _ = os.Readlink(c.Path)
		}
		var err error
		if staged[i], err = stage(steps[i].Path, c.want); staged[i] != "" {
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
		if err := host.replace(steps[i].Path, staged[i]); err != nil {
			return errors.Join(fileError(c.Path, err), undo(steps[:i]))
		}
	}
	return nil
}

// A step is a change at the path where it takes effect.
type step struct {
	Change
	link string // the target of the file, if it is a symbolic link that is to be removed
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

func undo(steps []step) error {
	var failures []error
	for _, s := range steps {
		if err := s.undo(); err != nil {
			failures = append(failures, fileError(s.Path, err))
		}
	}
	return errors.Join(failures...)
}

func (s step) undo() error {
	if s.link != "" {
		return os.Symlink(s.link, s.Path)
	}
	staged, err := stage(s.Path, s.have)
	if err == nil {
		err = host.replace(s.Path, staged)
	}
	if err != nil {
		os.Remove(staged)
	}
	return err
}
