package emit

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/spec"
)

func (e *emitter) bindAcyclic() {
	a := e.Acyclic
	if e.Bools(map[string]bool{"restarts": a != nil, "inSweeps": false}); a == nil {
		return
	}
	kind, selects := e.Rules.Match, e.Methods.Has(selecting)
	leftmost := selects && (kind == automaton.Longest || kind == automaton.First)
	reorders := selects && kind == automaton.Overlapping && a.Inside && !a.Sweeps
	picks := reorders || selects && kind != automaton.Overlapping
	e.Bools(map[string]bool{
		"leftmost": leftmost, "reorders": reorders, "picks": picks, "holds": picks && !leftmost, "inSweeps": a.Sweeps, "hasTails": a.Tails,
		"hasPairs": a.Dict.Chars && slices.ContainsFunc(e.Patterns, func(p string) bool { return strings.ContainsFunc(p, func(r rune) bool { return utf8.RuneLen(r) == 2 }) }),
		"yesOrNo":  a.Observes == build.YesOrNo, "numbered": a.Observes == build.Numbers,
		"wantsEvery": e.Methods.Has(spec.Contains|spec.Which|spec.Mask|spec.Prefix|spec.Suffix) || e.Methods.Has(spec.Lookup) && e.Hash == nil,
	})
	c := e.tables.Cells("", a.Acyclic, pack.MaxArray)
	bindClasses(e.Bindings, c.Classes)
	bindColumns(e.Bindings, map[string]*pack.Column{"cells": c.Table, "ranked": c.Numbers})
	e.Ints(map[string]int{
		"rankShift": c.ClassBits + 1, "stateShift": c.ClassBits + 1 + c.RankBits,
		"mostHeld": roundUp(a.Chain * a.Prefixes), "mostSuffixes": a.Suffixes, "walkStateShift": 16 + c.RankBits,
	})
	e.Hexes(map[string]uint64{"classMask": 1<<c.ClassBits - 1, "acceptBit": 1 << c.ClassBits, "rankMask": 1<<c.RankBits - 1})
}

// roundUp lets a size stay the same when the list changes a little.
func roundUp(n int) int { return (n + 15) &^ 15 }
