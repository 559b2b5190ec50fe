package main

import (
	"flag"
	"fmt"
	"io"
	"runtime/debug"
	"slices"
	"strings"
)

func (c command) synopsis() string {
	return strings.TrimSpace("dictgen "+c.name) + " [flags] " + c.operands
}

func printHelp(w io.Writer, cmd command) {
	forms := []command{cmd}
	if cmd.name == "" {
		forms = commands
		fmt.Fprint(w, "Dictgen compiles a list of patterns into a Go matcher and its test.\n\n"+
			"  //go:generate go tool dictgen -name Keywords -fold ascii keywords.txt\n\n")
	}
	fmt.Fprintln(w, "Usage:")
	for _, form := range forms {
		fmt.Fprintf(w, "  %-37s %s\n", form.synopsis(), form.summary)
	}
	fmt.Fprintln(w, "\nA LIST has one pattern a line, or is a .csv, .tsv, .json, .jsonl, .yaml, .toml or .go file;\n- is standard input.")
	if cmd.details != "" {
		fmt.Fprintf(w, "\n%s\n", cmd.details)
	}
	printFlags(w, "Common flags", cmd.flags, commonFlags)
	for _, group := range cmd.flags {
		var rest []string
		flagSet(new(settings), group).VisitAll(func(f *flag.Flag) {
			if !slices.Contains(commonFlags, f.Name) && !slices.ContainsFunc(topics, func(t topic) bool { return slices.Contains(t.flags, f.Name) }) {
				rest = append(rest, f.Name)
			}
		})
		printFlags(w, group.title, cmd.flags, rest)
		for _, t := range topics {
			printFlags(w, t.title, []flagGroup{group}, t.flags)
		}
	}
}

// The help has its own order, since that of the groups is the order of the flags in generated headers.
var (
	commonFlags = []string{"name", "o", "fold", "words", "match", "methods", "allow", "regexp", "check"}
	topics      = []topic{
		{"Words", []string{"stems", "word-chars", "break-chars", "join-chars"}},
		{"Disguises", []string{"ignore", "ignore-chars", "alike", "min-letters"}},
		{"Wildcards and errors", []string{"wildcards", "distance", "metric", "chars-per-error"}},
	}
)

type topic struct {
	title string
	flags []string
}

// printFlags prints those of the named flags that the groups have, if there are any.
func printFlags(w io.Writer, title string, groups []flagGroup, names []string) {
	const column = 20
	title = "\n" + title + ":\n"
	flags := flagSet(new(settings), groups...)
	for _, name := range names {
		if f := flags.Lookup(name); f != nil {
			value, usage := flag.UnquoteUsage(f)
			usage = strings.ReplaceAll(usage, "\n", "\n  "+strings.Repeat(" ", column))
			fmt.Fprintf(w, "%s  %-*s%s\n", title, column, "-"+name+" "+value, usage)
			title = ""
		}
	}
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
