// Package engine defines what the planner knows about an engine. Each engine is built, priced and
// bound by a package below this one, and has a package of the same name in the template.
package engine

import (
	"github.com/dictgen/dictgen/gen/internal/byteset"
	"github.com/dictgen/dictgen/gen/internal/prefilter"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
)

// An Engine is the plan of one search engine.
type Engine interface {
	Traits() Traits
	// Bind gives the settings of its package, and of the engines and prefilter that it uses.
	Bind(b *setting.Binder)
}

// Traits are what the layers above an engine depend on.
type Traits struct {
	ByEnd            bool // occurrences come in order of end, not of start
	MinSpan, MaxSpan int  // in bytes; MaxSpan is 0 if there is no bound
	Chars            bool // it reads characters, even if the listed patterns are spelled in bytes
	Context          int  // how much text before an occurrence the engine may read

	// These apply to an engine that gives occurrences in order of start.
	Ties   bool // two patterns may have one span, or a start's longer span may come first
	Held   int  // the most occurrences that wait to be put in order of end; 0 if they come so already
	Chosen bool // it gives only the matches, which need no selection

	AppliesWords bool // it applies -words itself

	Owners []int // if not nil, the engine reports the numbers of words, and this gives each word's pattern

	Sets *byteset.Table // the byte sets whose runs it looks for, which get a kernel under -simd; may be nil

	Scan
}

// A Scan says how an engine moves through a text, and why.
type Scan struct {
	Strategy  spec.Strategy // auto if no method scans
	Reason    string
	Prefilter *prefilter.Prefilter // or nil
}
