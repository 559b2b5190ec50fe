package main

import (
	"flag"
	"fmt"
	"io"
	"runtime/debug"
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
	const column = 20
	for _, group := range cmd.flags {
		fmt.Fprintf(w, "\n%s:\n", group.title)
		flagSet(new(settings), group).VisitAll(func(f *flag.Flag) {
			value, usage := flag.UnquoteUsage(f)
			usage = strings.ReplaceAll(usage, "\n", "\n  "+strings.Repeat(" ", column))
			fmt.Fprintf(w, "  %-*s%s\n", column, "-"+f.Name+" "+value, usage)
		})
	}
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
