package input

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/lint"
	"github.com/dictgen/dictgen/gen/list"
)

// A listedAlike is an entry of a user's list, and its file and line.
type listedAlike struct {
	automaton.Alike
	place string
}

// AddAlikes adds look-alikes to the rules, each once: those of a table, and then those of a list, which may be nil.
func (in *Input) AddAlikes(table []automaton.Alike, l *list.List) error {
	all := slices.Concat(in.Spec.Rules.Alike, table)
	for i := 0; l != nil && i < len(l.Entries); i++ {
		place := fmt.Sprintf("%s:%d", l.Name, l.Entries[i].Line)
		for _, label := range meanings(l, i) {
			alike, err := parseAlike(l.Entries[i].Pattern, label)
			if err != nil {
				return fmt.Errorf("%s: %w", place, err)
			}
			all, in.alikes = append(all, alike), append(in.alikes, listedAlike{alike, place})
		}
	}
	seen := map[automaton.Alike]bool{}
	in.Spec.Rules.Alike = slices.DeleteFunc(all, func(a automaton.Alike) (again bool) {
		again, seen[a] = seen[a], true
		return again
	})
	return nil
}

func parseAlike(typed, meant string) (automaton.Alike, error) {
	isOne := func(text string) bool { return utf8.ValidString(text) && utf8.RuneCountInString(text) == 1 }
	composed := func(text string) string {
		if isOne(text) {
			return text // composing could change a single character, such as the Kelvin sign
		}
		return norm.NFC.String(text)
	}
	typed, meant = composed(typed), composed(meant)
	var err error
	switch {
	case !isOne(typed):
		err = fmt.Errorf("%s is not one character; write the typed character, a tab and the character that it means", ucd.Excerpt(typed))
	case meant == "":
		err = fmt.Errorf("%s has no meaning; give the character that it means as its label, after a tab", ucd.Excerpt(typed))
	case !isOne(meant):
		err = fmt.Errorf("the meaning %s is not one character; list %s once for each character that it means", ucd.Excerpt(meant), ucd.Excerpt(typed))
	default:
		return automaton.Alike{Typed: []rune(typed)[0], Meant: []rune(meant)[0]}, nil
	}
	return automaton.Alike{}, err
}

func (in *Input) warnOfInert() {
	if len(in.alikes) == 0 {
		return
	}
	reader := plain.New(in.Spec.Rules.PlainRules())
	inert := slices.DeleteFunc(in.alikes, func(a listedAlike) bool { return !reader.Inert(a.Alike) })
	in.Warn(lint.Messages(len(inert), "look-alikes that do nothing", "remove them too", func(i int) (string, error) {
		return inert[i].place, wording.Errorf("%q for %q does nothing, since one of them is a mark, or is changed by {-ignore} before look-alikes are read; remove it, or list the plain characters",
			inert[i].Typed, inert[i].Meant)
	})...)
}
