package main

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/printable"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

const maxInertWarnings = 10

var alikeTables = map[string][]automaton.Alike{"leet": plain.Leet, "homoglyphs": plain.Homoglyphs}

// alikeSources returns the tables and files that -alike names.
func (s *settings) alikeSources() []string {
	if s.alike == "" {
		return nil
	}
	return strings.Split(s.alike, ",")
}

// unreadSpec returns the spec with stand-ins for the look-alikes and allowed phrases, so that
// flags which do not combine with them are refused before any file is read.
func (s *settings) unreadSpec() *spec.Spec {
	unread := s.spec
	if s.alike != "" {
		unread.Rules.Alike = plain.Leet
	}
	if s.allow != "" {
		unread.Rules.Allow = []string{s.allow}
	}
	return &unread
}

// A listedAlike is an entry of a user's list, and its file and line.
type listedAlike struct {
	automaton.Alike
	place string
}

// readAlikes puts the look-alikes in the rules, in the order given and each once.
func (j *job) readAlikes(in *input) error {
	var all []automaton.Alike
	var listed []listedAlike
	in.alike = map[string]*list.List{}
	for _, source := range j.alikeSources() {
		if table, ok := alikeTables[source]; ok {
			all = append(all, table...)
			continue
		}
		l, err := j.readSideList(alikeList, source, in)
		if err != nil {
			return err
		}
		in.alike[source] = l
		for i, e := range l.Entries {
			place := fmt.Sprintf("%s:%d", l.Name, e.Line)
			for _, label := range meanings(l, i) {
				alike, err := parseAlike(e.Pattern, label)
				if err != nil {
					return fmt.Errorf("%s: %w", place, err)
				}
				all, listed = append(all, alike), append(listed, listedAlike{alike, place})
			}
		}
	}
	seen := map[automaton.Alike]bool{}
	j.spec.Rules.Alike = slices.DeleteFunc(all, func(a automaton.Alike) (again bool) {
		again, seen[a] = seen[a], true
		return again
	})
	j.warnOfInert(listed)
	return nil
}

func parseAlike(typed, meant string) (automaton.Alike, error) {
	isOne := func(text string) bool { return utf8.ValidString(text) && utf8.RuneCountInString(text) == 1 }
	composed := func(text string) string {
		if isOne(text) {
			return text // which composing could change, as it does the Kelvin sign
		}
		return norm.NFC.String(text)
	}
	typed, meant = composed(typed), composed(meant)
	var err error
	switch {
	case !isOne(typed):
		err = fmt.Errorf("%s is not one character; write the typed character, a tab and the character that it means", printable.Excerpt(typed))
	case meant == "":
		err = fmt.Errorf("%s has no meaning; give the character that it means as its label, after a tab", printable.Excerpt(typed))
	case !isOne(meant):
		err = fmt.Errorf("the meaning %s is not one character; list %s once for each character that it means", printable.Excerpt(meant), printable.Excerpt(typed))
	default:
		return automaton.Alike{Typed: []rune(typed)[0], Meant: []rune(meant)[0]}, nil
	}
	return automaton.Alike{}, err
}

func (j *job) warnOfInert(listed []listedAlike) {
	if len(listed) == 0 {
		return
	}
	reader := plain.New(j.spec.Rules.PlainRules())
	inert := slices.DeleteFunc(listed, func(a listedAlike) bool { return !reader.Inert(a.Alike) })
	for i, a := range inert {
		if i == maxInertWarnings {
			j.console.warn(fmt.Sprintf("%s: look-alikes that do nothing from here on: %d more than shown; remove them too", a.place, len(inert)-i))
			break
		}
		j.console.warn(fmt.Sprintf("%s: %q for %q does nothing, since one of them is a mark, or is changed by -ignore before look-alikes are read; remove it, or list the plain characters",
			a.place, a.Typed, a.Meant))
	}
}
