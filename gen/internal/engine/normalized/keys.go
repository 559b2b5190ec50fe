package normalized

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/spec"
)

// tables describes a list under its rules of disguise.
type tables struct {
	Keys []key
	// Sections gives the first key of each section, and then their number.
	Sections [sections + 1]int
	characters
	skeletons

	// Stretches says that a letter of a pattern may match a run of any length.
	Stretches bool
	// ByEnd says that matches are picked by their ends, so that all starts are followed together.
	ByEnd   bool
	Threads int // the most readings that one text keeps alive

	reader   *plain.Reader
	edits    bool          // any pattern may be added, so every character matters
	used     map[rune]bool // the letters of the keys
	optional []rune        // the characters that may be read or dropped
	emoji    []rune        // the emoji that an edit can switch between kept and dropped, in order
}

// A key is the plain form of a pattern or an allowed phrase.
type key struct {
	Text     string
	Pattern  int
	EndsWord bool // no word character may follow it

	section int
	pieces  []plain.Piece
}

// The keys are sorted into these sections. A bound key may not follow a word character, and a free
// one may.
const (
	freePhrases = iota
	boundPhrases
	freePatterns
	boundPatterns
	sections
)

// newTables returns the tables for s, whose patterns package automaton has read into dict.
func newTables(s *spec.Spec, dict *alphabet.Dictionary) (*tables, error) {
	r := s.Rules
	t := &tables{
		reader: plain.New(r.PlainRulesFor(s.Patterns)), edits: s.Methods.Has(planning.Editing), used: map[rune]bool{},
		Stretches: r.Ignore&automaton.Repeats != 0 || r.Ignore&(automaton.Spacing|automaton.Spaces) == automaton.Spacing,
		ByEnd:     (r.Match == automaton.Earliest || r.Match == automaton.Overlapping) && s.Methods.Has(planning.Picking),
	}
	if t.edits && r.Ignore&automaton.Punctuation != 0 {
		t.emoji = switchableEmoji(r)
	}
	for _, phrase := range r.Allow {
		if !FindsPhrases(r) {
			break
		}
		if err := t.addKey(r, phrase, 0, freePhrases); err != nil {
			return nil, err
		}
	}
	for i, pattern := range s.Patterns {
		if dict.Words[i] == nil {
			continue
		}
		if err := t.addKey(r, pattern, i, freePatterns); err != nil {
			return nil, err
		}
	}
	slices.SortFunc(t.Keys, func(a, b key) int {
		return cmp.Or(a.section-b.section, strings.Compare(a.Text, b.Text), a.Pattern-b.Pattern)
	})
	for section := range t.Sections {
		t.Sections[section], _ = slices.BinarySearchFunc(t.Keys, section, func(k key, section int) int { return k.section - section })
	}
	t.linkAlikes()
	t.tabulate()
	t.makeSkeletons(r.Fold != automaton.FoldNone)
	if t.readsEveryCluster(r) {
		t.CopiesASCII, t.PlainASCII = false, false
	}
	return t, t.countThreads(s.Methods.Has(spec.Stream))
}

func (t *tables) addKey(r automaton.Options, pattern string, number, section int) (err error) {
	var stem alphabet.Stem
	if r.Stems && (section == freePatterns || r.AllowRule&automaton.AllowStems != 0) {
		pattern, stem, _ = alphabet.CutStars(pattern, false) // package automaton has read it
	}
	k := key{Pattern: number, section: section}
	if k.pieces, err = t.reader.Form(pattern); err != nil {
		return err
	}
	k.Text = plain.Text(k.pieces)
	if words := r.WordRules(); r.Words {
		k.EndsWord = stem&alphabet.OpenEnd == 0 && words.EndsInWord([]byte(k.Text))
		if stem&alphabet.OpenStart == 0 && words.Role(k.pieces[0].Letter) == alphabet.WordChar {
			k.section++
		}
	}
	for _, p := range k.pieces {
		t.used[p.Letter] = true
	}
	t.Keys = append(t.Keys, k)
	return nil
}

func (t *tables) isUsed(letter rune) bool { return t.edits || t.used[letter] }

// meanings returns the letters that a look-alike may stand for and that the keys can use.
func (t *tables) meanings(letter rune) []rune {
	return slices.DeleteFunc(slices.Clone(t.reader.Meanings(letter)), func(meant rune) bool { return !t.isUsed(meant) })
}
