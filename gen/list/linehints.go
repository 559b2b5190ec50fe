package list

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/dictgen/dictgen/automaton/wording"
)

// A hint says how to read a list of some shape.
type hint struct {
	advice  error  // its values have double quotes, which both shells and go generate remove
	comment string // the comment mark that it advises, if any

	// Harms reports whether the advice would drop or change the pattern of a
	// trimmed line, and repair says what to do to such lines first.
	harms  func(line string) bool
	repair string
}

// The format domains warns of each line that it skips, so these hints need no repair.
var (
	domainsHint = hint{advice: wording.Setting("give -format domains")}
	hostsHint   = hint{advice: wording.Errorf(`{give -format domains} (or {-delimiter space -column 2 -comment "#"} to choose the fields)`)}
)

// commentHint advises a comment mark. The aside ends the format of the advice.
func commentHint(mark, aside string) hint {
	isComment := hasComment(mark)
	return hint{
		advice:  wording.Errorf("{give -comment %q}"+aside, mark),
		comment: mark,
		harms:   func(line string) bool { return commentOf(line, mark) != "" && !isComment(line) },
		repair:  "put the pattern of each such line in double quotes",
	}
}

// delimiterHint advises a delimiter, which is given as it is typed in a command. Fits reports whether a line is meant to be split there.
func delimiterHint(typed string, fits func(line string) bool) hint {
	between := separator(strings.Trim(typed, `"`))
	return hint{
		advice: wording.Setting("give -delimiter " + typed),
		harms: func(line string) bool {
			before, _ := cutLabel(line)
			after, _, _ := between.cut(line)
			return after != before && !fits(line) && !isQuoted(after)
		},
		repair: "put the pattern of each such line in double quotes, with the delimiter before any label",
	}
}

func affixHint(skip string, fits func(line string) bool) hint {
	h := delimiterHint("/", func(line string) bool { return fits(line) && !strings.Contains(line, `\/`) })
	h.advice = wording.Setting("give " + skip + "-delimiter / -column 1")
	h.repair = "put the pattern of each such line in double quotes, with a / before the rest"
	return h
}

func isQuoted(field string) bool {
	return len(field) > 1 && field[0] == '"' && field[len(field)-1] == '"'
}

// advise returns a hint's advice for one list, after any edits that must come first so that no pattern is lost.
func (p *parser) advise(h hint, text string, comments sighting) error {
	var first []error
	if harmed := p.harmedLines(h, text); harmed.count > 0 {
		first = append(first, wording.Errorf("%s (the {flags|options} would misread %s on line %d, of %d in all)", h.repair, excerpt(harmed.text), harmed.line, harmed.count))
	}
	if mark := cmp.Or(p.options.Comment, "#"); comments.count > 0 && h.comment != "" && h.comment != mark {
		first = append(first, fmt.Errorf("start each comment with %s (the one on line %d would be read as text)", h.comment, comments.line))
	}
	switch len(first) {
	case 0:
		return h.advice
	case 1:
		return wording.Errorf("first %v, then %v", first[0], h.advice)
	}
	return wording.Errorf("first %v and %v, then %v", first[0], first[1], h.advice)
}

func (p *parser) harmedLines(h hint, text string) (harmed sighting) {
	if h.harms == nil {
		return harmed
	}
	for number, line := range p.numberedLines(text) {
		line, _ = p.cutComment(line)
		if line = strings.TrimSpace(line); line != "" && !isSlashComment(line) && h.harms(line) {
			harmed.note(line, number)
		}
	}
	return harmed
}
