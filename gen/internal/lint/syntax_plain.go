package lint

import (
	"errors"
	"fmt"
	"regexp"
	"regexp/syntax"
	"strings"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

// expressionSign finds what is common in expressions and rare in text, code and paths.
var expressionSign = regexp.MustCompile(`\\[dswDSW](?:[^\pL\pN]|$)|\\p(?:\{|L)` + // a named class
	`|^\\b|\w\\b$|^\x08\w.*\x08$|^\^\w.*\w` + // an anchor, or what quotes leave of one
	`|\[[^\]]*(?:a-[fz]|A-[FZ]|0-9)[^\]]*\]|\[[^\]]+\](?:[*+]|\{\d)` + // a class in brackets
	`|[\w)]\.[*+]\??[\w(\\]|^\.[*+]\w` + // anything, beside text
	`|\(\?[:ims]|\([\pL\pN ]+(?:\|[\pL\pN ]+)+\)` + // a group
	`|\w\\[./]`) // an escaped dot or slash

// UnreadExpressions warns of a list that is read as plain text though a tenth or more of it looks like regular expressions.
func UnreadExpressions(l *list.List, s *spec.Spec) (warnings []error) {
	if s.Rules.Regexp || s.Rules.Wildcards { // Wildcards have their own check.
		return nil
	}
	var found []list.Entry
	for _, e := range l.Entries {
		if looksLikeExpression(e.Pattern) {
			found = append(found, e)
		}
	}
	if len(found) == 0 || 10*len(found) < len(l.Entries) {
		return nil
	}
	share, remedy := "", wording.Errorf("{give -regexp} ({-wildcards} if they are globs)")
	if len(found) > 1 {
		share = fmt.Sprintf(" (%d of the %d patterns do)", len(found), len(l.Entries))
	}
	withRegexp := s.Rules
	if withRegexp.Regexp = true; !combines(s, withRegexp) {
		remedy = errors.New("list the texts that they stand for")
	}
	return []error{wording.Errorf("%s:%d: %s looks like a regular expression%s but is matched as plain text; %s, or {name the list's -format|set Input.FormatGiven} if plain text is meant",
		l.Name, found[0].Line, ucd.Excerpt(found[0].Pattern), share, remedy)}
}

func looksLikeExpression(pattern string) bool {
	if !strings.ContainsAny(pattern, "\\[(*+$\b") && !strings.HasPrefix(pattern, "^") || !expressionSign.MatchString(pattern) {
		return false
	}
	_, err := syntax.Parse(pattern, syntax.Perl) // most Windows paths fail here
	return err == nil
}
