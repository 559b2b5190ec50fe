package literal

import (
	"errors"
	"fmt"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/engine/ahocorasick"
	"github.com/dictgen/dictgen/gen/internal/engine/approximate/suffixes"
	"github.com/dictgen/dictgen/gen/spec"
)

var errUnhashable = errors.New("at most 250,000 patterns, which start with known bytes")

// needs says what each strategy asks of a matcher.
var needs = map[spec.Strategy]error{
	spec.Lanes:    fmt.Errorf("the table back end, patterns of at most %d bytes, and, where rules count characters, patterns in ASCII", ahocorasick.MaxLaneWarmUp),
	spec.Sample:   errUnhashable,
	spec.ShiftOr:  errUnhashable,
	spec.Backward: errUnhashable,
	spec.Index:    errors.New("at most four patterns that have no other case, or a byte with no other case near the start of every pattern"),
	spec.Nibble:   errors.New("at most 256 patterns, which start with known bytes"),
	spec.Words: wording.Errorf("{-words}, {-backend auto}, no {stream or edit|Stream or Edit}, and literal patterns that start with a word character of ASCII, " +
		"most of them all in ASCII and some a single short word"),
}

// A Refusal says that the strategy which is asked for does not fit a matcher.
type Refusal struct{ *spec.Spec }

func (r Refusal) Error() string { return r.Unwrap().Error() }

// Unwrap returns the message, which the command spells with flags.
func (r Refusal) Unwrap() error {
	remedy, joint := wording.Setting("use -strategy auto"), ", or try without "
	add := func(set bool, flag string) {
		if set {
			remedy, joint = wording.Errorf("%v%s%v", remedy, joint, wording.Setting(flag)), " or "
		}
	}
	add(r.Rules.Syntax() != "", r.Rules.Syntax())
	add(r.Rules.Stems && r.Rules.Disguise() != "", r.Rules.Disguise())
	add(r.Rules.Distance > 0, "-distance")
	add(r.Rules.Fold != automaton.FoldNone, "-fold")
	add(r.Backend != spec.AutoBackend && (r.Strategy == spec.Lanes || r.Strategy == spec.Words), "-backend")
	need := needs[r.Strategy]
	if r.Strategy == spec.Backward && r.Rules.Distance > 0 {
		need = suffixes.Needs
	}
	return wording.Errorf("%v needs %v; %v", wording.Setting("-strategy "+r.Strategy.String()), need, remedy)
}
