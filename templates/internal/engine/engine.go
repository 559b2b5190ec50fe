// Package engine leads to the one engine that a matcher has. Each is a package below this one.
package engine

import (
	"github.com/dictgen/dictgen/templates/internal/engine/approximate"
	"github.com/dictgen/dictgen/templates/internal/engine/classrun"
	"github.com/dictgen/dictgen/templates/internal/engine/literal"
	"github.com/dictgen/dictgen/templates/internal/engine/normalized"
	"github.com/dictgen/dictgen/templates/internal/engine/regex"
	"github.com/dictgen/dictgen/templates/internal/engine/series"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// Settings say which it is. With none, the patterns are literal.
type Settings struct {
	ClassRun, Regex, Normalized, Approximate, Series bool
}

// Plan has their values.
var Plan Settings

// New returns a search of text. The normalizing search also looks for any keys that were added.
//
//dictgen:inline
func New[T input.Text](text T, goal occurrence.Goal, added *normalized.Added) occurrence.Engine[T] {
	switch {
	case Plan.ClassRun:
		return classrun.New(text, goal)
	case Plan.Regex:
		return regex.New(text, goal)
	case Plan.Normalized:
		return normalized.New(text, goal, added)
	case Plan.Approximate:
		return approximate.New(text)
	case Plan.Series:
		return series.New(text)
	}
	return literal.New(text)
}

// Hopeless reports whether a quick test shows that nothing occurs in text.
//
//dictgen:inline
func Hopeless[T input.Text](text T) bool {
	switch {
	case Plan.ClassRun:
		return classrun.Hopeless(text)
	case Plan.Regex:
		return regex.Hopeless(text)
	case Plan.Normalized:
		return normalized.Hopeless(text)
	case Plan.Approximate:
		return approximate.Hopeless(text)
	case Plan.Series:
		return series.Hopeless(text)
	}
	return literal.Hopeless(text)
}
