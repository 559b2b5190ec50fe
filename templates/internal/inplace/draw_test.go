package inplace

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/expression/random"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

const (
	everyMethod = spec.For<<1 - 1
	isMethods   = spec.IsPrefix | spec.IsSuffix | spec.IsFactor | spec.IsSubsequence
)

// Small alphabets make patterns overlap, and large ones make prefilters pay.
var alphabets = []string{
	"ab", "abA -_'", "abcdefghijklmnopqrstuvwxyz", "abcdefghijklmnopqrstuvwxyzAEZ019",
	"akK\u212asſ éÉ", "вВᲀоσςßẞ a", "ab\xa9\xc3é字\xe5\ufffd𐐀\u0301 \x00",
}

// disguises are characters that some rule drops, decomposes or takes for another.
const disguises = "\u0301\u200b.-\t 4@1а\u00e1ａﬁ각"

// A family is some lists that one engine or rule serves.
var families = []struct {
	name  string
	lists int
	rules func(d *draw)
}{
	{"literal", 80, func(*draw) {}},
	{"allow", 20, (*draw).allow},
	{"words", 40, func(d *draw) { d.words(); d.sometimes(d.allow) }},
	{"wildcards", 25, func(d *draw) { d.Rules.Wildcards = true; d.sometimes(d.words, d.allow) }},
	{"distance", 22, func(d *draw) {
		d.Rules.Distance, d.Rules.Metric = pick(d, 1, 1, 2, 3), pick(d, automaton.Levenshtein, automaton.Hamming, automaton.Damerau)
		d.Rules.CharsPerError, d.Rules.Wildcards = pick(d, 0, 0, 4), d.IntN(5) == 0
		d.sometimes(d.words, d.allow)
	}},
	{"series", 15, func(d *draw) {
		d.Rules.Distance, d.Rules.Metric, d.Rules.Fold = pick(d, 1, 2, 9), pick(d, automaton.Delta, automaton.Gamma), automaton.FoldNone
	}},
	{"disguises", 24, func(d *draw) {
		d.Rules.Ignore = automaton.Ignore(d.Uint32()&d.Uint32())&(automaton.Repeats<<1-1) | automaton.Forms<<d.IntN(7)
		d.Rules.Alike, d.Rules.IgnoreChars = pick(d, nil, nil, plain.Leet, plain.Homoglyphs), pick(d, "", "", "_-")
		d.noise = strings.Split(disguises, "")
		d.sometimes(d.words, d.allow)
	}},
	{"chat", 80, func(d *draw) {
		r := &d.Rules
		r.Ignore = automaton.Ignore(d.Uint32()&d.Uint32()) | pick(d, automaton.Punctuation, automaton.Escapes, automaton.Repeats)
		r.Alike, r.IgnoreChars, r.MinLetters = plain.Leet, pick(d, "", "@", "@1-"), pick(d, 0, 1, 2)
		d.letters = strings.Split(pick(d, "ab", "aails", "abk 🐷", "al가각ำ"), "")
		d.noise = append(strings.Split("\u0301\u200b.- 4@@@1!🐷🙂\u11a8\x1b", ""), "\x1b[0m", "\x1b[1;31m", "\x1b[1")
		d.sometimes(d.words, d.allow, d.allow)
	}},
	{"regexps", 100, func(d *draw) { d.Rules.Regexp, d.Rules.Match = true, pick(d, automaton.Longest, automaton.First) }},
	{"rules", 150, func(d *draw) {
		r := &d.Rules
		r.Regexp, r.Spans, r.Match = true, automaton.Spans(d.IntN(2)), pick(d, automaton.Longest, automaton.First, automaton.Overlapping, automaton.Merged)
		d.sometimes(d.words, d.allow)
		r.Stems = false
	}},
	{"empty", 60, func(d *draw) {
		d.Rules.Regexp, d.Rules.Spans, d.Rules.Match, d.Rules.EmptySpans = true, automaton.Spans(d.IntN(2)), automaton.Longest, true
		d.sometimes(d.words)
		d.Rules.Stems = false
	}},
	{"runs", 120, func(d *draw) {
		d.Rules.Regexp, d.Rules.Match, d.classRun = true, pick(d, automaton.Longest, automaton.First), true
		d.Rules.Fold = pick(d, automaton.FoldNone, d.Rules.Fold)
	}},
	{"backward", 30, (*draw).backward},
}

