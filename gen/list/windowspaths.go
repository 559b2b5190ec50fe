package list

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/automaton/ucd"
)

// pathEscape finds an escape where a Windows path would have the start of a name.
var pathEscape = regexp.MustCompile(`(?:` +
	`(?:^|[^\pL\pN\\%])[A-Za-z]:` + // a drive
	`|(?:^|\s)(?:\.\.?|\\\\[\w.$-]{2,})` + // a relative path, or a server
	`|%\w{3,}%|\bHK(?:LM|CU|EY_\w+)` + // a variable, or the registry
	`)(?:\\\\[^\\]*)*` + // names whose backslash is doubled
	`(?:(\\[abfnrtv])[\pL\pN]|(\\[12][0-7]{2}|\\x64|\\x86))`)

// checkPathEscapes warns of a backslash that was probably meant as text.
// Written is the inside of a valid Go or JSON string.
func (p *parser) checkPathEscapes(written string, line int) {
	if !strings.Contains(written, `\`) || !strings.ContainsAny(written, `:.%H`) && !strings.Contains(written, `\\`) {
		return // spares lists of escaped bytes the search
	}
	if found := pathEscape.FindStringSubmatch(written); found != nil && p.admit("escapes that look like Windows paths") {
		p.warnf(line, `%s looks like a Windows path, but its %s is read as an escape; write each backslash as \\, or if the escape is meant, spell its character another way, as \u0009 for \t`,
			ucd.ExcerptWith(written, asWritten), found[1]+found[2])
	}
}

// asWritten quotes the inside of a string without doubling its backslashes.
func asWritten(text string) string {
	return strings.ReplaceAll(strconv.Quote(text), `\\`, `\`)
}
