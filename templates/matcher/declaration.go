package matcher

import (
	"slices"
	"strconv"
	"strings"
)

// testDeclaration returns the tokens that declare a package-level variable, and those of
// the types that it names, since the order of a struct's fields decides what its literals mean.
func testDeclaration(source, variable string) string {
	specs := testSpecs(testTokens(source))
	watched := slices.Clone(specs["var "+variable])
	for i := 0; i < len(watched); i++ {
		if name := "type " + watched[i]; specs[name] != nil {
			watched, specs[name] = append(watched, specs[name]...), nil
		}
	}
	return strings.Join(watched, " ")
}

// testSpecs returns the tokens of each package-level declaration, by its keyword and name.
func testSpecs(tokens []string) map[string][]string {
	specs := map[string][]string{}
	var spec []string
	keyword, depth := "", 0
	for _, token := range tokens {
		switch {
		case spec == nil && slices.Contains([]string{"import", "const", "type", "var", "func"}, token):
			keyword = token
		case spec == nil && token == "(" && keyword != "func": // a group opens
		case depth == 0 && (token == ";" || token == ")"):
			for i := 0; i < len(spec) && (i == 0 || spec[i-1] == ","); i += 2 {
				specs[keyword+" "+spec[i]] = spec
			}
			spec = nil
		case token == ")" || token == "]" || token == "}":
			if last := len(spec) - 1; last >= 0 && (spec[last] == "," || spec[last] == ";") {
				spec = spec[:last] // it comes and goes with a line break
			}
			spec, depth = append(spec, token), depth-1
		case token == "(" || token == "[" || token == "{":
			spec, depth = append(spec, token), depth+1
		default:
			spec = append(spec, token)
		}
	}
	return specs
}

// testTokens splits Go source, drops its comments, and puts in the semicolons that line ends stand for.
// To import go/scanner would forbid the names scanner and token in this package.
func testTokens(source string) (tokens []string) {
	endsWord := func(r rune) bool { return strings.ContainsRune(" \t\n\"'`()[]{}.,;:=+-*/%&|^<>!~", r) }
	source = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(source) + "\n"
	for source != "" {
		token := source[:1]
		if quoted, err := strconv.QuotedPrefix(source); err == nil {
			token = quoted
		} else if strings.HasPrefix(source, "//") {
			token, _, _ = strings.Cut(source, "\n")
		} else if strings.HasPrefix(source, "/*") && strings.Contains(source[2:], "*/") {
			token = source[:strings.Index(source[2:], "*/")+4]
		} else if end := strings.IndexFunc(source, endsWord); end > 0 {
			token = source[:end]
		}
		source = source[len(token):]
		if strings.TrimSpace(token) != "" && !strings.HasPrefix(token, "//") && !strings.HasPrefix(token, "/*") {
			tokens = append(tokens, token)
		} else if strings.Contains(token, "\n") && tokens != nil && !strings.Contains("([{.,;:=+-*/%&|^<>!", tokens[len(tokens)-1]) {
			tokens = append(tokens, ";")
		}
	}
	return tokens
}
