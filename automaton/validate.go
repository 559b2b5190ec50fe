package automaton

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
)

// Validate returns an error if an option is out of range, lacks another that it needs, or does not
// combine with another. The error names the fields and the remedy. [New] calls it.
func (o Options) Validate() error {
	if uint(o.Match) >= uint(len(kindNames)) || uint(o.Fold) >= uint(len(foldNames)) || uint(o.Metric) >= uint(len(metricNames)) {
		return errors.New("Options.Match, Options.Fold or Options.Metric is out of range; use the named constants")
	}
	switch metric := wording.Setting("-metric " + o.Metric.String()); {
	case o.Distance < 0:
		return wording.Errorf("{the distance|Options.Distance} is negative; give a number of errors from 0")
	case !utf8.ValidString(o.WordChars):
		return wording.Errorf("{the word characters|the characters of Options.WordChars} are not valid UTF-8; give whole characters")
	case o.AllowRule>>len(allowRuleNames) != 0:
		return errors.New("Options.AllowRule is out of range; use the named constants")
	case uint(o.Spans) >= uint(len(spansNames)):
		return errors.New("Options.Spans is out of range; use the named constants")
	case o.Spans != LongestSpans && !o.Regexp:
		return wording.Errorf("{-spans} chooses among the spans of an expression, so it needs {-regexp}; {add|set} that, or drop {-spans}")
	case o.Regexp && o.Match == Earliest:
		return wording.Errorf("{-regexp} does not combine with {-match earliest}; use {longest, first, overlapping or merged|Longest, First, Overlapping or Merged}")
	case o.Regexp && o.literalRule() != "":
		return wording.Errorf("{-regexp} does not combine with %s; drop that, and say it in the expressions", wording.Setting(o.literalRule()))
	case o.Regexp && (o.Distance > 0 || o.Metric != 0):
		return wording.Errorf("{-regexp} does not combine with {-distance} or {-metric}; drop one of them")
	case o.Metric >= Delta && (o.textRule() != "" || o.Fold != FoldNone):
		return wording.Errorf("%s reads bytes as numbers, and does not combine with %s; drop one of them", metric, wording.Setting(cmp.Or(o.textRule(), "-fold")))
	case o.Metric >= Delta && o.Distance > math.MaxUint8:
		return wording.Errorf("with %s, {-distance} may be up to %d; lower it", metric, math.MaxUint8)
	case o.CharsPerError < 0 || o.CharsPerError == 1:
		return wording.Errorf("{-chars-per-error} must be 2 or more, or a pattern could match any text")
	case o.CharsPerError > 0 && o.Distance == 0:
		return wording.Errorf("{-chars-per-error} needs {-distance}, the most errors that any pattern may have; {add -distance 2}")
	case o.Stems && !o.Words:
		return wording.Errorf("{-stems} lifts the rule of {-words}, so it needs that {flag|option}; {add -words}")
	case o.MinLetters < 0:
		return wording.Errorf("{-min-letters} is negative; give a number of letters from 0")
	case o.MinLetters > 0 && len(o.Alike) == 0:
		return wording.Errorf("{-min-letters} limits look-alikes, so it needs {-alike}; {add -alike leet}, or drop {-min-letters}")
	case o.AllowRule != 0 && len(o.Allow) == 0:
		return wording.Errorf("{-allow-rule} says how allowed phrases apply, so it needs {-allow} with a phrase; {add|set} that, or drop {-allow-rule}")
	case o.AllowRule&AllowStems != 0 && !o.Stems:
		return wording.Errorf("{-allow-rule stems} reads the stars of phrases as {-stems} does, so it needs that {flag|option}; {add -stems}")
	case o.Disguise() != "" && o.Wildcards:
		return wording.Errorf("%s does not combine with {-wildcards}; drop one of them", wording.Setting(o.Disguise()))
	case o.Disguise() != "" && o.Distance > 0:
		return wording.Errorf("%s does not combine with {-distance}; drop one of them", wording.Setting(o.Disguise()))
	case slices.ContainsFunc(o.Alike, func(a Alike) bool { return !utf8.ValidRune(a.Typed) || !utf8.ValidRune(a.Meant) }):
		return errors.New("a look-alike in Options.Alike is not a valid character; remove it")
	}
	for _, set := range [][2]string{{"-break-chars", o.BreakChars}, {"-join-chars", o.JoinChars}, {"-ignore-chars", o.IgnoreChars}} {
		if !utf8.ValidString(set[1]) {
			return wording.Errorf("%s is not valid UTF-8; give whole characters", wording.Setting(set[0]))
		}
		if _, err := ucd.ParseChars(set[1]); err != nil {
			return wording.Errorf("in %s, %w", wording.Setting(set[0]), err)
		}
	}
	return nil
}

// textRule returns the flag of the first option that is set and treats the input as words or
// characters, or "".
func (o Options) textRule() string {
	for _, rule := range []struct {
		flag string
		set  bool
	}{
		{"-stems", o.Stems}, {"-words", o.Words}, {"-word-chars", o.WordChars != ""}, {"-break-chars", o.BreakChars != ""}, {"-join-chars", o.JoinChars != ""},
		{"-allow", len(o.Allow) > 0}, {"-wildcards", o.Wildcards}, {"-chars-per-error", o.CharsPerError != 0},
	} {
		if rule.set {
			return rule.flag
		}
	}
	return o.Disguise()
}

// literalRule is like textRule, but leaves out the options that regular expressions take.
func (o Options) literalRule() string {
	o.Words, o.WordChars, o.BreakChars, o.JoinChars, o.Allow = false, "", "", "", nil
	return o.textRule()
}
