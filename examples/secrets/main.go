// Secrets reports the credentials in files, each with its line, its rule and its
// first characters. The rules are regular expressions, compiled by go generate.
//
//	go run ./examples/secrets examples/secrets/testdata/settings.env
package main

import (
	"bytes"
	"fmt"
	"io"
	"log"
	"os"
)

//go:generate go tool dictgen -regexp -methods all -simd -column rules.regex -label-column rules.id rules.toml

func main() {
	for _, path := range os.Args[1:] {
		if err := scan(os.Stdout, path); err != nil {
			log.Fatal(err)
		}
	}
}

func scan(w io.Writer, path string) error {
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	line, counted := 1, 0
	for m := range Rules.All(text) {
		line, counted = line+bytes.Count(text[counted:m.Start], []byte("\n")), m.Start
		secret := text[m.Start:m.End]
		fmt.Fprintf(w, "%s:%d: %s: %.8q, %d bytes\n", path, line, Rules.Label(m.Pattern), secret, len(secret))
	}
	return nil
}
