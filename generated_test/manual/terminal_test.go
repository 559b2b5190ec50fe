package manual

import (
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A terminal is where a reader types a page's commands and saves its files.
type terminal struct {
	dir string
	env []string
}

// newTerminal returns a terminal in an empty folder. It is offline, and has none of the user's Git settings.
func newTerminal(t *testing.T, env ...string) *terminal {
	inherited := slices.DeleteFunc(os.Environ(), func(setting string) bool { return strings.HasPrefix(setting, "GIT_") })
	return &terminal{t.TempDir(), slices.Concat(inherited, []string{
		"GOPROXY=off", "GOWORK=off", "GOFLAGS=-buildvcs=false", "GOGC=400", "LC_ALL=C",
		"GIT_CONFIG_NOSYSTEM=1", "GIT_CONFIG_GLOBAL=" + os.DevNull,
		"GIT_AUTHOR_NAME=reader", "GIT_AUTHOR_EMAIL=reader@example.com",
		"GIT_COMMITTER_NAME=reader", "GIT_COMMITTER_EMAIL=reader@example.com",
	}, env)}
}

var fileName = regexp.MustCompile("`([\\w-]+\\.\\w+)`:$")

// follow does what the sections' blocks show, in order. It fails if they show no command.
func (term *terminal) follow(t *testing.T, sections ...section) {
	hasCommands := false
	for _, s := range sections {
		for _, b := range s.blocks {
			switch name := fileName.FindStringSubmatch(b.lead); {
			case b.language == "console":
				term.replay(t, b)
				hasCommands = true
			case b.language == "sh":
			case name != nil:
				if err := os.WriteFile(filepath.Join(term.dir, name[1]), []byte(strings.Join(b.lines, "\n")+"\n"), 0o666); err != nil {
					t.Fatal(err)
				}
			default:
				checkExcerpt(t, b)
			}
		}
	}
	if !hasCommands {
		t.Fatalf("%q shows no command in a console block", sections[0].heading)
	}
}

// replay runs the commands of a console block, and compares their output with the block's.
func (term *terminal) replay(t *testing.T, b block) {
	isCommand := func(line string) bool { return strings.HasPrefix(line, "$ ") }
	if len(b.lines) == 0 || !isCommand(b.lines[0]) {
		t.Fatalf("%s:%d: a console block must start with a command", b.page, b.line)
	}
	for i, line := range b.lines {
		if !isCommand(line) {
			continue
		}
		command, shown := line[len("$ "):], b.lines[i+1:]
		if next := slices.IndexFunc(shown, isCommand); next >= 0 {
			shown = shown[:next]
		}
		if folder, ok := strings.CutPrefix(command, "cd "); ok { // each command has a shell of its own
			term.dir = filepath.Join(term.dir, folder)
			command = "true"
		}
		got, err := term.run(t, command)
		if want := strings.Join(shown, "\n"); normalize(got) != normalize(want) {
			t.Fatalf("%s:%d: %s\nprints:\n%s\nbut the page shows:\n%s", b.page, b.line+i, line, got, want)
		}
		if err != nil && got == "" { // a failure that prints something is on the page
			t.Fatalf("%s:%d: %s: %v", b.page, b.line+i, line, err)
		}
	}
}

var unsteady = regexp.MustCompile(`\b\d+\.\d+s\b|_test\.go:\d+`)

// normalize masks the durations and the generated test's line numbers in a command's output.
func normalize(output string) string {
	return unsteady.ReplaceAllString(strings.TrimSuffix(output, "\n"), "…")
}

func (term *terminal) run(t *testing.T, command string) (output string, err error) {
	cmd := exec.CommandContext(t.Context(), "sh", "-c", command)
	cmd.Dir, cmd.Env = term.dir, term.env
	out, err := cmd.CombinedOutput()
	return string(out), err
}

func (term *terminal) mustRun(t *testing.T, command string) string {
	t.Helper()
	output, err := term.run(t, command)
	if err != nil {
		t.Fatalf("%s: %v\n%s", command, err, output)
	}
	return output
}

// checkExcerpt checks that each line of a block, but for its indentation, is in the file last linked before it.
func checkExcerpt(t *testing.T, b block) {
	targets := links(b.lead)
	if len(targets) == 0 {
		t.Fatalf("%s:%d: the text before this block neither ends with a file's name nor links to a file", b.page, b.line)
	}
	source := path.Join(path.Dir(b.page), targets[len(targets)-1])
	content, err := os.ReadFile(filepath.Join(root, source))
	if err != nil {
		t.Fatalf("%s:%d: %v", b.page, b.line, err)
	}
	for i, line := range b.lines {
		if !strings.Contains(string(content), strings.TrimSpace(line)) {
			t.Errorf("%s:%d: %s does not hold this line: %s", b.page, b.line+i, source, line)
		}
	}
}
