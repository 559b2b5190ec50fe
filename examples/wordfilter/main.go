// Wordfilter masks banned words, English or Russian, in the lines of standard
// input. It leaves longer words and allowed phrases alone.
//
//	echo "A CAT in the catalog" | go run ./examples/wordfilter
package main

import (
	"bufio"
	"fmt"
	"io"
	"log"
	"os"
)

//go:generate go tool dictgen -fold unicode -words -allow allowed.txt -methods mask -backend switch banned.txt

func main() {
	if err := filter(os.Stdout, os.Stdin); err != nil {
		log.Fatal(err)
	}
}

func filter(out io.Writer, in io.Reader) error {
	lines := bufio.NewScanner(in)
	for lines.Scan() {
		if _, err := fmt.Fprintln(out, Banned.MaskString(lines.Text(), '*')); err != nil {
			return err
		}
	}
	return lines.Err()
}
