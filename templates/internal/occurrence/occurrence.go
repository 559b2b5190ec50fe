// Package occurrence is the contract between the engines and the layers above them.
package occurrence

import "github.com/dictgen/dictgen/templates/internal/input"

// Settings are those of this package.
type Settings struct {
	Goals Goal // of the chosen methods

	MaxSpan int `const:""` // no occurrence has more bytes
}

// Plan has their values.
var Plan Settings

// Match says that a pattern occurs at text[Start:End].
//
//dictgen:public
type Match struct {
	Pattern    int // its place in the list, from 0
	Start, End int
	Errors     int // how far the text is from the pattern
}

// Goal is what a search is for.
type Goal uint8

// The goals of a search.
const (
	EachMatch   Goal = 1
	AnyPattern  Goal = 2  // whether any occurs
	EachPattern Goal = 4  // which occur
	EachSpan    Goal = 8  // every occurrence
	OnePattern  Goal = 16 // the matches of the one pattern that the sink wants
)

// Is reports whether the goal is one of some. That is a constant if the chosen methods decide it.
//
//dictgen:inline
func (g Goal) Is(some Goal) bool {
	return Plan.Goals&some != 0 && (Plan.Goals&^some == 0 || g&some != 0)
}

// Picks reports whether the search is for matches, and not for occurrences.
//
//dictgen:inline
func (g Goal) Picks() bool { return g.Is(EachMatch | OnePattern) }

// An Engine finds the occurrences in one text. It gives them in order of their starts, or else in order
// of end, start and pattern. Its methods return false if the sink did. Each sink call may be the last.
type Engine[T input.Text] interface {
	// Advance gives the occurrences that end by limit, and that it has not given before.
	// Outside a stream, an engine that goes by start is called once, with the length of the text.
	Advance(limit int, sink Sink[T]) bool
	// AtStart gives the occurrences that start the text, in any order.
	AtStart(sink Sink[T]) bool
}

// An Ending engine also serves Suffix.
type Ending[T input.Text] interface {
	// AtEnd gives the occurrences that end the text, in any order. It may give others too.
	AtEnd(sink Sink[T]) bool
}

// A Rewinding engine goes by end, and can go back for occurrences that the sink had no room for.
type Rewinding interface {
	// Rewind makes the next Advance give again the occurrences that start from an offset on.
	Rewind(to int)
}

// A Streaming engine searches a window that slides over its input.
type Streaming[T input.Text] interface {
	Engine[T]
	// MayEnd reports whether an occurrence may end where text does.
	MayEnd(text T) bool
	// Feed hands over the window, which has grown. It returns the limit for Advance, which is at most decided.
	Feed(text T, decided int, last bool) (limit int)
	// Settled returns an offset before which no later occurrence starts, and the engine needs no text
	// but context. It follows Advance. Occurrences that start before from may be left out of account.
	Settled(limit, from int) int
	// Slide says that the window is about to lose its first n bytes.
	Slide(n int)
}

// A Sink takes the occurrences of an engine. Take and Settle return false to stop it.
type Sink[T input.Text] interface {
	Take(m Match) bool
	// Settle says that all occurrences which start before an offset have been given.
	// An engine that goes by start calls it after those of each start, and at the end of the text.
	Settle(at int) bool
	// StopsAt is Settle with the opposite result, for conditions. Negating Settle would read badly once it is written in place.
	StopsAt(at int) bool
	// From returns an offset before which no start is of use.
	From() int
	// Skips reports whether a start is before From. Unlike that comparison, it folds away if From is always 0.
	Skips(start int) bool
	// Covers reports whether the shorter occurrences that end at an offset are of no use.
	Covers(end int) bool
	// Rank returns a pattern's place in the list that the user sees, or [Unwanted].
	Rank(pattern int) int
	// Refuses reports whether a rule says that a span is no occurrence.
	Refuses(m Match) bool
}

// Unwanted is the rank of a pattern whose occurrences are of no use.
const Unwanted = 1<<31 - 1

// Yield returns false to stop.
type Yield func(Match) bool

//dictgen:inline
func (y Yield) Take(m Match) bool { return y(m) }

//dictgen:inline
func (Yield) Settle(int) bool { return true }

//dictgen:inline
func (Yield) StopsAt(int) bool { return false }

//dictgen:inline
func (Yield) From() int { return 0 }

//dictgen:inline
func (Yield) Skips(int) bool { return false }

//dictgen:inline
func (Yield) Covers(int) bool { return false }

//dictgen:inline
func (Yield) Rank(pattern int) int { return pattern }

//dictgen:inline
func (Yield) Refuses(Match) bool { return false }
