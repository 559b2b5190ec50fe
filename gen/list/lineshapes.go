package list

import (
	"errors"
	"strconv"
	"strings"
	"unicode"

	"github.com/dictgen/dictgen/gen/list/internal/blocklist"
)

// A shape is a form of line which suggests that a list needs options.
type shape struct {
	fits func(line string) bool
	has  string
	hint hint
}

// shapes is in order of priority: the warning names the first that most lines fit.
var shapes = [...]shape{
	{isHostsLine, "start with an IP address, as in a hosts file", hostsHint},
	{isAdblockRule, "start with ||, as in an ad blocker's rules", domainsHint},
	{blocklist.IsDnsmasqRule, "start with an option of dnsmasq", domainsHint},
	{isStarredName, "start with *., as in a block list", domainsHint},
	{isBlockRule, "hold the syntax of a block list", domainsHint},
	{hasComment("|"), "have a | comment", commentHint("|", ` ({-delimiter "|"} if a label follows it)`)},
	{hasComment("//"), "have a // comment", commentHint("//", "")},
	{hasArrow("->"), "hold ->", delimiterHint(`"->"`, hasArrow("->"))},
	{hasArrow("=>"), "hold =>", delimiterHint(`"=>"`, hasArrow("=>"))},
	{hasAffixFlags, "end in /FLAGS, as in a spelling dictionary", affixHint("", hasAffixFlags)},
	{isWordAndNumber, "end in a number", delimiterHint(anySpace, isWordAndNumber)},
	{endsInNumber, "end in a number", hint{advice: errors.New("put a tab before each number")}},
	{endsInComma, "end in a comma", delimiterHint(`","`, hasOnlyFinalComma)},
}

// A sighting counts lines of one kind and keeps the first.
type sighting struct {
	count, line int
	text        string
}

func (s *sighting) note(text string, line int) {
	if s.count++; s.count == 1 {
		s.text, s.line = text, line
	}
}

// A shapeCount counts the shapes among the trimmed lines that are read as patterns.
type shapeCount struct {
	lines, slashComments, slashed sighting
	comments                      sighting // that are dropped as such
	shaped                        [len(shapes)]sighting
}

func (s *shapeCount) note(line string, number int) {
	if isSlashComment(line) {
		s.slashComments.note(line, number)
		return
	}
	s.lines.note(line, number)
	if !strings.ContainsAny(line, " \t>/,|*") { // a plain word has no shape
		return
	}
	if hasAnyFlags(line) {
		s.slashed.note(line, number)
	}
	for i := range shapes {
		if shapes[i].fits(line) {
			s.shaped[i].note(line, number)
		}
	}
}

// warnOfShapes warns if most lines have one shape. It trusts a Format that is set, and does not
// question the fields if Delimiter is set.
func (p *parser) warnOfShapes(s *shapeCount, text string) {
	if p.options.Format != "" {
		return
	}
	if c := s.slashComments; c.count > 0 {
		p.warnf(c.line, `%s looks like a comment but is read as a pattern; %s, %s`, excerpt(c.text), p.advise(commentHint("//", ""), text, s.comments), orLines)
	}
	if p.options.Delimiter != "" {
		return
	}
	// A first line that counts the rest suggests a spelling dictionary, so weaker signs of affix flags are enough.
	if s.startsWithCount() && 4*s.slashed.count > s.lines.count {
		h := affixHint("-skip "+strconv.Itoa(s.lines.line)+" ", hasAnyFlags)
		p.warnf(s.slashed.line, "lines such as %s follow a count and end in /FLAGS, as in a spelling dictionary, but are read as patterns; %s, %s",
			excerpt(s.slashed.text), p.advise(h, text, s.comments), orLines)
		return
	}
	for i, seen := range s.shaped {
		if p.options.Stems && isStarredName(seen.text) { // the star is meant
			continue
		}
		if seen.count > 1 && 2*seen.count > s.lines.count {
			p.warnf(seen.line, "most lines, such as %s, %s, which is read as part of the list; %s, %s", excerpt(seen.text), shapes[i].has, p.advise(shapes[i].hint, text, s.comments), orLines)
			return
		}
	}
}

// startsWithCount reports whether the first line is roughly the number of lines. Any other number may be a pattern.
func (s *shapeCount) startsWithCount() bool {
	count, err := strconv.Atoi(s.lines.text)
	return err == nil && isDigits(s.lines.text) && count/10 <= s.lines.count && s.lines.count/10 <= count
}

// isSlashComment tells a comment from an address such as //cdn.example/a.js.
func isSlashComment(line string) bool {
	text, ok := strings.CutPrefix(line, "//")
	return ok && (strings.Contains(text, " ") || strings.HasPrefix(text, "\t") || !strings.ContainsAny(text, "./\t") || strings.Trim(text, "/") == "")
}

func isAdblockRule(line string) bool {
	name, ok := strings.CutPrefix(strings.TrimPrefix(line, "@@"), "||")
	return ok && strings.Contains(name, "^") && !strings.ContainsAny(name, " \t")
}

// hasComment returns a test for a line that has a comment with that mark. A mark that starts a
// pattern, as in |http: or //cdn.example, is no comment.
func hasComment(mark string) func(string) bool {
	return func(line string) bool {
		comment := commentOf(line, mark)
		if comment == "" || mark == "//" {
			return isSlashComment(comment)
		}
		text := strings.TrimLeft(comment, mark)
		return text == "" || text != trimLeft(text) || comment != line && !strings.HasPrefix(comment, mark+mark)
	}
}

// commentOf returns what Options.Comment would drop from a line.
func commentOf(line, mark string) string {
	return line[len(separator("\t").dropComment(line, mark)):]
}

// isBare reports whether line has neither a label nor quotes, which show that its pattern is meant.
func isBare(line string) bool { return line[0] != '"' && !strings.Contains(line, "\t") }

func hasArrow(arrow string) func(string) bool {
	return func(line string) bool {
		pattern, rest, _ := separator(arrow).cut(line)
		return pattern != "" && rest != "" && !strings.Contains(pattern, "\t")
	}
}

func cutAffixFlags(line string) (flags string, ok bool) {
	word, flags, _ := strings.Cut(line, "/")
	return flags, flags != "" && isBare(line) && !strings.ContainsAny(flags, "/ ") && strings.ContainsFunc(word, unicode.IsLetter)
}

func hasAnyFlags(line string) bool {
	_, ok := cutAffixFlags(line)
	return ok
}

// hasAffixFlags takes river/SM, but not TCP/IP or text/html.
func hasAffixFlags(line string) bool {
	flags, ok := cutAffixFlags(line)
	return ok && strings.ContainsFunc(line, unicode.IsLower) && strings.TrimFunc(flags, unicode.IsUpper) == ""
}

func endsInNumber(line string) bool {
	space := strings.LastIndexByte(line, ' ')
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(line[space+1:], "-"), ".")
	return space > 0 && isBare(line) && isDigits(whole) && (fraction == "" || isDigits(fraction))
}

func isWordAndNumber(line string) bool {
	_, rest, _ := separator(anySpace).cut(line)
	return !strings.Contains(rest, " ") && endsInNumber(line)
}

func endsInComma(line string) bool {
	return len(line) > 1 && strings.HasSuffix(line, ",") && !strings.Contains(line, "\t")
}

func hasOnlyFinalComma(line string) bool {
	_, rest, _ := separator(",").cut(line)
	return endsInComma(line) && strings.Trim(rest, ", ") == ""
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
