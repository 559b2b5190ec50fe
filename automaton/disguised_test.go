package automaton_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	. "github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
)

// randomDisguise returns a short list under disguises, and a maker of texts for it.
func randomDisguise(rng *rand.Rand) (unmasking, func(length int) string) {
	alphabets := [][]string{
		{"a", "b"},
		{"a", "b", "8", "@", "."},
		{"a", "A", " ", "\t", "_", "-", "*"},
		{"a", "b", "'", "\u200b", " ", "\u0301"},
		{"e", "é", "\u0301", "\u0323", "\u034f", "¨", "."},
		{"s", "ß", "ſ", "ẞ", "ø", "Ø", "o", "ـ"},
		{"ᾳ", "α", "ι", "\u0345", "\u0301", "-"},
		{"ﾊ", "ﾞ", "バ", "ハ", "가", "\u1100", "\u1161", "\u11a8"},
		{"a", "b", "8", "@", "@", "-", "\u0301"},
		{"a", "m", "\x1b[m", "\x1b[1;", "\x1b", "[", " ", "\u0301"},
		{"a", "🐷", "🍆", ".", "\ufe0f"},
		{"™", "t", "M", "⑴", "1", "(", "ⓣ", "\ufe0f"},
		{"a", "\xc3", "\xa9", "é", ".", "＊"},
		{"ก", "ำ", "\u0e4d", "า"},
	}
	letters := alphabets[rng.IntN(len(alphabets))]
	spell := func(length int) (text string) {
		for range length {
			text += letters[rng.IntN(len(letters))]
		}
		return text
	}
	var u unmasking
	for u.Disguise() == "" {
		u.Options = Options{
			Match: Kind(rng.IntN(5)), Fold: Fold(rng.IntN(3)), Words: rng.IntN(2) == 0,
			Ignore:      Ignore(rng.IntN(256)&rng.IntN(256)) | Repeats*Ignore(rng.IntN(2)),
			IgnoreChars: []string{"", "", "-", "A@\u0323", "@8"}[rng.IntN(5)],
			JoinChars:   []string{"", "'.-"}[rng.IntN(2)], BreakChars: []string{"", "_"}[rng.IntN(2)],
		}
	}
	u.Stems = u.Words && rng.IntN(2) == 0
	for _, pair := range []string{"8b", "8a", "@a", "ab", "_ ", "1T", "ια"} {
		if runes := []rune(pair); rng.IntN(3) == 0 {
			u.Alike = append(u.Alike, Alike{Typed: runes[0], Meant: runes[1]})
		}
	}
	if len(u.Alike) > 0 {
		u.MinLetters = max(0, rng.IntN(6)-2)
	}
	stars := []string{"", "", "*"}
	for count := 1 + rng.IntN(4); len(u.patterns) < count; {
		pattern := spell(1 + rng.IntN(4))
		if u.Stems {
			pattern = stars[rng.IntN(3)] + pattern + stars[rng.IntN(3)]
		}
		if rest, _, _ := u.stars(pattern); len(u.form(rest)) == 0 {
			pattern = "z" + pattern
		}
		u.patterns = append(u.patterns, pattern)
	}
	for range max(0, rng.IntN(5)-2) {
		phrase := spell(1 + rng.IntN(4))
		if u.Stems {
			phrase = stars[rng.IntN(3)] + phrase + stars[rng.IntN(3)]
		}
		if rest, _, _ := u.stars(phrase); len(u.form(rest)) > 0 && len(u.form(phrase)) > 0 {
			u.Allow = append(u.Allow, phrase)
		}
	}
	u.AllowRule = randomAllowRule(rng, u.Options)
	return u, func(length int) (text string) {
		for range length {
			switch n := rng.IntN(400); {
			case n == 0:
				text += strings.Repeat([]string{"-", "\u0301"}[rng.IntN(2)], 63+rng.IntN(3))
			case n < 60:
				text += u.patterns[rng.IntN(len(u.patterns))]
			default:
				text += spell(1)
			}
		}
		return text
	}
}

