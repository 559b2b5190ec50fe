package record

import (
	"errors"
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// editable are the methods that an edited matcher has too.
const editable = spec.Contains | spec.Find | spec.All | spec.Count | spec.Lookup | spec.Prefix | spec.Suffix | spec.Replace | spec.Mask

// maxEditSamples is how many of the samples are tried again after the edit.
const maxEditSamples = 16

// newWords are the patterns that an edit may add. They share no letter, so few lists find something in all of them.
var newWords = []string{"added", "qzjx", "7305", "жщф", "字典", "ᚠᚢᚦ"}

// An edit adds one pattern and removes one, and has the engine's answers for the list that results.
type edit struct {
	added, removed []string
	texts          []string
	answers        []uint32 // a digest for each text
}

func newEdit(s *spec.Spec, engine *automaton.Matcher, samples []string) (edit, error) {
	word, err := wordToAdd(s, engine)
	if err != nil {
		return edit{}, err
	}
	e := edit{added: []string{word}, texts: []string{word}}
	dict := engine.Dictionary()
	lost, text := patternToRemove(s, engine)
	if text != "" {
		e.texts = append(e.texts, text)
	}

	// Stems that differ only in their stars go together, or one would hide the loss of another.
	var patterns []string
	var numbers []int
	for i, pattern := range s.Patterns {
		if slices.Equal(dict.Words[i], dict.Words[lost]) {
			e.removed = append(e.removed, pattern)
		} else if dict.Words[i] != nil { // a repeat never matches
			patterns, numbers = append(patterns, pattern), append(numbers, i)
		}
	}
	if !s.Methods.Has(editable) {
		return edit{added: e.added, removed: e.removed}, nil
	}
	edited, err := automaton.New(append(patterns, word), s.Rules)
	if err != nil {
		return edit{}, err
	}
	o := reference{Spec: s, engine: edited, calls: source.Calls(s.Methods & editable), numbers: append(numbers, len(s.Patterns))}
	e.texts = append(e.texts, samples[:min(len(samples), maxEditSamples)]...)
	e.answers = o.digests(e.texts)
	return e, nil
}

// wordToAdd prefers one in which the list finds nothing, so that every method shows the addition.
func wordToAdd(s *spec.Spec, engine *automaton.Matcher) (string, error) {
	usable := slices.DeleteFunc(slices.Clone(newWords), func(word string) bool {
		_, err := automaton.New([]string{word}, s.Rules)
		return err != nil
	})
	if len(usable) == 0 {
		return "", errors.New("the rules drop every word that the test of Edit could add; give fewer -ignore-chars, or -tests none")
	}
	return usable[max(0, slices.IndexFunc(usable, func(word string) bool { return !engine.Contains([]byte(word)) }))], nil
}

// patternToRemove returns the shortest that is found in its own text, since no other lies inside it to hide its loss.
// The text is empty if the engine is too slow for it.
func patternToRemove(s *spec.Spec, engine *automaton.Matcher) (pattern int, text string) {
	words, work := engine.Dictionary().Words, newEstimate(s, engine)
	pattern = -1
	for i, word := range words {
		if word == nil || text != "" && len(word) >= len(words[pattern]) {
			continue
		}
		own := s.Patterns[i]
		if s.Rules.Stems {
			own = matcher.WithoutStars(own, false)
		}
		if len(own) <= maxBytes && work.ofVariants(own) <= budget && engine.Contains([]byte(own)) {
			pattern, text = i, own
		} else if pattern < 0 {
			pattern = i
		}
	}
	return pattern, text
}
