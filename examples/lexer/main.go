// Lexer splits a query into tokens. Lookup tells reserved words from names in
// any case, with no map to build and no lowered copy of the word, and Value
// gives their tokens.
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
//go:generate go tool dictgen -name reserved -fold ascii -methods lookup -value-type token reserved.txt

// A token is what a parser would switch on. The list names those of the reserved words.
type token string

const (
	keyword  token = "keyword"
	operator token = "operator"
	constant token = "constant"
	name     token = "name"
	symbol   token = "symbol"
)

func main() {
	lex(os.Stdout, strings.Join(os.Args[1:], " "))
}

func lex(w io.Writer, query string) {
	var s scanner.Scanner
	s.Init(strings.NewReader(query))
	for class := s.Scan(); class != scanner.EOF; class = s.Scan() {
		fmt.Fprintf(w, "%-8s %s\n", tokenOf(class, s.TokenText()), s.TokenText())
	}
}

func tokenOf(class rune, text string) token {
	switch class {
	case scanner.Ident:
		if word, ok := reserved.LookupString(text); ok {
			return reserved.Value(word)
		}
		return name
	case scanner.Int, scanner.Float, scanner.String:
		return constant
	}
	return symbol
}
