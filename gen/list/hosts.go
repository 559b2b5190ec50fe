package list

import (
	"net/netip"
	"slices"
	"strings"
	"unicode"
)

// isHostsLine reports whether a line looks like one of a hosts file. A tab after the address may
// start a label instead, so it counts only after an address that blocks, such as 0.0.0.0.
func isHostsLine(line string) bool {
	end := strings.IndexAny(line, " \t")
	if end < 0 || !strings.ContainsAny(line[:end], ".:") {
		return false
	}
	address, err := netip.ParseAddr(line[:end])
	return err == nil && (!strings.Contains(line, "\t") || address.IsUnspecified() || address.IsLoopback())
}

// hostNames returns the fields between a line's IP address and its comment, or nil if it starts with no address.
func hostNames(line string) []string {
	line, _, _ = strings.Cut(line, "#")
	fields := strings.Fields(line)
	if len(fields) < 2 {
		return nil
	}
	if _, err := netip.ParseAddr(fields[0]); err != nil {
		return nil
	}
	return fields[1:]
}

// isHostName tells a name from a count, a date or a path.
func isHostName(field string) bool {
	return strings.ContainsFunc(field, unicode.IsLetter) && !strings.ContainsAny(field, `/:"=,;()[]`)
}

// checkHostNames warns of a line of a hosts file that has more names than the one that is read.
func (f *fieldReader) checkHostNames(line string, number int) {
	const firstName = 2
	if f.pattern != firstName || f.separator != anySpace && trimLeft(string(f.separator)) != "" {
		return
	}
	unread := firstName + 1
	if f.label == unread {
		unread++
	}
	name := f.separator.field(line, unread)
	if isHostName(name) && slices.Contains(hostNames(line), name) && f.admit("lines with several host names") {
		f.warnf(number, "{-column 2} reads only the first name after the address, so %s is dropped; {give -format domains} in the place of {-delimiter} and {-column}, or put a # before a note", excerpt(name))
	}
}
