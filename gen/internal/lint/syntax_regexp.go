package lint

import (
	"errors"
	"iter"
	"regexp"
	"regexp/syntax"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
)

// longToken finds quoted text, an escape or a POSIX class.
var longToken = regexp.MustCompile(`(?s)^(?:\\Q.*?(?:\\E|$)|\\x\{\w+\}|\\x..|\\[0-7]{3}|\\.|\[:\^?\w+:\])`)

// expressionTokens yields the escapes and characters of an expression, and whether each is in brackets.
func expressionTokens(pattern string) iter.Seq2[string, bool] {
	return func(yield func(string, bool) bool) {
		firstItem := -1 // of the open class, where a ] is text
		for i := 0; i < len(pattern); {
			_, size := utf8.DecodeRuneInString(pattern[i:])
			if pattern[i] == '\\' || pattern[i] == '[' && firstItem >= 0 {
				size = max(size, len(longToken.FindString(pattern[i:])))
			}
			token := pattern[i : i+size]
			if token == "[" && firstItem < 0 {
				firstItem = len(pattern) - len(strings.TrimPrefix(pattern[i+1:], "^"))
			} else if token == "]" && i > firstItem {
				firstItem = -1
			}
			if i += size; !yield(token, firstItem >= 0) {
				return
			}
		}
	}
}

// stringEscape finds what is left of an expression's escape when the list's quotes have read it first.
func stringEscape(pattern string) error {
	if strings.Contains(pattern, "\u2029{") || strings.Contains(pattern, "\u2029L") {
		return errors.New(`YAML's double quotes have made \P a paragraph separator; write \\P, or use single quotes`)
	}
	if !strings.Contains(pattern, "\b") {
		return nil
	}
	for token, inClass := range expressionTokens(pattern) {
		if token == "\b" && !inClass {
			return errors.New(`\b is a backspace, as it is in any double-quoted string; write \\b there for the edge of a word, or \\x08 if a backspace is meant`)
		}
	}
	return nil
}

// asciiBoundary finds \b or \B beside a letter that they do not count as one.
func asciiBoundary(pattern string) error {
	if !strings.Contains(pattern, `\b`) && !strings.Contains(pattern, `\B`) {
		return nil
	}
	e, err := expression.Parse(pattern, alphabet.FoldNone)
	if err != nil {
		return nil
	}
	if _, _, found := endsOf(e.Tree); !found {
		return nil
	}
	return wording.Errorf(`\b and \B count only ASCII letters as part of a word, and one stands beside a letter outside ASCII; drop them and {give -words}, or write (?:^|\PL) before the word and (?:\PL|$) after it, which take one more character into the match`)
}

// An expressionEnd says what can come first, or last, in part of an expression.
type expressionEnd struct{ boundary, foreignLetter bool }

func (e expressionEnd) or(other expressionEnd) expressionEnd {
	return expressionEnd{e.boundary || other.boundary, e.foreignLetter || other.foreignLetter}
}

func (e expressionEnd) clashes(next expressionEnd) bool {
	return e.boundary && next.foreignLetter || e.foreignLetter && next.boundary
}

// endsOf returns both ends of n, and whether a boundary meets a letter outside ASCII within it.
func endsOf(n *expression.Node) (first, last expressionEnd, clash bool) {
	switch n.Op {
	case expression.Chars:
		first.foreignLetter = namesForeignLetter(n.Set)
		return first, first, false
	case expression.Assert:
		first.boundary = n.Needs&(syntax.EmptyWordBoundary|syntax.EmptyNoWordBoundary) != 0
		return first, first, false
	}
	atStart := true
	for _, part := range n.Parts {
		partFirst, partLast, partClash := endsOf(part)
		clash = clash || partClash
		if atStart {
			first = first.or(partFirst)
		}
		if n.Op == expression.Sequence {
			if clash = clash || last.clashes(partFirst); !part.Optional() {
				atStart, last = false, expressionEnd{}
			}
		}
		last = last.or(partLast)
	}
	return first, last, clash
}

