package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/gen/list"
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

// readSideList heeds only -encoding of the list flags: such a list seldom has
// the shape of the pattern lists, but the same editor saved it.
func (j *job) readSideList(kind sideList, path string, in *input) (*list.List, error) {
	l, err := j.readList(path, list.Options{Encoding: j.reading.Encoding}, in.budget)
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

func (j *job) readAllowList(in *input) (err error) {
	if j.allow == "" {
		return nil
	}
	if in.allow, err = j.readSideList(allowList, j.allow, in); err != nil {
		return err
	}
	for _, e := range in.allow.Entries {
		j.spec.Rules.Allow = append(j.spec.Rules.Allow, e.Pattern)
	}
	return nil
}
