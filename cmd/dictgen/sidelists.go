package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/memory"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

// A sideList is a kind of list that a flag names.
type sideList struct {
	flag     string
	column   string // the flag that stands for -column, if there is one
	headings string // that a table needs without it
	line     string // what one holds
}

var (
	allowList = sideList{"-allow", "-allow-column", "", "one phrase"}
	alikeList = sideList{"-alike", "", "headings pattern and label", "one typed character, a tab and its meaning"}
)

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

func (j *job) readSideList(kind sideList, path string, options list.Options, budget *memory.Budget) (*list.List, error) {
	l, err := j.readList(path, options, budget)
	if err != nil {
		return nil, errors.New(kind.spell(err))
	}
	for _, warning := range l.Messages {
		j.console.warn(kind.spell(warning))
	}
	return l, nil
}

// spell returns a message about this kind of list, and corrects any advice to give a flag that does not apply to it.
func (kind sideList) spell(err error) string {
	var named []string // the flags in the message, with their values
	message := wording.ForCommandWith(err, func(words string) string {
		if kind.column != "" {
			words = strings.ReplaceAll(" "+words, " -column", " "+kind.column)[1:]
		}
		named = append(named, words)
		return words
	})
	names := func(flags ...string) bool {
		return slices.ContainsFunc(flags, func(flag string) bool { return strings.Contains(" "+strings.Join(named, " "), " "+flag) })
	}
	switch {
	case names("-format domains", "-pairs"):
		return message + fmt.Sprintf(" (these flags do not apply to the %s list; save it with %s a line)", kind.flag, kind.line)
	case kind.column != "" && names("-format"):
		message += fmt.Sprintf(" (for the %s list, use the file's extension in the place of -format)", kind.flag)
	case names("-format", "-column"):
		message += fmt.Sprintf(" (for the %s list, use the file's extension in the place of -format, and the %s in the place of -column)", kind.flag, kind.headings)
	}
	if names("-delimiter", "-comment", "-skip") {
		message += fmt.Sprintf(" (-delimiter, -comment and -skip do not apply to the %s list; save it with %s a line)", kind.flag, kind.line)
	}
	return message
}

// readSideLists reads the lists of -allow and -alike.
func (j *job) readSideLists(in *gen.Input, budget *memory.Budget) (err error) {
	if j.allow != "" {
		if in.Allow, err = j.readSideList(allowList, j.allow, j.reading.ForAllowList(), budget); err != nil {
			return err
		}
		if j.reading.AllowColumn != "" && !in.Allow.Table {
			return fmt.Errorf("%s: the list has no column or path %q; drop -allow-column, or give the file the extension of its format", in.Allow.Name, j.reading.AllowColumn)
		}
	}
	for _, source := range j.alikeSources() {
		alikes := gen.Alikes{Table: alikeTables[source]}
		if alikes.Table == nil {
			if alikes.List, err = j.readSideList(alikeList, source, list.Options{Encoding: j.reading.Encoding}, budget); err != nil {
				return err
			}
		}
		in.Alike = append(in.Alike, alikes)
	}
	return nil
}
