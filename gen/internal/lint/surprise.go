package lint

import (
	"strings"
	"unicode"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/plain"
)

// Surprises holds the entries that do not mean what they seem to. Each field is in the order of its
// list.
type Surprises struct {
	Hidden  []Hidden
	Shrunk  []Shrunk
	Starred []int // allowed phrases that are written as stems, although the rules do not read them so
}

// A Hidden pattern is not found as it is written, because an allowed phrase that is spelled otherwise covers it.
type Hidden struct {
	Pattern, Phrase int
	Always          bool // it is found in no other spelling either
}

// A Shrunk pattern starts or ends with ignored characters, and so matches without them.
type Shrunk struct {
	Pattern int
	Kept    string // the pattern without those, and without the stars of a stem
}

// FindSurprises returns the surprises in a list that Spell has accepted. It skips the repeats.
func FindSurprises(patterns []string, rules automaton.Options, repeats map[int]int) (*Surprises, error) {
	s := &Surprises{}
	for i, phrase := range rules.Allow {
		if rules.Stems && rules.AllowRule&automaton.AllowStems == 0 && looksLikeStem(phrase) {
			s.Starred = append(s.Starred, i)
		}
	}
	if rules.Disguise() == "" {
		_, err := barePhrases(rules)
		return s, err
	}
	reader := plain.New(rules.PlainRulesFor(patterns))
	phrases, err := newPlainPhrases(reader, rules)
	if err != nil {
		return nil, err
	}
	for i, pattern := range patterns {
		if _, ok := repeats[i]; ok {
			continue
		}
		bare := withoutStars(pattern, rules)
		start, end := keptSpan(reader, bare)
		kept := bare[start:end]
		if phrase, same := phrases.covering(kept); phrase != None {
			if !phrases.lists(bare) { // or else the author has switched it off on purpose
				s.Hidden = append(s.Hidden, Hidden{i, phrase, same && bare == pattern})
			}
			continue
		}
		// A stem that lacks only -stems is told so by another warning.
		lacksFlag := rules.Words && !rules.Stems && looksLikeStem(pattern) && kept == strings.Trim(bare, "*")
		if !lacksFlag && strings.ContainsFunc(bare[:start]+bare[end:], func(r rune) bool { return takesRoom(reader, r) }) {
			s.Shrunk = append(s.Shrunk, Shrunk{i, kept})
		}
	}
	return s, nil
}

// looksLikeStem tells darn* and *darn from words that are spelled with asterisks, as d*** is.
func looksLikeStem(entry string) bool {
	rest, stem, err := alphabet.CutStars(entry, false)
	return err == nil && stem != 0 && !strings.Contains(rest, "*")
}

// keptSpan returns the part of a pattern from its first cluster that is not dropped to its last.
func keptSpan(reader *plain.Reader, pattern string) (start, end int) {
	var cluster plain.Cluster
	text, clusterStart := []byte(pattern), 0
	for at := 0; at < len(text); {
		letter, width := alphabet.Decode(text[at:])
		char := reader.Char(letter)
		if length := reader.SequenceLength(text[at:]); length > 0 {
			char, width = plain.Sequence, length
		}
		if !char.Joins {
			cluster.Reset()
			clusterStart = at
		}
		cluster.Add(char)
		if at += width; len(cluster.Pieces) > 0 {
			if end == 0 {
				start = clusterStart
			}
			end = at
		}
	}
	return start, end
}

// takesRoom reports whether an author can see a character, and so may have meant it.
func takesRoom(reader *plain.Reader, r rune) bool {
	return !reader.Char(r).Invisible && (!unicode.IsControl(r) || unicode.IsSpace(r))
}
