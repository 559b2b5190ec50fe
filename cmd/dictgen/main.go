// Dictgen compiles a list of patterns into a Go matcher and its test.
//
//	//go:generate go tool dictgen -name Keywords -fold ascii keywords.txt
//
// Usage:
//
//	dictgen [flags] LIST...              write a matcher and its test
//	dictgen scan [flags] LIST [FILE...]  try a list on text
//	dictgen explain [flags] LIST...      say what would be generated, and why
//	dictgen graph [flags] LIST...        draw the automaton
//
// Each form lists its flags with -h. The manual is docs/command.md.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"slices"

	"github.com/dictgen/dictgen/automaton/wording"
)

const (
	exitBadInput = 1
	exitBadUsage = 2
)

// A command is one form of the command line.
type command struct {
	name     string // empty for the main job
	operands string
	summary  string
	details  string // a paragraph for the help of this form alone
	flags    []flagGroup
	run      func(*job) error
}

var commands = []command{
	{"", "LIST...", "write a matcher and its test", "", append(shapingFlags, messageFlags, modeFlags), generate},
	{"scan", "LIST [FILE...]", "try a list on text, as grep would", scanDetails, []flagGroup{scanFlags, matchFlags, listFlags, messageFlags}, scanFiles},
	{"explain", "LIST...", "say what would be generated, why, and what is odd in the list", explainDetails, slices.Concat([]flagGroup{explainFlags}, shapingFlags, []flagGroup{messageFlags}), explainList},
	{"graph", "LIST...", "draw the automaton", graphDetails, []flagGroup{graphFlags, matchFlags, methodFlags, listFlags, messageFlags}, drawGraph},
}

// subcommandNames are the first arguments that do not name a list.
var subcommandNames = []string{"scan", "explain", "graph"}

// A job is one run of a command.
type job struct {
	settings
	operands []string
	console  *console
}

// A usageError is a fault in the command line, whatever the files hold.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// An exitCode ends a run that has already said all there is to say.
type exitCode int

func (c exitCode) Error() string { return fmt.Sprintf("exit code %d", int(c)) }

func main() { os.Exit(run(os.Args[1:])) }

func run(args []string) int {
	cmd := commands[0]
	for _, sub := range commands[1:] {
		if len(args) > 0 && args[0] == sub.name {
			cmd, args = sub, args[1:]
			break
		}
	}
	j := &job{console: newConsole(os.Stderr)}
	defer j.console.endProgress()
	err := j.parse(cmd, args)
	if errors.Is(err, flag.ErrHelp) {
		printHelp(os.Stdout, cmd)
		return 0
	}
	if err == nil {
		err = cmd.run(j)
	}
	if err == nil {
		return 0
	}
	if code, ok := errors.AsType[exitCode](err); ok {
		return int(code)
	}
	if _, ok := errors.AsType[usageError](err); ok {
		j.console.print(fmt.Sprintf("dictgen: %v\nusage: %s; -h lists the flags", wording.ForCommand(err), cmd.synopsis()))
		return exitBadUsage
	}
	j.console.fail(err)
	return exitBadInput
}
