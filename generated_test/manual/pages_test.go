package manual

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestPages(t *testing.T) {
	for _, program := range []string{"sh", "git"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skipf("the pages' commands need %s: %v", program, err)
		}
	}
	watchSources(t)
	clone := newClone(t)
	// The go command builds the tool once, and keeps it in a folder of its own in the build cache.
	tool := strings.TrimSpace(clone.mustRun(t, "go tool -n dictgen"))
	searchPath := "PATH=" + filepath.Dir(tool) + string(filepath.ListSeparator) + os.Getenv("PATH")

	t.Run("README", func(t *testing.T) {
		t.Parallel()
		clone.follow(t, readPage(t, "README.md")...)
	})
	t.Run("tutorial", func(t *testing.T) {
		t.Parallel()
		newTerminal(t, searchPath).follow(t, readPage(t, "docs/tutorial.md")...)
	})
	introduction, recipes := splitRecipes(t)
	for _, recipe := range recipes {
		t.Run(recipe.heading, func(t *testing.T) {
			t.Parallel()
			term := newTerminal(t, searchPath)
			term.follow(t, introduction)
			term.follow(t, recipe)
		})
	}
}

// splitRecipes returns the section that sets up a module, and the recipes, each of which starts from it.
func splitRecipes(t *testing.T) (introduction section, recipes []section) {
	sections := readPage(t, "docs/recipes.md")
	if len(sections) < 2 {
		t.Fatal("docs/recipes.md has no recipes")
	}
	return sections[0], sections[1:]
}

// newClone returns a terminal in a stand-in for a clone, so that no command
// writes to the checkout. The examples are copies. A workspace supplies dictgen
// from the checkout, whose packages are already in the build cache.
func newClone(t *testing.T) *terminal {
	checkout, err := filepath.Abs(root)
	if err != nil {
		t.Fatal(err)
	}
	term := newTerminal(t, "GOWORK=auto")
	if err := os.CopyFS(filepath.Join(term.dir, "examples"), os.DirFS(filepath.Join(root, "examples"))); err != nil {
		t.Fatal(err)
	}
	term.mustRun(t, fmt.Sprintf("go mod init clone && go work init . %q", checkout))
	return term
}

// watchSources lists the folders of dictgen's source. The go command notes
// what a test reads, and so does not reuse a result after the source changes.
func watchSources(t *testing.T) {
	for _, folder := range []string{"automaton", "cmd", "gen", "templates"} {
		if err := filepath.WalkDir(filepath.Join(root, folder), func(_ string, _ fs.DirEntry, err error) error { return err }); err != nil {
			t.Fatal(err)
		}
	}
}