func TestRandomDisguises(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for range 500 {
		u, makeText := randomDisguise(rng)
		m := mustNew(t, u.Options, u.patterns...)
		for _, length := range []int{0, 1, 2, 3, 5, 8, 30} {
			text := makeText(length)
			check := func(method, got, want string) {
				if got != want {
					t.Fatalf("%s of %+q on %+q with %+v: got %s, want %s", method, u.patterns, text, u.Options, got, want)
				}
			}
			b, found := []byte(text), u.occurrences(text)
			matches := pick(u.Match, found)
			check("All", fmt.Sprint(slices.Collect(m.All(b)), m.Count(b)), fmt.Sprint(matches, len(matches)))
			check("Find", fmt.Sprint(m.Find(b)), fmt.Sprint(firstOf(matches)))

			which, masked := map[int]bool{}, ""
			for _, o := range found {
				which[o.Pattern] = true
			}
			at := 0
			for _, char := range u.letters(text, true) {
				start := at
				if at += len(char); slices.ContainsFunc(found, func(o Match) bool { return o.Start <= start && start < o.End }) {
					char = "#"
				}
				masked += char
			}
			check("Which", fmt.Sprint(m.Which(b), m.Contains(b)), fmt.Sprint(slices.Sorted(maps.Keys(which)), len(found) > 0))
			check("Mask", string(m.Mask(b, '#')), masked)

			if len(found) > 0 {
				lowest := slices.Min(slices.Collect(maps.Keys(which)))
				first := pick(u.Match, only(found, func(o Match) bool { return o.Pattern == lowest }))
				check("Classify", fmt.Sprint(m.Classify(b)), fmt.Sprint(firstOf(first)))
			}

			starting := func(o Match) bool { return o.Start == 0 }
			ending := func(o Match) bool { return o.End == len(text) }
			prefixKind := map[Kind]Kind{First: First}[u.Match]
			whole, ok := firstOf(only(only(found, starting), ending))
			check("Lookup", fmt.Sprint(m.Lookup(b)), fmt.Sprint(whole.Pattern, ok))
			check("Prefix", fmt.Sprint(m.Prefix(b)), fmt.Sprint(firstOf(pick(prefixKind, only(found, starting)))))
			check("Suffix", fmt.Sprint(m.Suffix(b)), fmt.Sprint(firstOf(only(found, ending))))

			if u.Match != Overlapping {
				replaced := text
				for _, o := range slices.Backward(matches) {
					replaced = replaced[:o.Start] + fmt.Sprint(o) + replaced[o.End:]
				}
				check("Replace", string(m.Replace(b, func(o Match) string { return fmt.Sprint(o) })), replaced)
			}
			if length >= 8 {
				checkStreams(t, u.naive, m, b, 1, 2+rng.IntN(12))
			}
		}
	}
}

func firstOf(matches []Match) (Match, bool) {
	if len(matches) == 0 {
		return Match{}, false
	}
	return matches[0], true
}

func only(matches []Match, keep func(Match) bool) []Match {
	return slices.DeleteFunc(slices.Clone(matches), func(o Match) bool { return !keep(o) })
}

