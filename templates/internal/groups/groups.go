// Package groups finds the groups in a match of a regular expression. It alone uses package regexp.
package groups

import (
	"regexp"
	"sync"

	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/list"
)

// Settings are those of this package.
type Settings struct {
	Count      int
	Flags      string // to put before a pattern
	HasSpelled bool

	// SpelledSources gives the patterns that package regexp could read otherwise than dictgen, with their classes written out.
	SpelledSources []string
}

// Plan has their values.
var Plan Settings

const roomForCount = 256

// Pinned holds an expression that must match all of a span. It is compiled at first use, in one of four forms:
// bit 0 of the index adds a character of context before the span, and bit 1 one after it.
type Pinned [4]struct {
	once sync.Once
	re   *regexp.Regexp
}

// PinnedPatterns has those of the list.
var PinnedPatterns [roomForCount]Pinned

// Source returns a pattern as package regexp must be given it.
//
//dictgen:inline
func Source(pattern int) string {
	if Plan.HasSpelled && Plan.SpelledSources[pattern] != "" {
		return Plan.SpelledSources[pattern]
	}
	if Plan.Flags == "" {
		return list.Plan.Patterns[pattern]
	}
	return Plan.Flags + list.Plan.Patterns[pattern]
}

// Form returns one form of the expression that has a source.
func (p *Pinned) Form(source string, form int) *regexp.Regexp {
	p[form].once.Do(func() {
		context := [2]string{"", "(?s:.)"}
		p[form].re = regexp.MustCompile(`\A` + context[form&1] + "(?:" + source + ")" + context[form>>1] + `\z`)
	})
	return p[form].re
}

// AppendGroups appends the offsets of the groups in a match of text[start:end], or nothing if there is none.
func AppendGroups[T input.Text](dst []int, p *Pinned, source string, text T, start, end int) []int {
	var before, after int
	if start > 0 {
		_, before = input.DecodeLast(text, start)
	}
	if end < len(text) {
		_, after = input.Decode(text, end)
	}
	re, part := p.Form(source, min(before, 1)+2*min(after, 1)), text[start-before:end+after]
	var offsets []int
	if s, ok := any(part).(string); ok {
		offsets = re.FindStringSubmatchIndex(s)
	} else {
		offsets = re.FindSubmatchIndex([]byte(part))
	}
	if offsets == nil {
		return dst
	}
	dst = append(dst, start, end)
	for _, offset := range offsets[2:] {
		if offset >= 0 {
			offset += start - before
		}
		dst = append(dst, offset)
	}
	return dst
}
