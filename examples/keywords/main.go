// Keywords prints the keywords in its arguments, or in a sample text.
//
//	go run ./examples/keywords "Error: disk full"
package main

import (
	"fmt"
	"io"
	"os"
	"strings"
)

//go:generate go tool dictgen -fold ascii keywords.txt

const sample = "WARNING: the backup timed out; error: Disk Full"

func main() {
	text := sample
	if len(os.Args) > 1 {
		text = strings.Join(os.Args[1:], " ")
	}
	report(os.Stdout, text)
}

func report(w io.Writer, text string) {
	fmt.Fprintln(w, text)
	for m := range Keywords.AllString(text) {
		fmt.Fprintf(w, "%d-%d: %q matches %q\n", m.Start, m.End, text[m.Start:m.End], Keywords.Pattern(m.Pattern))
	}
}
