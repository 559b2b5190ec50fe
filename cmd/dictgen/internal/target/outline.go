package target

import (
	"go/scanner"
	"go/token"
)

// maxParsedTokens bounds the syntax tree of one file, which takes many times the memory of its text.
const maxParsedTokens = 1 << 19

// outline keeps the syntax tree of a huge file small. After maxParsedTokens, it overwrites the
// inside of each outermost pair of braces with spaces. Package-level declarations keep their lines.
func outline(content []byte) []byte {
	if len(content) <= maxParsedTokens {
		return content
	}
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(content))
	s.Init(file, content, nil, 0)
	depth, opened := 0, 0
	for count := 0; ; count++ {
		switch pos, t, _ := s.Scan(); t {
		case token.EOF:
			return content
		case token.LBRACE:
			if depth++; depth == 1 {
				opened = file.Offset(pos) + 1
			}
		case token.RBRACE:
			if depth--; depth == 0 && count > maxParsedTokens {
				blank(content[opened:file.Offset(pos)])
			}
		}
	}
}

func blank(text []byte) {
	for i, b := range text {
		if b != '\n' {
			text[i] = ' '
		}
	}
}