// foldedASCII holds the long s and the Kelvin sign, which (?i) adds to ASCII letters.
var foldedASCII = []rune{'\u017f', '\u212a'}

// namesForeignLetter reports whether a set has a letter outside ASCII. It ignores . and negated
// classes, which hold such letters without naming them.
func namesForeignLetter(set ucd.Set) bool {
	if set.Has(unicode.ReplacementChar) {
		return false
	}
	for first, end := range set.Ranges() {
		for r := max(first, utf8.RuneSelf); r < end; r++ {
			if unicode.IsLetter(r) && !slices.Contains(foldedASCII, r) {
				return true
			}
		}
	}
	return false
}

// slashedExpression finds the /expression/flags of JavaScript, Perl and PHP. It leaves paths such as /en/us and /v\d+/ alone.
func slashedExpression(pattern string) error {
	end := strings.LastIndexByte(pattern, '/')
	if end < 2 || pattern[0] != '/' || pattern[end-1] == '\\' {
		return nil
	}
	body, flags := pattern[1:end], pattern[end+1:]
	for token, inClass := range expressionTokens(body) {
		if token == "/" && !inClass {
			return nil
		}
	}
	switch {
	case strings.Trim(flags, "gimsuxy") != "":
		return nil
	case slices.Contains([]string{"i", "g", "gi", "ig"}, flags):
	case flags != "" && strings.ContainsAny(body, `\[(|*+?`):
	case body[0] == '^' || strings.HasSuffix(body, "$") && !strings.HasSuffix(body, `\$`):
	default:
		return nil
	}
	return errors.New(`the slashes and any flags after them are matched as text; remove them and start with (?i) for the flag i, or write \/ if the first slash is meant`)
}

// latin1Signs are the Latin-1 signs that are common in text. An escape for one of them probably
// means the character, and not the byte.
const latin1Signs = "\u0085\u00a0\u00ad¡¢£¥§©«®°±´µ·»¿×÷"

// byteEscape finds an escape from \x80 to \xff that is unlikely to mean the character it stands for.
func byteEscape(pattern string) error {
	if !strings.Contains(pattern, `\x`) && !strings.Contains(pattern, `\2`) && !strings.Contains(pattern, `\3`) {
		return nil
	}
	suspect, previous := rune(0), rune(-1)
	for token, inClass := range expressionTokens(pattern) {
		r := byteValue(token)
		if r < 0 && strings.HasPrefix(token, `\x{`) {
			return nil // a longer number shows that characters are meant
		}
		switch highest := max(r, previous); {
		case suspect != 0 || r < 0 || highest < utf8.RuneSelf:
		case !inClass && (previous >= 0 || r == 0xff): // a run of escapes, or the commonest byte of binary data
			suspect = highest
		case r >= utf8.RuneSelf && !unicode.IsLetter(r) && !strings.ContainsRune(latin1Signs, r):
			suspect = r
		}
		previous = r
	}
	if suspect == 0 {
		return nil
	}
	return wording.Errorf(`\x%x matches the character %U and never the byte; write the character that the bytes spell in UTF-8, \x{FFFD} for any invalid byte, or \x{%04[1]x} if that character is meant`, suspect, suspect)
}

// byteValue returns the value of an escape with two hexadecimal or three octal digits, or -1.
func byteValue(token string) rune {
	digits, base := strings.TrimPrefix(token, `\`), 8
	if hex, ok := strings.CutPrefix(token, `\x`); ok {
		digits, base = strings.Trim(hex, "{}"), 16
	}
	if token[0] != '\\' || base == 16 && len(digits) > 2 {
		return -1
	}
	value, err := strconv.ParseUint(digits, base, 8)
	if err != nil {
		return -1
	}
	return rune(value)
}
