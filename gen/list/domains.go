package list

import (
	"fmt"
	"strings"

	"github.com/dictgen/dictgen/gen/list/internal/blocklist"
)

// parseDomains reads a block list of host names.
func (p *parser) parseDomains(text string) error {
	text, err := p.skipLines(text, cutLine)
	if err != nil {
		return err
	}
	var skipped sighting
	listed := map[string]bool{}
	for number, line := range p.numberedLines(text) {
		names, ok := blocklist.Names(line)
		if !ok {
			skipped.note(strings.TrimSpace(line), number)
		}
		for _, name := range names {
			if listed[name] {
				continue
			}
			listed[name] = true
			if err := p.add(Entry{Pattern: name, Line: number}, name); err != nil {
				return err
			}
		}
	}
	if skipped.count == 0 {
		return nil
	}
	cause := fmt.Sprintf("%s is not a rule that blocks whole hosts, and is skipped (lines like it: %d)", excerpt(skipped.text), skipped.count)
	if len(p.entries) == 0 {
		return p.errorf(skipped.line, "the list has no patterns: %s; check that the file is a block list, or give another {-format}", cause)
	}
	p.warnf(skipped.line, "%s; write each host to block as a name alone, and put any exceptions in {an -allow list|the matcher's Options.Allow}", cause)
	return nil
}

func isStarredName(line string) bool {
	names, _ := blocklist.Names(line)
	return strings.HasPrefix(line, "*.") && len(names) == 1 && strings.Contains(names[0], ".") // unlike *.txt
}

// isBlockRule takes the lines of a list that was joined from several kinds.
func isBlockRule(line string) bool {
	return isHostsLine(line) || isAdblockRule(line) || blocklist.IsDnsmasqRule(line) || isStarredName(line)
}
