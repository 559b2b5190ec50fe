// Wordfilter masks banned words, English or Russian, in the lines of standard
// input. It leaves longer words and allowed phrases alone. A moderator can ban
// more words, or permit listed ones, without generating again.
//
//	echo "A CAT in the catalog" | go run ./examples/wordfilter
//	echo "A kitten or a hamster" | go run ./examples/wordfilter -ban hamster -permit kitten
package main

import (
	"bufio"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
)

//go:generate go tool dictgen -fold unicode -words -allow allowed.txt -methods mask,edit -backend switch banned.txt

func main() {
	var ban, permit []string
	flag.Func("ban", "ban a `word` too", func(word string) error { ban = append(ban, word); return nil })
	flag.Func("permit", "permit a listed `word`", func(word string) error { permit = append(permit, word); return nil })
	flag.Parse()
	if err := filter(os.Stdout, os.Stdin, ban, permit); err != nil {
		log.Fatal(err)
	}
}

func filter(out io.Writer, in io.Reader, ban, permit []string) error {
	banned, err := Banned.Edit(ban, permit)
	if err != nil {
		return err
	}
	lines := bufio.NewScanner(in)
	for lines.Scan() {
		if _, err := fmt.Fprintln(out, banned.MaskString(lines.Text(), '*')); err != nil {
			return err
		}
	}
	return lines.Err()
}