func TestDisguisedList(t *testing.T) {
	options := Options{Ignore: Forms | Spaces, Words: true, Stems: true}
	m := mustNew(t, options, "ab", "ａ b", "ab*", "ab＊", "a b*", `a?[\`)
	if d := m.Dictionary(); !maps.Equal(d.Repeats, map[int]int{1: 0, 4: 2}) || d.Words[1] != nil || len(d.Words[3]) != 3 || m.Machine() != nil {
		t.Errorf("got the repeats %v and the words %v", d.Repeats, d.Words)
	}
	if !m.IsPrefix([]byte(" ａ?")) || !m.IsSuffix([]byte(" ")) || !m.IsSubsequence([]byte("a [")) || m.IsFactor([]byte("ax")) {
		t.Error("the Is methods do not go by plain forms")
	}
	for _, pattern := range []string{"", "*", " *", "a" + strings.Repeat("\u0301", plain.MaxCluster)} {
		_, err := New([]string{"good", pattern}, options)
		if bad, ok := errors.AsType[*PatternError](err); !ok || bad.Pattern != 1 {
			t.Errorf("%q: got %v, want an error about pattern 1", pattern, err)
		}
	}
	options.Allow = []string{"good", " "}
	_, err := New([]string{"good"}, options)
	if bad, ok := errors.AsType[*AllowError](err); !ok || bad.Phrase != 1 {
		t.Errorf("got %v, want an error about phrase 1", err)
	}
}

var everyDisguise = Options{Ignore: Accents | Invisible | Punctuation | Spaces | Repeats, Alike: plain.Leet}

// Each of these would take hours if a start cost the length of its run.
func TestLongRuns(t *testing.T) {
	const n = 1 << 18
	for kind, want := range map[Kind]int{Longest: n / 2, First: n / 2, Earliest: n / 2, Overlapping: n - 1, Merged: 1} {
		options := everyDisguise
		options.Match, options.Allow = kind, []string{"bet"}
		m, text := mustNew(t, options, "88", "bell"), bytes.Repeat([]byte("8"), n)
		streamed := 0
		for range m.Scan(iotest.OneByteReader(bytes.NewReader(text))) {
			streamed++
		}
		if got := m.Count(text); got != want || streamed != want {
			t.Errorf("%v: got %d matches, and %d in a stream, want %d", kind, got, streamed, want)
		}
	}
}

func TestOptionalClustersCountTowardTheGap(t *testing.T) {
	m := mustNew(t, Options{Ignore: Punctuation, IgnoreChars: "!", Alike: plain.Leet}, "ab")
	full := strings.Repeat("!.", plain.MaxGap/2)
	for gap, want := range map[string]int{full: 1, full + "!": 0, "." + full: 0, "\x1b[0m": 0} {
		if got := m.Count([]byte("a" + gap + "b")); got != want {
			t.Errorf("%d matches across %q, want %d", got, gap, want)
		}
	}
}

func TestLongControlSequence(t *testing.T) {
	n := naive{Options{Ignore: Escapes}, []string{"ab"}}
	m, open := mustNew(t, n.Options, n.patterns...), "a\x1b["+strings.Repeat("1;", 1<<16)
	text := []byte(open + "mb " + open + "\nab " + open)
	if got := m.Count(text); got != 2 {
		t.Errorf("got %d matches, want one across the finished sequence and one after the broken one", got)
	}
	checkStreams(t, n, m, text, 1, 5000)
}

func TestDisguisedStreamLimit(t *testing.T) {
	options := everyDisguise
	options.Words, options.Ignore = true, options.Ignore|Escapes
	m := mustNew(t, options, "bell", "hello")
	for _, c := range []struct {
		before, run string
		size        int
		fails       bool
	}{
		{"bell ", "b", plain.MaxHeld, false},
		{"bell ", "b", plain.MaxHeld + 1, true},
		{"bell b", "\u0301", plain.MaxHeld, true},
		{"bell b", ".", plain.MaxHeld + 99, false},
		{"bell z", "\u0301", plain.MaxHeld + 99, false},
		{"bell z", "\u200b", plain.MaxHeld + 99, false},
		{"", "\u0301", plain.MaxHeld + 99, false},
		{"bell z\x1b[", ";", plain.MaxHeld - 2, false},
		{"bell z\x1b[", ";", plain.MaxHeld, true},
	} {
		text := c.before + strings.Repeat(c.run, c.size/len(c.run))
		var got error
		matches := 0
		for _, err := range m.Scan(strings.NewReader(text)) {
			if got = err; err == nil {
				matches++
			}
		}
		w := m.ReplaceWriter(io.Discard, func(Match) string { return "" })
		io.WriteString(w, text)
		if err := w.Close(); err != got || (err != nil) != c.fails || matches != strings.Count(text, "bell") {
			t.Errorf("%q and %d bytes of %+q: %d matches and %v from Scan, %v from ReplaceWriter", c.before, c.size, c.run, matches, got, err)
		}
	}
}

func TestDisguisedWriterHoldsBackLittle(t *testing.T) {
	m := mustNew(t, everyDisguise, "hello", "orange")
	for text, want := range map[string]string{"hello\n": "#\n", "say h.e": "say ", "hello": "", "plain": "plain", "heap\n": "heap\n"} {
		var out bytes.Buffer
		io.WriteString(m.ReplaceWriter(&out, func(Match) string { return "#" }), text)
		if out.String() != want {
			t.Errorf("after %q, %q has come through, want %q", text, &out, want)
		}
	}
}

func BenchmarkDisguised(b *testing.B) {
	rng := rand.New(rand.NewPCG(7, 8))
	word := func() string {
		letters := make([]byte, 3+rng.IntN(8))
		for i := range letters {
			letters[i] = byte('a' + rng.IntN(26))
		}
		return string(letters)
	}
	patterns, prose := []string{"88", "bell"}, ""
	for len(patterns) < 100_000 {
		patterns = append(patterns, word())
	}
	for len(prose) < 1<<16 {
		prose += word() + " "
	}
	m := mustNew(b, everyDisguise, patterns...)
	m.Count([]byte("bell")) // builds the backward trie
	for name, unit := range map[string]string{"words": prose, "letter": "a", "dots": ".", "marks": "\u0301", "eights": "8"} {
		text := bytes.Repeat([]byte(unit), 1<<20/len(unit))
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				m.Count(text)
			}
		})
	}
	b.Run("lookup", func(b *testing.B) {
		for b.Loop() {
			m.Lookup([]byte("b3lll"))
		}
	})
}
