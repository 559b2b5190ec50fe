// Didyoumean helps with a command that is cut short, mistyped or only half remembered.
//
//	go run ./examples/didyoumean u stall isntal
package main

import (
	"fmt"
	"iter"
	"os"
	"strings"
)

//go:generate go tool dictgen -distance 2 -metric damerau -methods lookup,complete,containing commands.txt

func main() {
	for _, word := range os.Args[1:] {
		fmt.Println(respond(word))
	}
}

func respond(word string) string {
	nearest, near := Commands.LookupString(word)
	if near && Commands.Pattern(nearest) == word {
		return "running " + word
	}
	if completions := names(Commands.CompleteString(word)); completions != "" {
		return fmt.Sprintf("%q is the start of: %s", word, completions)
	}
	var holders CommandsSet
	if Commands.ContainingString(word, &holders); holders.Len() > 0 {
		return fmt.Sprintf("%q is part of: %s", word, names(holders.All()))
	}
	if near {
		return fmt.Sprintf("unknown command %q; did you mean %q?", word, Commands.Pattern(nearest))
	}
	return fmt.Sprintf("unknown command %q", word)
}

func names(commands iter.Seq[int]) string {
	var all []string
	for command := range commands {
		all = append(all, Commands.Pattern(command))
	}
	return strings.Join(all, ", ")
}
