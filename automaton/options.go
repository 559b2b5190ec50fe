package automaton

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
)

// Options are the rules by which patterns match. The zero value finds the leftmost-longest matches
// of literal bytes. Not all options combine; see [Options.Validate].
type Options struct {
	// Match says which occurrences are reported when several overlap.
	Match Kind

	// Fold says whether upper and lower case are equal.
	Fold Fold

	// Words refuses an occurrence that starts or ends between two word characters. Those are
	// letters, decimal digits and the underscore, but not the letters of scripts that are written
	// without spaces, such as Han and Thai.
	Words bool

	// WordChars holds further characters that Words counts as word characters. Here and in the
	// other sets of characters, \p{Name} stands for a Unicode script or category.
	WordChars string

	// Allow holds literal phrases, and refuses any occurrence that lies inside one. Allowing "hot
	// dog" refuses its "dog". See also AllowRule.
	Allow []string

	// Wildcards lets a pattern hold ?, [a-z] and [^a-z], which each stand for one character. A
	// backslash makes the next character literal.
	Wildcards bool

	// Distance is the number of errors by which an occurrence may differ from its pattern. See also
	// CharsPerError.
	Distance int

	// Metric says what counts as one error.
	Metric Metric

	// BreakChars holds characters that Words does not count as word characters.
	BreakChars string

	// JoinChars holds characters that Words counts as word characters when they stand between two
	// others. With an apostrophe here, "won" does not occur in "won't".
	JoinChars string

	// IgnoreChars holds characters that are dropped from both the text and the patterns. It is a
	// disguise, as are Ignore and Alike. Disguises do not combine with Wildcards, Distance or
	// Regexp.
	IgnoreChars string

	// Stems lets a star at either end of a pattern lift the rule of Words at that end, so "darn*"
	// finds the "darn" of "darned". It needs Words.
	Stems bool

	// CharsPerError, if not 0, limits a pattern of n characters to n/CharsPerError errors, so that
	// short patterns match exactly. It must be at least 2, and needs Distance.
	CharsPerError int

	// Ignore holds the differences between the text and a pattern that do not count.
	Ignore Ignore

	// Alike holds the characters that may be typed in the place of others, as 4 is for a.
	// Package automaton/plain has the ready-made tables Leet and Homoglyphs.
	Alike []Alike

	// MinLetters keeps numbers from being read as words. An occurrence must hold that many real
	// letters, or as many as its pattern has if that is fewer. It needs Alike.
	MinLetters int

	// AllowRule changes how the phrases in Allow apply.
	AllowRule AllowRule

	// Regexp makes each pattern a regular expression in the syntax of package regexp. It combines
	// with Fold, Words and its sets of characters, Allow, AllowRule, and any Match but Earliest.
	Regexp bool

	// Spans says which span an expression has, where several from one start would match it.
	Spans Spans

	// EmptySpans accepts expressions that can match the empty text, such as a*. Contains, Which and
	// Lookup can then search a text, and the other searches panic.
	EmptySpans bool
}

// WordRules returns the options that say what a word character is, for the code generator.
func (o Options) WordRules() alphabet.WordRules {
	return alphabet.WordRules{Extra: o.WordChars, Break: o.BreakChars, Join: o.JoinChars}
}

// MaxErrors returns how many errors Distance and CharsPerError allow a pattern whose length is
// given in characters.
func (o Options) MaxErrors(length int) int {
	if o.CharsPerError > 0 {
		return min(o.Distance, length/o.CharsPerError)
	}
	return o.Distance
}

// Numeric reports whether bytes are compared as numbers: Metric is [Delta] or [Gamma], and Distance
// is above 0.
func (o Options) Numeric() bool { return o.Metric >= Delta && o.Distance > 0 }

// Syntax returns "" if the patterns are literal text. Otherwise it returns the command's flag for
// the first option that makes them more than that: "-regexp", "-wildcards", "-stems", or the result
// of [Options.Disguise].
func (o Options) Syntax() string {
	switch {
	case o.Regexp:
		return "-regexp"
	case o.Wildcards:
		return "-wildcards"
	case o.Stems:
		return "-stems"
	}
	return o.Disguise()
}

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
