package literal

import (
	"fmt"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/engine/ahocorasick"
	"github.com/dictgen/dictgen/gen/internal/engine/approximate/suffixes"
	"github.com/dictgen/dictgen/gen/spec"
)

const hashable = "at most 250,000 patterns, which start with known bytes"

// needs says what each strategy asks of a matcher.
var needs = map[spec.Strategy]string{
	spec.Lanes:    fmt.Sprintf("the table back end, patterns of at most %d bytes, and, where rules count characters, patterns in ASCII", ahocorasick.MaxLaneWarmUp),
	spec.Sample:   hashable,
	spec.ShiftOr:  hashable,
	spec.Backward: hashable,
	spec.Index:    "at most four patterns that have no other case, or a byte with no other case near the start of every pattern",
	spec.Nibble:   "at most 256 patterns, which start with known bytes",
	spec.Words: "-words, -backend auto, no stream or edit, and literal patterns that start with a word character of ASCII, " +
		"most of them all in ASCII and some a single short word",
}

// A Refusal says that the strategy which is asked for does not fit a matcher.
type Refusal struct{ *spec.Spec }

func (r Refusal) Error() string {
	var flags []string
	add := func(set bool, flag string) {
		if set {
			flags = append(flags, flag)
		}
	}
	add(r.Rules.Syntax() != "", r.Rules.Syntax())
	add(r.Rules.Stems && r.Rules.Disguise() != "", r.Rules.Disguise())
	add(r.Rules.Distance > 0, "-distance")
	add(r.Rules.Fold != automaton.FoldNone, "-fold")
	add(r.Backend != spec.AutoBackend && (r.Strategy == spec.Lanes || r.Strategy == spec.Words), "-backend")
	remedy := "use -strategy auto"
	if flags != nil {
		remedy += ", or try without " + strings.Join(flags, " or ")
	}
	need := needs[r.Strategy]
	if r.Strategy == spec.Backward && r.Rules.Distance > 0 {
		need = suffixes.Needs
	}
	return fmt.Sprintf("-strategy %s needs %s; %s", r.Strategy, need, remedy)
}