// A draw is a random matcher, and the source of its texts.
type draw struct {
	spec.Spec
	*rand.Rand
	letters []string
	noise   []string // what a text may have inside a pattern
	phrases int      // how many to allow

	classRun bool // the list is one expression that repeats one class

	readsBack bool // the list suits the backward search with errors, and asks for it
}

func pick[T any](d *draw, choices ...T) T { return choices[d.IntN(len(choices))] }

func newDraw(family, number uint64, rules func(*draw)) *draw {
	d := &draw{Rand: rand.New(rand.NewPCG(family, number))}
	d.letters = strings.Split(pick(d, alphabets...), "")
	d.noise, d.Rules.Match, d.Rules.Fold = d.letters, automaton.Kind(d.IntN(5)), automaton.Fold(d.IntN(3))
	rules(d)

	count, shortest := pick(d, 1, 2, 3, 6, 12, 30, 100), pick(d, 1, 1, 2, 4, 6, 9, 20)
	if d.slow() {
		count = min(count, 6)
	}
	if d.readsBack {
		shortest = 2*d.Rules.Distance + pick(d, 1, 4, 10, 30, 64)
	}
	if d.classRun {
		count, d.Patterns = 1, []string{random.ClassRun(d.Rand)}
	}
	for len(d.Patterns) < count {
		d.Patterns = append(d.Patterns, d.pattern(shortest))
	}
	if d.phrases > 0 {
		if d.Rules.AllowRule = automaton.AllowRule(d.IntN(8)); !d.Rules.Stems {
			d.Rules.AllowRule &^= automaton.AllowStems
		}
	}
	for len(d.Rules.Allow) < d.phrases {
		phrase := d.word(0, 2) + d.instance(pick(d, d.Patterns...)) + d.word(0, 2)
		if chars := strings.Split(phrase, ""); d.Rules.AllowRule&automaton.AllowTouching != 0 && len(chars) > 3 {
			phrase = strings.Join(pick(d, chars[:3], chars[len(chars)-3:]), "")
		}
		if d.Rules.AllowRule&automaton.AllowStems != 0 {
			phrase = pick(d, "", "*") + phrase + pick(d, "", "*")
		}
		if _, err := automaton.New([]string{"abcd"}, automaton.Options{Allow: []string{phrase}, Ignore: d.Rules.Ignore, IgnoreChars: d.Rules.IgnoreChars}); err == nil {
			d.Rules.Allow = append(d.Rules.Allow, phrase)
		}
	}

	// The methods decide the engine, so few are as telling as many.
	some := spec.Methods(d.Uint32() & d.Uint32() & d.Uint32())
	methods := pick(d, everyMethod, everyMethod&^(spec.Stream|spec.Edit|spec.For), everyMethod&^(spec.Edit|spec.For), some|spec.For|spec.All, spec.Contains, 1<<d.IntN(11), some|spec.Classify, some|spec.All, some|spec.Stream, some|spec.Edit|spec.All)
	if count > 12 || shortest > 9 || d.Rules.Distance > 1 || d.slow() && shortest > 4 { // their automata would be large
		methods &^= isMethods
	}
	if d.classRun {
		methods &= spec.Contains | spec.Find | spec.All | spec.Count | spec.Which | spec.Replace | spec.Labels
	}
	if d.Rules.EmptySpans {
		methods &= spec.Contains | spec.Which | spec.Lookup | spec.For
	}
	d.Methods = legal(d.Rules, methods)
	d.Backend = pick(d, spec.AutoBackend, spec.AutoBackend, spec.AutoBackend, spec.Switch, spec.Table, spec.Compact)
	d.Strategy = pick(d, spec.AutoStrategy, spec.Strategy(d.IntN(int(spec.Backward)+1)), spec.Strategy(d.IntN(int(spec.Backward)+1)))
	if d.readsBack {
		d.Methods, d.Strategy = d.Methods&^isMethods|spec.All, spec.Backward
	}
	d.SIMD = d.Strategy == spec.Nibble || d.IntN(4) == 0
	if d.Methods.Numbered() {
		d.sometimes(d.labels)
	}
	return d
}

