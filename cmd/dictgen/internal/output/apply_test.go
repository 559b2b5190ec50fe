package output

import (
	"context"
	"maps"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/spec"
)

var (
	family = []string{"m.go", "m_test.go", "m_amd64.s", "m_purego.go"}
	before = map[string]string{"m.go": spec.Marker + " old", "m_amd64.s": spec.Marker + " old"}
	after  = map[string]string{"m.go": spec.Marker + " new", "m_test.go": spec.Marker + " new"}
)

// pending fills a folder with before, and returns the changes that lead to after.
func pending(t *testing.T) (dir string, changes []Change) {
	dir = t.TempDir()
	for name, content := range before {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir, changesTo(t, dir)
}

func changesTo(t *testing.T, dir string) []Change {
	var files []gen.File
	for name, content := range after {
		files = append(files, gen.File{Name: name, Content: []byte(content)})
	}
	changes, err := Compare(dir, files, family)
	if err != nil {
		t.Fatal(err)
	}
	return changes
}

func checkFolder(t *testing.T, dir string, want map[string]string) {
	t.Helper()
	got := map[string]string{}
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		content, _ := os.ReadFile(filepath.Join(dir, entry.Name()))
		got[entry.Name()] = string(content)
	}
	if !maps.Equal(got, want) {
		t.Errorf("the folder holds %q, want %q", got, want)
	}
}

func TestApplyThenNothingToDo(t *testing.T) {
	dir, changes := pending(t)
	if err := Apply(t.Context(), changes); err != nil {
		t.Fatal(err)
	}
	checkFolder(t, dir, after)

	path, long := filepath.Join(dir, "m.go"), time.Unix(1e9, 0)
	if err := os.Chtimes(path, long, long); err != nil {
		t.Fatal(err)
	}
	if err := Apply(t.Context(), changesTo(t, dir)); err != nil {
		t.Fatal(err)
	}
	if info, err := os.Stat(path); err != nil || !info.ModTime().Equal(long) {
		t.Errorf("an unchanged file was written again (%v)", err)
	}
}

func TestInterruptWhileStaging(t *testing.T) {
	dir, changes := pending(t)
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	if Apply(ctx, changes) == nil {
		t.Error("no error")
	}
	checkFolder(t, dir, before)
}

func TestLateFailureChangesNothing(t *testing.T) {
	for stage, last := range map[string]func(dir string) Change{
		"staging":   func(dir string) Change { return Change{filepath.Join(dir, "m.go", "under-a-file"), nil, []byte("x")} },
		"replacing": func(dir string) Change { return Change{filepath.Join(dir, "gone"), []byte("x"), nil} },
	} {
		t.Run(stage, func(t *testing.T) {
			dir, changes := pending(t)
			if Apply(t.Context(), append(changes, last(dir))) == nil {
				t.Error("no error")
			}
			checkFolder(t, dir, before)
		})
	}
}
