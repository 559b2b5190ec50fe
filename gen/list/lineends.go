package list

import "strings"

// cutLine splits text at its first LF, CRLF or CR.
func cutLine(text string) (line, rest string) {
	for i := range len(text) {
		if c := text[i]; c <= '\r' && isLineEnd(c) {
			return text[:i], skipLineEnd(text[i:])
		}
	}
	return text, ""
}

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

// skipLineEnd drops the line end that text starts with.
func skipLineEnd(text string) string {
	if strings.HasPrefix(text, "\r\n") {
		return text[2:]
	}
	return text[1:]
}

func countLineEnds(text string) int {
	return strings.Count(text, "\n") + strings.Count(text, "\r") - strings.Count(text, "\r\n")
}

// lineAt returns the number of the line that holds text[offset].
func lineAt(text string, offset int) int { return 1 + countLineEnds(text[:offset]) }
