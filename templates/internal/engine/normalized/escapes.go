package normalized

import "github.com/dictgen/dictgen/templates/internal/input"

const escape = 0x1B

// startsEscape reports whether a terminal's control sequence starts at an offset.
//
//dictgen:inline
func startsEscape[T input.Text](text T, at int) bool {
	return Plan.DropsEscapes && text[at] == escape && escapeEnd(text, at) > at
}

// escapeEnd returns the end of the control sequence at an offset, or else that offset.
func escapeEnd[T input.Text](text T, at int) int {
	if end := escapeBodyEnd(text, at); end > at && end < len(text) && 0x40 <= text[end] && text[end] <= 0x7E {
		return end + 1
	}
	return at
}

// escapeBodyEnd returns where the final byte of a control sequence at an offset would be, or else that offset.
func escapeBodyEnd[T input.Text](text T, at int) int {
	if at+1 >= len(text) || text[at] != escape || text[at+1] != '[' {
		return at
	}
	end := at + 2
	for end < len(text) && text[end]>>4 == 3 { // parameters
		end++
	}
	for end < len(text) && text[end]>>4 == 2 { // intermediates
		end++
	}
	return end
}

// escapeAround returns the start of a control sequence, whole or not, of which text[at] may be a later byte. With none it returns at.
func escapeAround[T input.Text](text T, at int) int {
	start := at
	for start > 0 && text[start-1]>>5 == 1 {
		start--
	}
	if start >= 2 && text[start-1] == '[' && text[start-2] == escape && escapeBodyEnd(text, start-2) >= at {
		return start - 2
	}
	if at > 0 && text[at-1] == escape && (at == len(text) || text[at] == '[') {
		return at - 1
	}
	return at
}
