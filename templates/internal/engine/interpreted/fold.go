package interpreted

import (
	"regexp"
	"regexp/syntax"
	"strconv"
	"strings"
)

// foldASCII returns a valid expression with both cases of each ASCII letter, wherever no flag i says otherwise.
func foldASCII(pattern string) string {
	tokens := regexp.MustCompile(`(?s)^(?:\(\?[-imsU]*[:)]|\(\?P?<\w+>|\\Q.*?(?:\\E|$)|` +
		`\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]|\\[pPx]\{.*?\}|\\[pP].|\\x..|\\[0-7]{1,3}|\\.|.)`)
	var out strings.Builder
	for folds := []bool{true}; pattern != ""; { // for each open group
		token, last := tokens.FindString(pattern), len(folds)-1
		pattern = pattern[len(token):]
		switch {
		case strings.HasPrefix(token, `\Q`):
			token, pattern = "(?)", regexp.QuoteMeta(strings.TrimSuffix(token[2:], `\E`))+pattern
		case token[0] == '(':
			inside := folds[last] && (strings.HasSuffix(token, ">") || !strings.Contains(token, "i"))
			if strings.HasSuffix(token, ")") {
				folds = folds[:last]
			}
			folds = append(folds, inside)
		case token == ")":
			folds = folds[:last]
		case folds[last]:
			token = foldAtom(token)
		}
		out.WriteString(token)
	}
	return out.String()
}

// foldAtom returns a character or a class with each ASCII letter in both cases, or in neither.
func foldAtom(atom string) string {
	tree, err := syntax.Parse(atom, syntax.Perl)
	if err != nil || len(tree.Rune) == 0 || tree.Flags&syntax.FoldCase != 0 {
		return atom
	}
	ranges := tree.Rune
	if tree.Op == syntax.OpLiteral {
		ranges = []rune{tree.Rune[0], tree.Rune[0]}
	}
	var class strings.Builder
	var letters [128]bool
	for i := 0; i < len(ranges); i += 2 {
		letter := ranges[i]
		for ; letter <= ranges[i+1] && letter < 128; letter++ {
			letters[letter] = true
		}
		if letter <= ranges[i+1] {
			class.WriteString(escaped(letter) + "-" + escaped(ranges[i+1]))
		}
	}
	// Where a class has one case alone, Unicode's folding says whether it is to have both.
	var folded *regexp.Regexp
	for letter := rune(0); letter < 128; letter++ {
		has := letters[letter]
		if 'a' <= letter|0x20 && letter|0x20 <= 'z' && has != letters[letter^0x20] {
			if folded == nil {
				folded = regexp.MustCompile("(?i)" + atom)
			}
			has = folded.MatchString(string(letter))
		}
		if has {
			class.WriteString(escaped(letter))
		}
	}
	if folded == nil {
		return atom
	}
	if class.Len() == 0 {
		return `[^\s\S]`
	}
	return "[" + class.String() + "]"
}

func escaped(letter rune) string { return `\x{` + strconv.FormatInt(int64(letter), 16) + "}" }
