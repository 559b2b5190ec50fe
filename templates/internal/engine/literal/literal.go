// Package literal finds literal words, with the engine that was chosen for them.
package literal

import (
	"github.com/dictgen/dictgen/templates/internal/engine/ahocorasick"
	"github.com/dictgen/dictgen/templates/internal/engine/dafsa"
	"github.com/dictgen/dictgen/templates/internal/engine/wholeword"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
)

// Settings are those of this package.
type Settings struct {
	ByWords, ByDAFSA bool // the engine, if that is not Aho-Corasick

	MinBytes int
	MaxBytes int `const:""` // no literal is found in more
}

// Plan has their values.
var Plan Settings

// New returns a search of text.
//
//dictgen:inline
func New[T input.Text](text T) occurrence.Engine[T] {
	if Plan.ByWords {
		return wholeword.New(text)
	}
	if Plan.ByDAFSA {
		return dafsa.New(text)
	}
	return ahocorasick.New(text)
}

// Hopeless reports whether a quick look shows that no literal occurs in text.
//
//dictgen:inline
func Hopeless[T input.Text](text T) bool {
	return len(text) < Plan.MinBytes || prefilter.Plan.Active && len(text) <= prefilter.Plan.Short && !prefilter.MayOccur(text)
}
