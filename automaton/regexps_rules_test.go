package automaton_test

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	. "github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/expression/random"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/automaton/sieve"
)

var regexpKinds = []Kind{Longest, First, Overlapping, Merged}

// randomRegexps returns a list under any rules, and a text of at least so many bytes.
func randomRegexps(r *rand.Rand, length int) (naive, []byte) {
	common := []string{`[ab]+`, `\pL+ ?`, `a.*?b`, `(?s)k.*?\.`, `a|ab|ab a`, `..`, `\w+$`, `é\S*`}
	n := naive{Options{Regexp: true, Match: regexpKinds[r.IntN(4)], Spans: Spans(r.IntN(2)), Fold: Fold(r.IntN(4) / 3 * 2), Words: r.IntN(3) == 0},
		[]string{random.Expression(r), common[r.IntN(len(common))], random.Expression(r), common[r.IntN(len(common))]}[:1+r.IntN(4)]}
	if n.Words && r.IntN(2) == 0 {
		n.JoinChars, n.BreakChars = ".", "_"
	}
	text := random.Text(r, n.patterns, length)
	for range r.IntN(2) * 3 {
		start := r.IntN(length)
		if phrase := strings.ToValidUTF8(text[start:min(len(text), start+1+r.IntN(6))], ""); phrase != "" {
			n.Allow = append(n.Allow, phrase)
			n.AllowRule = randomAllowRule(r, n.Options)
		}
	}
	if r.IntN(4) == 0 {
		text = strings.ReplaceAll(text, "s", "\u0301")
	}
	return n, []byte(text)
}

// occurrencesAlone returns an expression's occurrence at each start. It pins the expression after so many characters.
func occurrencesAlone(t *testing.T, n naive, number int, text []byte) (found []Match) {
	pattern := []string{"", "", "(?i)"}[n.Fold] + n.patterns[number]
	cuts := func(at int) bool { return n.Words && n.WordRules().Cuts(text, at) }
	var spans []Match
	if n.Spans == LongestSpans {
		spans = spansOf(number, pattern, text)
	}
	for i, start := 0, 0; n.Spans == RegexpSpans && start < len(text); i++ {
		if span := regexp.MustCompile(fmt.Sprintf(`\A(?s:.{%d})(?:%s)`, i, pattern)).FindIndex(text); span != nil {
			spans = append(spans, Match{Pattern: number, Start: start, End: span[1]})
		}
		_, width := utf8.DecodeRune(text[start:])
		start += width
	}
	for _, span := range slices.Backward(spans) {
		if !cuts(span.Start) && !cuts(span.End) && (len(found) == 0 || found[0].Start != span.Start) {
			found = slices.Insert(found, 0, span)
		}
	}
	if len(n.Allow) > 0 {
		rules := Options{Match: Overlapping, Fold: n.Fold, Words: n.Words, JoinChars: n.JoinChars, BreakChars: n.BreakChars}
		for phrase := range mustNew(t, rules, n.Allow...).All(text) {
			found = slices.DeleteFunc(found, func(o Match) bool { return n.refuses(o, phrase) })
		}
	}
	return found
}

// apart keeps each span that starts at or after the end of the last one kept.
func apart(spans []Match) (kept []Match) {
	for _, span := range spans {
		if len(kept) == 0 || span.Start >= kept[len(kept)-1].End {
			kept = append(kept, span)
		}
	}
	return kept
}

// pickedBy applies a kind to the occurrences of each expression.
func pickedBy(kind Kind, each [][]Match) (picked []Match) {
	var all []Match
	for _, spans := range each {
		if kind == Overlapping || kind == Merged {
			spans = apart(spans)
		}
		all = append(all, spans...)
	}
	slices.SortStableFunc(all, func(a, b Match) int {
		return map[Kind]int{Overlapping: cmp.Or(a.End-b.End, a.Start-b.Start), First: a.Start - b.Start,
			Longest: cmp.Or(a.Start-b.Start, b.End-a.End), Merged: cmp.Or(a.Start-b.Start, b.End-a.End)}[kind]
	})
	if kind == Longest || kind == First {
		return apart(all)
	}
	for _, span := range all {
		if last := len(picked) - 1; kind == Merged && last >= 0 && span.Start < picked[last].End {
			picked[last].End = max(picked[last].End, span.End)
		} else {
			picked = append(picked, span)
		}
	}
	return picked
}

func TestRegexpsFollowTheRules(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for range 400 {
		n, text := randomRegexps(r, 12)
		text = text[:12]
		var each [][]Match
		var which []int
		var class Match
		for i := range n.patterns {
			if each = append(each, occurrencesAlone(t, n, i, text)); len(each[i]) > 0 {
				which, class = append(which, i), cmp.Or(class, each[i][0])
			}
		}
		masked, copied := "", 0
		for _, match := range pickedBy(Merged, each) {
			masked, copied = masked+string(text[copied:match.Start])+strings.Repeat("*", utf8.RuneCount(text[match.Start:match.End])), match.End
		}
		m := mustNew(t, n.Options, n.patterns...)
		gotClass, classified := m.Classify(text)
		const results = "All %v, Which %v, Contains %t, Classify %v %t, Mask %q"
		got := fmt.Sprintf(results, slices.Collect(m.All(text)), m.Which(text), m.Contains(text), gotClass, classified, m.Mask(text, '*'))
		if want := fmt.Sprintf(results, pickedBy(n.Match, each), which, which != nil, class, which != nil, masked+string(text[copied:])); got != want {
			t.Fatalf("%q with %+v in %q:\ngot  %s\nwant %s", n.patterns, n.Options, text, got, want)
		}
	}
}

