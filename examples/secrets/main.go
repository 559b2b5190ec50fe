// Secrets reports the credentials in files, each with its line, its rule and its
// first characters. The rules are regular expressions, compiled by go generate.
// A rule also matches what stands around a credential, so Submatch picks out its group.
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

//go:generate go tool dictgen -regexp -spans regexp -methods all,submatch -simd -column rules.regex -label-column rules.id rules.toml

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
	var groups []int
	for m := range Rules.All(text) {
		groups = Rules.Submatch(groups[:0], text, m)
		i := Rules.SubexpIndex(m.Pattern, "secret")
		start, end := groups[2*i], groups[2*i+1]
		line, counted = line+bytes.Count(text[counted:start], []byte("\n")), start
		secret := text[start:end]
		fmt.Fprintf(w, "%s:%d: %s: %.4q, %d bytes\n", path, line, Rules.Label(m.Pattern), secret, len(secret))
	}
	return nil
}
