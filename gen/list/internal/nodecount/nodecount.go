// Package nodecount estimates the size of a syntax tree from its text, without building it.
// The YAML and TOML libraries cannot be stopped halfway, so a file that is too large must be refused first.
package nodecount

import "strings"

// YAML estimates the nodes in the largest document, the nodes in all documents, and the comments
// that follow a value. The lines of text must end in LF.
func YAML(text string) (largest, all, comments int64) {
	var earlier int64   // the nodes of the documents before this one
	var commented int64 // the nodes before the last comment
	depth, lineStart := 0, 0
	for i := 0; i < len(text); {
		size := 1
		switch rest, c := text[i:], text[i]; {
		case c == '\n':
			lineStart = i + 1
		case c == ' ' || c == '\t' || c == ',':
		case c == '#':
			size = lengthBefore(rest, "\n")
			if all > commented { // a run of comment lines is one comment
				comments, commented = comments+1, all
			}
		case i == lineStart && strings.HasPrefix(rest, "---") && isBlankAt(rest, 3):
			earlier, depth, size = all, 0, 3
		case c == ']' || c == '}':
			depth = max(0, depth-1)
		case c == '&' || c == '!':
			size = lengthBefore(rest, " \t\n")
		case depth > 0 && c == ':':
		case depth == 0 && c == '-' && isBlankAt(rest, 1):
			all++
		case depth == 0 && c == ':' && isBlankAt(rest, 1):
			all += 2
		case depth == 0 && (c == '|' || c == '>'):
			size = blockScalarLength(rest, indentOf(text[lineStart:]))
		default:
			// Outside brackets, the dash or colon has counted the value.
			if depth > 0 {
				all++
			}
			switch c {
			case '[', '{':
				depth++
			case '"', '\'':
				size = quotedLength(rest, rest[:1])
			default:
				size = plainScalarLength(rest, depth > 0)
			}
		}
		i += size
		largest = max(largest, all-earlier)
	}
	return largest, all, comments
}

func plainScalarLength(text string, inBrackets bool) int {
	for i := 1; i < len(text); i++ {
		c := text[i]
		if c == '\n' || c == ':' && isBlankAt(text, i+1) || c == '#' && isBlankAt(text, i-1) ||
			inBrackets && (c == ',' || c == ']' || c == '}') {
			return i
		}
	}
	return len(text)
}

// blockScalarLength measures a scalar that starts with | or >, on a line with the given indent, up to its last line end.
func blockScalarLength(text string, outer int) int {
	end, inner := lengthBefore(text, "\n"), 0
	for end < len(text) {
		line := text[end+1:]
		if indent := indentOf(line); !isBlankAt(line, indent) {
			if inner == 0 {
				inner = max(indent, outer+1)
			}
			if indent < inner {
				break
			}
		}
		end += 1 + lengthBefore(line, "\n")
	}
	return end
}

// TOML estimates the nodes of the largest expression, since the library holds one at a time.
func TOML(text string) (largest int64) {
	var count int64
	depth := 0
	for i := 0; i < len(text); {
		size := 1
		switch rest, c := text[i:], text[i]; c {
		case '\n':
			if depth == 0 {
				count = 0
			}
		case '#':
			size = lengthBefore(rest, "\n")
		case '"', '\'':
			quote := rest[:1]
			if strings.HasPrefix(rest, `"""`) || strings.HasPrefix(rest, "'''") {
				quote = rest[:3]
			}
			size = quotedLength(rest, quote)
			for len(quote) == 3 && size < len(rest) && rest[size] == c { // the string may end with quotes
				size++
			}
		case '[', '{':
			depth++
			count++
		case ']', '}':
			depth = max(0, depth-1)
		case ',':
			count++
		case '=':
			count += 2 // the pair and its key
		}
		i += size
		largest = max(largest, count)
	}
	return largest
}

// quotedLength measures the string that text starts with. Only double quotes have escapes.
func quotedLength(text, quote string) int {
	for i := len(quote); i < len(text); i++ {
		if text[i] == '\\' && quote[0] == '"' {
			i++
		} else if strings.HasPrefix(text[i:], quote) {
			return i + len(quote)
		}
	}
	return len(text)
}

func lengthBefore(text, stops string) int {
	if i := strings.IndexAny(text, stops); i >= 0 {
		return i
	}
	return len(text)
}

func indentOf(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

func isBlankAt(text string, i int) bool {
	return i >= len(text) || text[i] == ' ' || text[i] == '\t' || text[i] == '\n'
}
