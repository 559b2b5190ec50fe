package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"

	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/printable"
)

// progressDelay is how long a run stays silent.
const progressDelay = 2 * time.Second

// A console is standard error. On a terminal, a slow run shows its stage there
// on one line, which every message and the end of the run wipe out.
type console struct {
	w        io.Writer
	terminal bool
	quiet    bool // no warnings
	start    time.Time

	mu    sync.Mutex
	stage string      // empty if no progress is to be shown
	timer *time.Timer // nil before the first stage
	shown int         // width of the progress line
}

func newConsole(f *os.File) *console {
	return &console{w: f, terminal: isTerminal(f), start: time.Now()}
}

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

func (c *console) print(message string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.wipe()
	fmt.Fprintln(c.w, printable.Lines(message))
}

// fail prints an error, with the settings in it spelled as flags.
func (c *console) fail(err error) { c.print(wording.ForCommand(err)) }

// warn prints a message of the form "place: text", marked as a warning.
func (c *console) warn(message string) {
	if !c.quiet {
		c.print(strings.Replace(message, ": ", ": warning: ", 1))
	}
}

// begin notes that a stage of the work has begun.
func (c *console) begin(stage string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.stage = stage
	if c.terminal && c.timer == nil {
		c.timer = time.AfterFunc(time.Until(c.start.Add(progressDelay)), c.showProgress)
	}
}

func (c *console) showProgress() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.stage == "" {
		return
	}
	line := fmt.Sprintf("dictgen: %s (%v)", c.stage, time.Since(c.start).Truncate(time.Second))
	c.shown = max(c.shown, len(line))
	fmt.Fprintf(c.w, "\r%-*s", c.shown, line)
	c.timer.Reset(time.Second / 4)
}

// endProgress must come before anything is printed on standard output.
func (c *console) endProgress() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.stage = ""
	c.wipe()
}

func (c *console) wipe() {
	if c.shown > 0 {
		fmt.Fprintf(c.w, "\r%*s\r", c.shown, "")
		c.shown = 0
	}
}
