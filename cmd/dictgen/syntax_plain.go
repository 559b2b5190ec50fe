package main

import (
	"fmt"
	"regexp"
	"regexp/syntax"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/printable"
)

// expressionSign finds what is common in expressions and rare in text, code and paths.
var expressionSign = regexp.MustCompile(`\\[dswDSW](?:[^\pL\pN]|$)|\\p(?:\{|L)` + // a named class
	`|^\\b|\w\\b$|^\x08\w.*\x08$|^\^\w.*\w` + // an anchor, or what quotes leave of one
	`|\[[^\]]*(?:a-[fz]|A-[FZ]|0-9)[^\]]*\]|\[[^\]]+\](?:[*+]|\{\d)` + // a class in brackets
	`|[\w)]\.[*+]\??[\w(\\]|^\.[*+]\w` + // anything, beside text
	`|\(\?[:ims]|\([\pL\pN ]+(?:\|[\pL\pN ]+)+\)` + // a group
	`|\w\\[./]`) // an escaped dot or slash

// unreadExpressions warns of a list that is read as plain text though a tenth or more of it looks like regular expressions.
func unreadExpressions(patterns []string, rules *automaton.Options) (w syntaxWarning, found bool) {
	if rules.Regexp || rules.Wildcards { // wildcards have their own check
		return w, false
	}
	count := 0
	for i, pattern := range patterns {
		if looksLikeExpression(pattern) {
			if count++; count == 1 {
				w.pattern = i
			}
		}
	}
	if count == 0 || 10*count < len(patterns) {
		return w, false
	}
	remedy := "give -regexp (-wildcards if they are globs)"
	withRegexp := *rules
	if withRegexp.Regexp = true; withRegexp.Validate() != nil {
		remedy = "list the texts that they stand for"
	}
	w.text = fmt.Sprintf("%s looks like a regular expression (%d of the %d patterns do) but is matched as plain text; %s, or name the list's -format if plain text is meant",
		printable.Excerpt(patterns[w.pattern]), count, len(patterns), remedy)
	return w, true
}

func looksLikeExpression(pattern string) bool {
	if !strings.ContainsAny(pattern, "\\[(*+$\b") && !strings.HasPrefix(pattern, "^") || !expressionSign.MatchString(pattern) {
		return false
	}
	_, err := syntax.Parse(pattern, syntax.Perl) // most Windows paths fail here
	return err == nil
}