// legal returns those of the methods that combine with the rules, or else Contains.
func legal(rules automaton.Options, methods spec.Methods) (kept spec.Methods) {
	for method := spec.Contains; method < everyMethod; method <<= 1 {
		if s := (spec.Spec{Name: "Dict", Package: "p", Rules: rules, Methods: method}); methods&method != 0 && s.Validate() == nil {
			kept |= method
		}
	}
	return max(kept, spec.Contains)
}

// slow reports whether the engine needs short lists and texts.
func (d *draw) slow() bool {
	return d.Rules.Regexp || d.Rules.Wildcards || d.Rules.Distance > 0 || d.Rules.Disguise() != ""
}

func (d *draw) sometimes(steps ...func()) {
	for _, step := range steps {
		if d.IntN(3) == 0 {
			step()
		}
	}
}

func (d *draw) backward() {
	d.Rules.Distance, d.Rules.Metric = pick(d, 1, 1, 2, 3), pick(d, automaton.Levenshtein, automaton.Hamming, automaton.Damerau)
	d.Rules.CharsPerError, d.Rules.Wildcards, d.readsBack = pick(d, 0, 0, 4), d.IntN(5) == 0, true
	d.sometimes(d.words, d.allow)
}

func (d *draw) allow() { d.phrases = 1 + d.IntN(3) }

func (d *draw) words() {
	r := &d.Rules
	r.Words, r.Stems = true, d.IntN(3) == 0
	r.WordChars, r.BreakChars, r.JoinChars = pick(d, "", "", "-字"), pick(d, "", "", "_"), pick(d, "", "", "'.")
}

func (d *draw) labels() {
	d.ValueType, d.MoreLabels = pick(d, "", "int"), map[int][]string{}
	for i := range d.Patterns {
		d.Labels = append(d.Labels, pick(d, "", "7", strconv.Itoa(i)))
		if d.Labels[i] != "" && d.ValueType == "" && d.Methods.Has(spec.Labels) {
			d.MoreLabels[i] = []string{"x", "y"}[:d.IntN(3)]
		}
	}
}

func (d *draw) word(shortest, longest int) (word string) {
	for range shortest + d.IntN(longest-shortest+1) {
		word += pick(d, d.letters...)
	}
	return word
}

// pattern returns one that the rules accept. It may repeat or hold one of the list.
func (d *draw) pattern(shortest int) string {
	if d.Rules.EmptySpans && d.IntN(2) == 0 {
		return random.MaybeEmpty(d.Rand)
	}
	if d.Rules.Regexp && d.IntN(8) == 0 {
		return pick(d, `ab|a|abb`, `a|ab|key`, `[kK]ey|sk??`, `ba`)
	}
	if d.Rules.Regexp {
		return random.Expression(d.Rand)
	}
	for ; ; shortest++ {
		chars := strings.Split(d.word(shortest, shortest+4), "")
		for i := range chars {
			if d.Rules.Wildcards && d.IntN(4) == 0 {
				chars[i] = pick(d, "?", "[a-k]", "[^a]", "[é字]", `\?`)
			}
		}
		pattern := strings.Join(chars, "")
		if len(d.Patterns) > 0 && d.IntN(4) == 0 {
			pattern = d.word(0, 1) + strings.Trim(pick(d, d.Patterns...), "*") + d.word(0, 1)
		}
		if d.Rules.Stems {
			pattern = pick(d, "", "", "*") + pattern + pick(d, "", "*")
		}
		if !d.slow() {
			return pattern
		}
		rules := d.Rules
		rules.Allow, rules.AllowRule = nil, 0
		if _, err := automaton.New([]string{pattern}, rules); err == nil {
			return pattern
		}
	}
}

