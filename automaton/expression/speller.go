package expression

import (
	"fmt"
	"regexp"
	"regexp/syntax"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
)

// A speller rewrites a valid expression so that no flag folds and no class has a Unicode name.
type speller struct {
	rest    string
	out     strings.Builder
	grouped strings.Builder // the same, with the groups that capture
	folds   []alphabet.Fold // for each open group
	widest  alphabet.Fold
}

const oneChar = `(?:\\(?:x\{\w+\}|x..|[0-7]{1,3}|.)|.)`

var (
	flagGroup = regexp.MustCompile(`^\(\?([imsU]*)-?([imsU]*)([:)])`)
	opening   = regexp.MustCompile(`^\((?:\?P?(<\w+>))?`)
	operator  = regexp.MustCompile(`^(?:[|*+?.^$]|\\[AzbB]|\{(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*)?)?\})`)
	quoted    = regexp.MustCompile(`(?s)^\\Q(.*?)(?:\\E|$)`)
	named     = regexp.MustCompile(`^\\([pP])(?:\{(\^?)(.*?)\}|(.))`)
	posix     = regexp.MustCompile(`^\[:(\^?)(\w+):\]`)
	perl      = regexp.MustCompile(`^\\[dswDSW]`)
	character = regexp.MustCompile(`(?s)^` + oneChar)
	span      = regexp.MustCompile(`(?s)^-` + oneChar)
)

// take passes over a token and returns its groups, or nil if it does not come next.
func (s *speller) take(token *regexp.Regexp) []string {
	found := token.FindStringSubmatch(s.rest)
	if found != nil {
		s.rest = s.rest[len(found[0]):]
	}
	return found
}

func (s *speller) put(text string) {
	s.out.WriteString(text)
	s.grouped.WriteString(text)
}

func (s *speller) skip(prefix string) (found bool) {
	s.rest, found = strings.CutPrefix(s.rest, prefix)
	return found
}

func (s *speller) spell() (string, error) {
	for s.rest != "" {
		if letter, width := utf8.DecodeRuneInString(s.rest); !strings.ContainsRune(`\[(){|*+?.^$`, letter) {
			s.rest = s.rest[width:]
			s.write(s.folded(ucd.Set{letter, letter + 1}))
		} else if err := s.special(); err != nil {
			return "", err
		}
	}
	return s.out.String(), nil
}

func (s *speller) special() error {
	if flags := s.take(flagGroup); flags != nil {
		s.setFlags(flags[1], flags[2], flags[3])
	} else if group := s.take(opening); group != nil {
		s.folds = append(s.folds, s.folds[len(s.folds)-1])
		s.out.WriteString("(?:")
		if s.grouped.WriteString("("); group[1] != "" {
			s.grouped.WriteString("?P" + group[1])
		}
	} else if s.skip(")") {
		s.folds = s.folds[:len(s.folds)-1]
		s.put(")")
	} else if same := s.take(operator); same != nil {
		s.put(same[0])
	} else if text := s.take(quoted); text != nil {
		s.put("(?)") // if the text is empty, this still keeps two repeats apart
		for _, letter := range text[1] {
			s.write(s.folded(ucd.Set{letter, letter + 1}))
		}
	} else {
		set, err := s.atom()
		s.write(set)
		return err
	}
	return nil
}

func (s *speller) setFlags(on, off, end string) {
	if end == ":" {
		s.folds = append(s.folds, s.folds[len(s.folds)-1])
	}
	if fold := &s.folds[len(s.folds)-1]; strings.Contains(off, "i") {
		*fold = alphabet.FoldNone
	} else if strings.Contains(on, "i") {
		*fold = alphabet.FoldUnicode
	}
	if off = strings.ReplaceAll(off, "i", ""); off != "" {
		off = "-" + off
	}
	s.put("(?" + strings.ReplaceAll(on, "i", "") + off + end)
}

func (s *speller) atom() (ucd.Set, error) {
	if !s.skip("[") {
		return s.item(false)
	}
	negated := s.skip("^")
	var items []ucd.Set
	for items == nil || !s.skip("]") {
		set, err := s.item(true)
		if err != nil {
			return nil, err
		}
		items = append(items, set)
	}
	return negatedIf(negated, ucd.Union(items...)), nil
}

// item reads a character or a named class and, in brackets, also a range. A class is folded before it is negated.
func (s *speller) item(inBrackets bool) (ucd.Set, error) {
	if name := s.take(named); name != nil {
		set, fixed, err := namedSet(name[3] + name[4])
		if !fixed {
			set = s.folded(set)
		}
		return negatedIf((name[1] == "P") != (name[2] == "^"), set), err
	}
	if name := s.take(perl); name != nil {
		lower := strings.ToLower(name[0])
		return negatedIf(lower != name[0], s.folded(parsedSet(lower))), nil
	}
	if name := s.take(posix); name != nil {
		return negatedIf(name[1] == "^", s.folded(parsedSet("[[:"+name[2]+":]]"))), nil
	}
	low := letterOf(s.take(character)[0])
	high := low
	if inBrackets && !strings.HasPrefix(s.rest, "-]") {
		if end := s.take(span); end != nil {
			high = letterOf(end[0][1:])
		}
	}
	return s.folded(ucd.Set{low, high + 1}), nil
}

func letterOf(written string) rune {
	if written[0] == '\\' {
		return parsedSet(written)[0]
	}
	return []rune(written)[0]
}

func parsedSet(class string) ucd.Set {
	re, _ := syntax.Parse(class, syntax.Perl) // it is part of a valid expression
	return classSet(re)
}

func negatedIf(negated bool, set ucd.Set) ucd.Set {
	if negated {
		return set.Complement()
	}
	return set
}

func (s *speller) folded(set ucd.Set) ucd.Set {
	fold := s.folds[len(s.folds)-1]
	if fold == alphabet.FoldNone {
		return set
	}
	s.widest = max(s.widest, fold)
	return fold.Widen(set)
}

func (s *speller) write(set ucd.Set) {
	if len(set) == 0 {
		s.put(`[^\x00-\x{10FFFF}]`)
		return
	}
	s.put("[")
	for first, end := range set.Ranges() {
		if s.put(escaped(first)); end-1 > first {
			s.put("-" + escaped(end-1))
		}
	}
	s.put("]")
}

func escaped(letter rune) string {
	if syntax.IsWordChar(letter) {
		return string(letter)
	}
	return fmt.Sprintf(`\x{%X}`, letter)
}
