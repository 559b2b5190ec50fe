package ucd

import (
	"fmt"
	"regexp"
	"sync"
)

var property = regexp.MustCompile(`\\p\{(\w+)\}`)

// ParseChars returns the set of characters in text, where \p{Name} stands for a script or category.
// An unknown name is an error, and its characters are then put in the set as they are written.
func ParseChars(text string) (set Set, err error) {
	var sets []Set
	text = property.ReplaceAllStringFunc(text, func(written string) string {
		named := Named(written[len(`\p{`) : len(written)-1])
		if sets = append(sets, named); named != nil {
			return ""
		}
		err = fmt.Errorf(`%s names no script or category; spell it as in \p{Hangul} or \p{Pd}`, written)
		return written
	})
	for _, r := range text {
		sets = append(sets, Set{r, r + 1})
	}
	return Union(sets...), err
}

var parsed sync.Map // from a text to its Set

// Chars is [ParseChars] for a text that is known to be valid. It caches its results.
func Chars(text string) Set {
	if text == "" {
		return nil
	}
	set, known := parsed.Load(text)
	if !known {
		set, _ = ParseChars(text)
		parsed.Store(text, set)
	}
	return set.(Set)
}