// instance returns a text that a pattern is likely to match.
func (d *draw) instance(pattern string) string {
	if d.Rules.Regexp {
		return strings.ToValidUTF8(random.Text(d.Rand, []string{pattern}, 4), "") + "a"
	}
	if d.Rules.Wildcards {
		pattern = matcher.Instance(pattern)
	}
	return strings.Trim(pattern, "*")
}

// sample returns the instance of a pattern or an allowed phrase, which may have a small change.
func (d *draw) sample(patterns []string) string {
	text := d.instance(pick(d, patterns...))
	if len(d.Rules.Allow) > 0 && d.IntN(3) == 0 {
		text = pick(d, "", "", d.instance(pick(d, patterns...))) + strings.Trim(pick(d, d.Rules.Allow...), "*") + pick(d, "", "", text)
	}
	chars := strings.Split(text, "")
	switch at := d.IntN(len(chars)); d.IntN(12) {
	case 0:
		chars[at] = pick(d, d.noise...)
	case 1, 2:
		chars[at] += pick(d, d.noise...)
	case 3:
		chars[at] = strings.Repeat(chars[at], pick(d, 0, 2, 40))
	case 4:
		slices.Reverse(chars[at:min(at+2, len(chars))])
	case 7:
		if d.Rules.MinLetters > 0 {
			return strings.NewReplacer("a", "4", "l", "1", "i", "!").Replace(text)
		}
	case 5:
		chars = chars[:at]
	case 6:
		return strings.ToUpper(text)
	}
	return strings.Join(chars, "")
}

// text returns at least length bytes of samples, with up to gap bytes that no pattern has between them.
func (d *draw) text(patterns []string, length, gap int) string {
	if d.classRun {
		return random.Runs(d.Rand, 3*length)
	}
	if d.Rules.Regexp {
		return random.Text(d.Rand, patterns, length)
	}
	var text strings.Builder
	for text.Len() < length {
		text.WriteString(d.sample(patterns))
		if text.Len() < length {
			text.WriteString(pick(d, "", " ", "'", d.word(1, 3), strings.Repeat("=;,\n", gap)[:d.IntN(gap)]))
		}
	}
	return text.String()
}

// texts returns short ones, and long ones that cross the edges of chunks and of a stream's window.
func (d *draw) texts() []string {
	long := pick(d, 2500, 2500, 2500, 2500, 2500, 5000, 9000, 70000)
	if d.slow() {
		long /= 6
	}
	texts := []string{"", d.text(d.Patterns, long, long/6), d.text(d.Patterns, min(long/2, 1500), 2)}
	for _, length := range []int{1, 1, 1, 1, 1, 1, 10, 30, 70, 250} {
		texts = append(texts, d.text(d.Patterns, length, 40))
	}
	if d.Rules.Disguise() != "" {
		texts = append(texts, d.withRuns(d.text(d.Patterns, 30, 2)), d.withRuns(d.text(d.Patterns, 1, 2)))
	}
	samples := append(slices.DeleteFunc(slices.Clone(texts[3:10]), func(text string) bool { return text == "" }), "x")
	for range *mixed {
		if text := matcher.MixedText(samples, d.IntN(1<<30)); len(text) < 1000 {
			texts = append(texts, text)
		}
	}
	return texts
}

// withRuns repeats some characters of a text, often enough for a search to skip them.
func (d *draw) withRuns(text string) string {
	var out strings.Builder
	for _, char := range strings.Split(text, "") {
		out.WriteString(strings.Repeat(char, pick(d, 1, 1, 1, 4+d.IntN(24))))
	}
	return out.String()
}
