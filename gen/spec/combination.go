package spec

import (
	"cmp"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/wording"
)

// Options returns the options with which [automaton.New] gives the same results as the generated
// matcher. They are Rules, with EmptySpans set if the patterns are regular expressions and no
// method reports a span.
func (s *Spec) Options() automaton.Options {
	rules := s.Rules
	rules.EmptySpans = rules.Regexp && !s.Methods.Has(^spanless)
	return rules
}

// checkCombination refuses the methods and strategies that do not combine with the rules.
func (s *Spec) checkCombination() error {
	r := s.Rules
	chosen := func(among Methods) error { return wording.Setting("-methods " + (s.Methods & among).String()) }
	clash := func(methods Methods, setting, reason string) error {
		return wording.Errorf("%v does not combine with %v%s; drop one of them", chosen(methods), wording.Setting(setting), reason)
	}
	switch {
	case s.Methods.Has(^ofRegexps) && r.Regexp:
		return wording.Errorf("%v does not combine with {-regexp}; choose among %v", chosen(^ofRegexps), wording.Methods(ofRegexps.String()))
	case s.Methods.Has(Submatch) && !r.Regexp:
		return wording.Errorf("{-methods submatch} gives the groups of an expression, so it needs {-regexp}; {add|set} that, or drop the method")
	case s.Methods.Has(Submatch) && r.Match == automaton.Merged:
		return clash(Submatch, "-match merged", "")
	case s.Methods.Has(Replace) && r.Match == automaton.Overlapping:
		return wording.Errorf("{-methods replace} does not combine with {-match overlapping}, since overlapping matches cannot be replaced; use another {-match}, or {-methods mask}")
	case s.Methods.Has(Edit|For) && r.Wildcards:
		return clash(Edit|For, "-wildcards", "")
	case s.Methods.Has(Edit|For) && r.Distance > 0:
		return clash(Edit|For, "-distance", "")
	case s.Methods.Has(parts) && r.Disguise() != "":
		return clash(parts, r.Disguise(), ", since it searches the patterns and not a text")
	case s.Methods.Has(parts) && r.Numeric():
		return clash(parts, "-metric "+r.Metric.String(), "")
	case s.Methods.Has(within) && r.Syntax() != "":
		return clash(within, r.Syntax(), ", since it is for literal patterns")
	case s.Strategy == Words && (r.Regexp || r.Disguise() != ""):
		return wording.Errorf("{-strategy words} does not combine with %s; {use -strategy auto}", wording.Setting(cmp.Or(r.Disguise(), "-regexp")))
	case s.Strategy > Walk && r.Numeric():
		return wording.Errorf("%v does not combine with %v; {use -strategy auto}", wording.Setting("-strategy "+s.Strategy.String()), wording.Setting("-metric "+r.Metric.String()))
	case s.Strategy == Nibble && !s.SIMD:
		return wording.Errorf("{-strategy nibble} is a vector kernel; {add -simd}")
	}
	return nil
}
