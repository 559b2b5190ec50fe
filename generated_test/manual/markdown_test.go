package manual

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// root is the top folder of the checkout.
const root = "../.."

// A section is a heading with the text up to the next heading.
type section struct {
	heading string
	prose   string // the text outside fenced blocks
	blocks  []block
}

// A block is a fenced block of Markdown.
type block struct {
	page     string // the path from root
	line     int    // the number of the first line inside the fence
	language string
	lead     string // the section's text before the block
	lines    []string
}

var heading = regexp.MustCompile(`^#+ (.+)`)

// readPage splits a Markdown file, given by its path from root, into sections.
func readPage(t *testing.T, page string) []section {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(root, page))
	if err != nil {
		t.Fatal(err)
	}
	var (
		sections []section
		current  section
		open     *block
	)
	for i, line := range strings.Split(strings.ReplaceAll(string(content), "\r\n", "\n"), "\n") {
		language, isFence := strings.CutPrefix(strings.TrimSpace(line), "```")
		switch {
		case isFence && open == nil:
			open = &block{page: page, line: i + 2, language: language, lead: strings.TrimSpace(current.prose)}
		case isFence:
			current.blocks, open = append(current.blocks, *open), nil
		case open != nil:
			open.lines = append(open.lines, line)
		case heading.MatchString(line):
			if i > 0 {
				sections = append(sections, current)
			}
			current = section{heading: heading.FindStringSubmatch(line)[1]}
		default:
			current.prose += line + "\n"
		}
	}
	if open != nil {
		t.Fatalf("%s:%d: the block is never closed", page, open.line-1)
	}
	return append(sections, current)
}

var (
	codeSpan = regexp.MustCompile("`[^`\n]*`")
	link     = regexp.MustCompile(`\]\(([^)\s]+)\)`)
)

// links returns the targets of the links and images in a text.
func links(prose string) []string {
	var targets []string
	for _, m := range link.FindAllStringSubmatch(codeSpan.ReplaceAllString(prose, "code"), -1) {
		targets = append(targets, m[1])
	}
	return targets
}
