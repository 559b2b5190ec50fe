// Didyoumean suggests the command that is nearest to a mistyped one.
//
//	go run ./examples/didyoumean isntal
package main

import (
	"fmt"
	"os"
)

//go:generate go tool dictgen -distance 2 -metric damerau -methods lookup commands.txt

func main() {
	for _, word := range os.Args[1:] {
		fmt.Println(respond(word))
	}
}

func respond(word string) string {
	nearest, ok := Commands.LookupString(word)
	switch {
	case !ok:
		return fmt.Sprintf("unknown command %q", word)
	case Commands.Pattern(nearest) != word:
		return fmt.Sprintf("unknown command %q; did you mean %q?", word, Commands.Pattern(nearest))
	}
	return "running " + word
}