func TestRegexpsEqualPackageRegexp(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	for range 400 {
		n, text := randomRegexps(r, 80)
		var joined, got [][]int
		for match := range mustNew(t, Options{Regexp: true, Spans: RegexpSpans, Match: First}, n.patterns...).All(text) {
			got = append(got, []int{match.Start, match.End})
		}
		if joined = regexp.MustCompile("(?:"+strings.Join(n.patterns, ")|(?:")+")").FindAllIndex(text, -1); !slices.EqualFunc(got, joined, slices.Equal) {
			t.Fatalf("%q in %q: got %v, but joined they give %v", n.patterns, text, got, joined)
		}

		m := mustNew(t, Options{Regexp: true, Spans: n.Spans, Match: Overlapping}, n.patterns...)
		groups := make([][][]int, len(n.patterns))
		for match := range m.All(text) {
			groups[match.Pattern] = append(groups[match.Pattern], m.Submatch([]int{-7}, text, match)[1:])
		}
		for i, pattern := range n.patterns {
			re := regexp.MustCompile(pattern)
			if n.Spans == LongestSpans {
				re.Longest()
			}
			if want := re.FindAllSubmatchIndex(text, -1); !slices.EqualFunc(groups[i], want, slices.Equal) || m.SubexpIndex(i, "name") != re.SubexpIndex("name") {
				t.Fatalf("%q in %q with -spans %v: got groups %v and index %d, want %v", pattern, text, n.Spans, groups[i], m.SubexpIndex(i, "name"), want)
			}
		}
	}
}

func TestEmptySpansOccur(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 10))
	for range 300 {
		pattern := random.MaybeEmpty(r)
		text := []byte(random.Text(r, []string{pattern}, 6))[:r.IntN(7)]
		m := mustNew(t, Options{Regexp: true, EmptySpans: true}, pattern)
		_, whole := m.Lookup(text)
		if want := regexp.MustCompile(pattern).Match(text); m.Contains(text) != want || (m.Which(text) != nil) != want ||
			whole != regexp.MustCompile(`\A(?:`+pattern+`)\z`).Match(text) {
			t.Fatalf("%q in %q: got Contains %t, Which %v and Lookup %t", pattern, text, m.Contains(text), m.Which(text), whole)
		}
	}
}

func TestRegexpStreamsEqualWholeText(t *testing.T) {
	r := rand.New(rand.NewPCG(11, 12))
	for range 600 {
		n, text := randomRegexps(r, 90)
		m := mustNew(t, n.Options, n.patterns...)
		checkStreams(t, n, m, text, 1, 2, 3+r.IntN(60))
		var got []Match
		for match := range m.Scan(sieve.Reader{Reader: iotest.OneByteReader(bytes.NewReader(text))}) {
			got = append(got, match)
		}
		if want := slices.Collect(m.All(text)); !slices.Equal(got, want) {
			t.Fatalf("sifted Scan of %q for %q with %+v: got %v, want %v", text, n.patterns, n.Options, got, want)
		}
	}
}

func TestRegexpStreamsHoldBackLittle(t *testing.T) {
	for _, c := range []struct {
		rules      Options
		text, want string
	}{
		{Options{}, "plain\n", "plain\n"},
		{Options{}, "a ke", "a "},
		{Options{}, "a key=12", "a "},
		{Options{}, "a key=12\n", "a #\n"},
		{Options{}, "a pin", "a #"},
		{Options{}, "a <b> c", "a "},
		{Options{Spans: RegexpSpans}, "a <b> c <d>", "a # c #"},
		{Options{Words: true}, "a pin", "a "},
		{Options{Words: true}, "a pin\n", "a #\n"},
		{Options{Allow: []string{"pine"}}, "a pin", "a "},
		{Options{Match: Merged}, "a key=1<\n", "a #"},
	} {
		c.rules.Regexp = true
		var out bytes.Buffer
		io.WriteString(mustNew(t, c.rules, `key=\d+`, `pin`, `(?s)<.*?>`).ReplaceWriter(&out, func(Match) string { return "#" }), c.text)
		if out.String() != c.want {
			t.Errorf("after %q with %+v, %q has come through, want %q", c.text, c.rules, &out, c.want)
		}
	}
}

func TestOpenRegexpMatchHasALimit(t *testing.T) {
	m := mustNew(t, Options{Regexp: true}, `<a*>`)
	for held, fails := range map[int]bool{plain.MaxHeld: false, plain.MaxHeld + 1: true} {
		text := "<> <" + strings.Repeat("a", held-1) + ">"
		var got []string
		for match, err := range m.Scan(iotest.HalfReader(strings.NewReader(text))) {
			got = append(got, fmt.Sprint(match.End, err))
		}
		if len(got) != 2 || got[0] != "2 <nil>" || strings.Contains(got[1], "still open") != fails {
			t.Errorf("with %d bytes open, got %q", held, got)
		}
	}
}
