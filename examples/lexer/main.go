// Lexer splits a query into tokens. Lookup tells reserved words from names in
// any case, with no map to build and no lowered copy of the word.
//
//	go run ./examples/lexer "SELECT name FROM users LIMIT 10"
package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"text/scanner"
)

// The lower-case name keeps the matcher out of the package's API.
//go:generate go tool dictgen -name reserved -fold ascii -methods lookup reserved.txt

func main() {
	lex(os.Stdout, strings.Join(os.Args[1:], " "))
}

func lex(w io.Writer, query string) {
	var s scanner.Scanner
	s.Init(strings.NewReader(query))
	for token := s.Scan(); token != scanner.EOF; token = s.Scan() {
		fmt.Fprintf(w, "%-8s %s\n", kind(token, s.TokenText()), s.TokenText())
	}
}

func kind(token rune, text string) string {
	switch token {
	case scanner.Ident:
		if word, ok := reserved.LookupString(text); ok {
			return reserved.Label(word)
		}
		return "name"
	case scanner.Int, scanner.Float, scanner.String:
		return "constant"
	}
	return "symbol"
}
