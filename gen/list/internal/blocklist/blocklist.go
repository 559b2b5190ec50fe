// Package blocklist reads the lines of block lists: hosts files, plain and
// starred names, and the rules of ad blockers and of dnsmasq.
package blocklist

import (
	"net/netip"
	"slices"
	"strings"
	"unicode"
)

// Names returns the host names that a line blocks. A comment has none.
// It reports false for a line that does anything but block whole hosts.
func Names(line string) (names []string, ok bool) {
	line = strings.TrimSpace(line)
	rule, comment := line, ""
	if i := strings.IndexByte(line, '#'); i >= 0 {
		rule, comment = line[:i], line[i:]
	}
	fields := strings.Fields(rule)
	switch {
	case len(fields) == 0 || rule[0] == '!' || isHeading(strings.TrimSpace(rule)):
		return nil, true
	case len(fields) > 1:
		return hostsNames(fields)
	}
	if rule != fields[0] {
		rule, comment = fields[0], "" // after white space, a # is no part of the rule
	}
	switch {
	case IsDnsmasqRule(rule):
		return dnsmasqNames(rule, comment != "")
	case changesPage(comment):
		return nil, false
	case strings.HasPrefix(rule, "||"):
		name, whole := strings.CutSuffix(strings.TrimSuffix(rule[2:], "$important"), "^")
		if !whole {
			return nil, false
		}
		return checked([]string{name})
	case strings.HasPrefix(rule, "*."):
		return checked([]string{rule[2:]})
	case rule[0] == '-': // an ad blocker's piece of a URL
		return nil, false
	}
	names, ok = checked(fields)
	return slices.DeleteFunc(names, isOwnName), ok
}

func isHeading(rule string) bool { return rule[0] == '[' && rule[len(rule)-1] == ']' }

// changesPage reports whether what follows a name hides or alters part of a page, as ##.banner does. The host is not blocked.
func changesPage(suffix string) bool {
	return suffix != "" && strings.HasPrefix(strings.TrimLeft(suffix[1:], "@?$%"), "#")
}

// hostsNames takes the fields of a line of a hosts file.
func hostsNames(fields []string) ([]string, bool) {
	if !isAddress(fields[0]) {
		return nil, false
	}
	// Some lists map 0.0.0.0 to itself.
	names, ok := checked(slices.DeleteFunc(fields[1:], func(name string) bool { return name == fields[0] }))
	return slices.DeleteFunc(names, isOwnName), ok
}

// IsDnsmasqRule reports whether a line starts as one of dnsmasq's options that take names.
func IsDnsmasqRule(line string) bool {
	option, _, found := strings.Cut(line, "=/")
	return found && (option == "address" || option == "local" || option == "server")
}

// dnsmasqNames takes a rule that was cut at a #, if hash is set.
func dnsmasqNames(rule string, hash bool) ([]string, bool) {
	option, rest, _ := strings.Cut(rule, "=/")
	parts := strings.Split(rest, "/")
	names, target := parts[:len(parts)-1], parts[len(parts)-1]
	// Queries go on to a server that is named, and # names the usual ones.
	if forwards := option != "address" && (target != "" || hash); forwards || len(names) == 0 {
		return nil, false
	}
	for i, name := range names {
		names[i] = strings.TrimPrefix(strings.TrimPrefix(name, "*."), ".")
	}
	return checked(names)
}

// checked drops the root's dot from each name, and fails unless all are names.
func checked(names []string) ([]string, bool) {
	for i, name := range names {
		if strings.Count(name, ".") > 1 {
			names[i] = strings.TrimSuffix(name, ".")
		}
		if !IsName(names[i]) {
			return nil, false
		}
	}
	return names, true
}

// IsName reports whether text is a host name, in any script. An address is none.
func IsName(text string) bool {
	for label := range strings.SplitSeq(text, ".") {
		if label == "" || strings.ContainsFunc(label, isNotInLabel) {
			return false
		}
	}
	return strings.ContainsFunc(text, unicode.IsLetter)
}

func isNotInLabel(r rune) bool {
	return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '-' && r != '_' && !unicode.IsMark(r)
}

func isAddress(text string) bool {
	_, err := netip.ParseAddr(text)
	return err == nil || text == "0" // which the resolver reads as 0.0.0.0
}

// ownNames are those that a hosts file gives to the machine and its network.
var ownNames = []string{
	"localhost", "localhost.localdomain", "localhost4", "localhost4.localdomain4", "localhost6", "localhost6.localdomain6",
	"local", "broadcasthost",
	"ip6-localhost", "ip6-loopback", "ip6-localnet", "ip6-mcastprefix", "ip6-allnodes", "ip6-allrouters", "ip6-allhosts",
}

func isOwnName(name string) bool { return slices.Contains(ownNames, strings.ToLower(name)) }
