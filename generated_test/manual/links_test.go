package manual

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestLinks(t *testing.T) {
	pages, err := fs.Glob(os.DirFS(root), "docs/*.md")
	if err != nil || len(pages) == 0 {
		t.Fatalf("found no pages in docs: %v", err)
	}
	for _, page := range append(pages, "README.md") {
		for _, s := range readPage(t, page) {
			for _, target := range links(s.prose) {
				if strings.Contains(target, "://") {
					continue
				}
				file, anchor, _ := strings.Cut(target, "#")
				if file == "" {
					file = path.Base(page)
				}
				file = path.Join(path.Dir(page), file)
				if _, err := os.Stat(filepath.Join(root, file)); err != nil {
					t.Errorf("%s, under %q: the link to %s names no file", page, s.heading, target)
				} else if anchor != "" && !anchors(t, file)[anchor] {
					t.Errorf("%s, under %q: the link to %s names no heading", page, s.heading, target)
				}
			}
		}
	}
}

var punctuation = regexp.MustCompile(`[^\pL\pN _-]`)

// anchors returns the anchors that GitHub gives to a page's headings.
func anchors(t *testing.T, page string) map[string]bool {
	taken := map[string]bool{}
	for _, s := range readPage(t, page) {
		base := strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(s.heading), ""), " ", "-")
		anchor := base
		for n := 1; taken[anchor]; n++ {
			anchor = fmt.Sprintf("%s-%d", base, n)
		}
		taken[anchor] = true
	}
	return taken
}
