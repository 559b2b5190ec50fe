// Package wording writes errors and warnings once for two kinds of reader.
// A Go caller reads the names of fields, and a user of the dictgen command reads flags.
//
// A message's format puts each setting in braces, as it is typed on the command line:
//
//	format                      the command prints        Error returns
//	{-distance}                 -distance                 Options.Distance
//	{-match earliest}           -match earliest           Options.Match = Earliest
//	{give -format csv or tsv}   give -format csv or tsv   set list.Options.Format to "csv" or "tsv"
//	{the flag|the option}       the flag                  the option
//
// The last form is for other words that differ, and holds no formatting verb.
// Only the format is respelled. Arguments, such as patterns and file names, are printed as they are.
//
// The package serves dictgen's own packages. Their callers do not need it.
package wording

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// braces matches settings, or else the command's words and the Go caller's.
var braces = regexp.MustCompile(`\{((?:(?:give|add|use) )?-[a-z](?:"[^"]*"|[^{}|"])*)\}|\{([^{}|]*)\|([^{}|]*)\}`)

type message struct {
	format string
	args   []any
}

// Errorf is like [fmt.Errorf], for a format that names settings. An argument that
// is an error is spelled for the same reader as the whole, so a message can be built from parts.
// An argument that is a [fmt.Stringer] is turned into its string at once, since it may change later.
func Errorf(format string, args ...any) error {
	if false {
		_ = fmt.Errorf(format, args...) // This makes go vet check the callers.
	}
	args = slices.Clone(args)
	for i, arg := range args {
		if s, ok := arg.(fmt.Stringer); ok {
			args[i] = s.String()
		}
	}
	return &message{format, args}
}

// Setting returns the part of a message that {words} would give, for words that
// are chosen at run time. They must not come from the user.
func Setting(words string) error { return &message{format: "{" + words + "}"} }

// Methods returns the part of a message that names methods, which are given as the -methods flag takes them.
func Methods(names string) error {
	return &message{format: "{" + names + "|" + constants("-methods", names) + "}"}
}

func (m *message) Error() string {
	return fmt.Errorf(respell(m.format, asFields, func(_, forGo string) string { return forGo }), m.args...).Error()
}

func (m *message) Unwrap() error { return errors.Unwrap(fmt.Errorf(m.format, m.args...)) }

// Strings returns the text of each warning, for a Go caller.
func Strings(warnings []error) (texts []string) {
	for _, warning := range warnings {
		texts = append(texts, warning.Error())
	}
	return texts
}

// ForCommand returns the text of err with its settings spelled as flags.
func ForCommand(err error) string {
	return ForCommandWith(err, func(words string) string { return words })
}

// ForCommandWith is like [ForCommand], but prints what edit returns for the command's words in each pair of braces.
func ForCommandWith(err error, edit func(words string) string) string {
	var causes []error
	switch err := err.(type) {
	case *message:
		args := slices.Clone(err.args)
		for i, arg := range args {
			if part, ok := arg.(error); ok {
				args[i] = errors.New(ForCommandWith(part, edit))
			}
		}
		return fmt.Errorf(respell(err.format, edit, func(forCommand, _ string) string { return edit(forCommand) }), args...).Error()
	case interface{ Unwrap() []error }:
		causes = err.Unwrap()
	case interface{ Unwrap() error }:
		if cause := err.Unwrap(); cause != nil {
			causes = []error{cause}
		}
	}
	// A wrapper puts a file name or a pattern before its cause, so look from the end.
	text, done := err.Error(), ""
	for _, cause := range slices.Backward(causes) {
		forGo := cause.Error()
		if i := strings.LastIndex(text, forGo); i >= 0 {
			text, done = text[:i], ForCommandWith(cause, edit)+text[i+len(forGo):]+done
		}
	}
	return text + done
}

// respell replaces each pair of braces in format with what settings or choose returns.
func respell(format string, settings func(words string) string, choose func(forCommand, forGo string) string) string {
	return braces.ReplaceAllStringFunc(format, func(pair string) string {
		groups := braces.FindStringSubmatch(pair)
		if groups[1] != "" {
			return settings(groups[1])
		}
		return choose(groups[2], groups[3])
	})
}
