package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/memory"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

// A sideList is a kind of list that a flag names.
type sideList struct {
	flag     string
	headings string // that a table needs
	line     string // what one holds
}

var (
	allowList = sideList{"-allow", "heading phrase", "one phrase"}
	alikeList = sideList{"-alike", "headings pattern and label", "one typed character, a tab and its meaning"}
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

// readSideList heeds only -encoding of the list flags: such a list seldom has
// the shape of the pattern lists, but the same editor saved it.
func (j *job) readSideList(kind sideList, path string, budget *memory.Budget) (*list.List, error) {
	l, err := j.readList(path, list.Options{Encoding: j.reading.Encoding}, budget)
	if err != nil {
		return nil, errors.New(kind.correct(err.Error()))
	}
	for _, warning := range l.Warnings {
		j.console.warn(kind.correct(warning))
	}
	return l, nil
}

// correct adds to advice that would not work for this kind of list.
func (kind sideList) correct(message string) string {
	if strings.Contains(message, " -format") || strings.Contains(message, " -column") {
		message += fmt.Sprintf(" (for the %s list, use the file's extension in the place of -format, and the %s in the place of -column)", kind.flag, kind.headings)
	}
	if slices.ContainsFunc([]string{" -delimiter", " -comment", " -skip"}, func(flag string) bool { return strings.Contains(message, flag) }) {
		message += fmt.Sprintf(" (-delimiter, -comment and -skip do not apply to the %s list; save it with %s a line)", kind.flag, kind.line)
	}
	return message
}

// readSideLists reads the lists of -allow and -alike.
func (j *job) readSideLists(in *gen.Input, budget *memory.Budget) (err error) {
	if j.allow != "" {
		if in.Allow, err = j.readSideList(allowList, j.allow, budget); err != nil {
			return err
		}
	}
	for _, source := range j.alikeSources() {
		alikes := gen.Alikes{Table: alikeTables[source]}
		if alikes.Table == nil {
			if alikes.List, err = j.readSideList(alikeList, source, budget); err != nil {
				return err
			}
		}
		in.Alike = append(in.Alike, alikes)
	}
	return nil
}
