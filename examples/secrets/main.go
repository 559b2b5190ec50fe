// Secrets reports credentials in files. One fast pass finds which hints a file
// holds, and only their rules' slow regular expressions run.
//
//	go run ./examples/secrets examples/secrets/testdata/settings.env
package main

import (
	"bytes"
	"fmt"
	"io"
	"log"
	"os"
	"regexp"
)

//go:generate go tool dictgen -methods which -simd hints.txt

// rules are named by the labels in hints.txt.
var rules = map[string]*regexp.Regexp{
	"private key":       regexp.MustCompile(`-----BEGIN [A-Z ]*PRIVATE KEY-----`),
	"database password": regexp.MustCompile(`(postgres|mysql)://\w+:[^@\s]+@`),
	"bearer token":      regexp.MustCompile(`Bearer [\w.-]{20,}`),
	"Acme API key":      regexp.MustCompile(`acme_(live|test)_[0-9a-f]{16}`),
}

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
	var found HintsSet
	Hints.Which(text, &found)
	tried := map[string]bool{}
	for hint := range found.All() {
		rule := Hints.Label(hint)
		if tried[rule] {
			continue
		}
		tried[rule] = true
		for _, span := range rules[rule].FindAllIndex(text, -1) {
			fmt.Fprintf(w, "%s:%d: %s\n", path, 1+bytes.Count(text[:span[0]], []byte("\n")), rule)
		}
	}
	return nil
}
