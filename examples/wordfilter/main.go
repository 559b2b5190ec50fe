// Wordfilter masks banned words, English or Russian, in the chat messages on standard input,
// one on each line. It sees through accents, styled and look-alike letters, stretching, and
// punctuation or invisible characters between the letters. It leaves numbers, longer words and
// allowed phrases alone. A moderator can ban more words, or permit listed ones, without generating again.
//
//	echo "A c.4.t in the catalog, meeeow" | go run ./examples/wordfilter
//	echo "A kitten or a h4mster" | go run ./examples/wordfilter -ban hamster -permit 'kitt*'
package main

import (
	"bufio"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
)

//go:generate go tool dictgen -fold unicode -ignore accents,invisible,punctuation,spacing,repeats -alike leet,homoglyphs -min-letters 1 -ignore-chars !@$DOLLAR+| -words -break-chars _ -stems -allow allowed.txt -allow-rule typed,stems -methods mask,edit banned.txt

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
