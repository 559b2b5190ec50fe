package conformance

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

// A wardrobe is letters for patterns, and more characters that texts put among them.
type wardrobe struct{ letters, extras []string }

var wardrobes = []wardrobe{
	{strings.Split("ab", ""), strings.Split("AB48 .\u200bá", "")},
	{strings.Split("il1 8b", ""), strings.Split("|!I\t-'\u00ad", "")},
	{strings.Split("ofiở'", ""), strings.Split("\u031b\u0309\u0323ơỏﬁⓞ⒪Ø. \u034f\ufe0f", "")},
	{strings.Split("sßαιᾳ", ""), strings.Split("ẞſ\u0345\u0301Αaά.ﬆ ", "")},
	{strings.Split("가각ハバกำ", ""), strings.Split("\u1100\u1161\u11a8ﾊﾞ\u3099ㄱ´\u0e4dา、\u3000", "")},
	{[]string{"a", "\xc3", "\xa9", "é", "\u0301", "\ufffd", "$"}, []string{".", "\xff", "\u0640", "\u064e", "а", "_", "🙂", "\u200d"}},
	{strings.Split("иеейо", ""), strings.Split("ИЁёeo0 .\u0306\u0301", "")},
	{[]string{"a", "i", "m", "!", "1"}, []string{"!", "@", "4", ".", "\u0301", "\x1b[0m", "\x1b[1;", "\x1b", "\x1b[ "}},
	{latin, strings.Split("  ..,é3\u0301", "")},
}

func disguisedRules(rng *rand.Rand) (r automaton.Options) {
	for r.Disguise() == "" {
		r = automaton.Options{
			Match: pick(rng, kinds), Fold: automaton.Fold(min(2, rng.IntN(4))), Words: rng.IntN(3) == 0,
			Ignore:      automaton.Ignore(rng.IntN(256) & (rng.IntN(256) | rng.IntN(256))),
			IgnoreChars: pick(rng, []string{"", "", "", ".\u0301", `\p{Pd}ㄱ`, "!@1", "!8$"}),
			Alike:       pick(rng, [][]automaton.Alike{nil, nil, plain.Leet, slices.Concat(plain.Leet, plain.Homoglyphs)}),
		}
	}
	if r.Alike != nil {
		r.MinLetters = rng.IntN(4)
	}
	if r.Words {
		r.Stems, r.JoinChars, r.BreakChars = rng.IntN(2) == 0, pick(rng, []string{"", "'."}), pick(rng, []string{"", `_\p{Hangul}`})
	}
	return r
}

// disguisedWords returns patterns of which something is left under the rules.
func (w writer) disguisedWords(rules automaton.Options, count, shortest int) (words []string) {
	for len(words) < count {
		word := w.word(shortest, shortest+3)
		if rules.Stems {
			word = "*"[min(1, w.IntN(3)):] + word + "*"[min(1, w.IntN(3)):]
		}
		if _, err := automaton.New([]string{word}, rules); err == nil {
			words = append(words, word)
		}
	}
	return words
}

// dress puts some extras in a text, and stretches some of its characters.
func (w writer) dress(text string, extras []string) string {
	var b strings.Builder
	for char := range strings.SplitSeq(text, "") {
		switch w.IntN(12) {
		case 0:
			char = pick(w.Rand, extras)
		case 1, 2:
			char += pick(w.Rand, extras)
		case 3:
			char += char
		case 4:
			if w.IntN(10) == 0 {
				char += strings.Repeat(pick(w.Rand, append(extras, char)), 62+w.IntN(5))
			}
		}
		b.WriteString(char)
	}
	return b.String()
}

// drawAllowRule gives the allowed phrases, if there are any, a rule, and under stems some stars.
func drawAllowRule(rng *rand.Rand, r *automaton.Options) {
	if len(r.Allow) == 0 {
		return
	}
	if r.AllowRule = automaton.AllowRule(rng.IntN(8)); !r.Stems {
		r.AllowRule &^= automaton.AllowStems
	}
	if r.AllowRule&automaton.AllowStems != 0 {
		for i, phrase := range r.Allow {
			r.Allow[i] = pick(rng, []string{"", "*"}) + phrase + pick(rng, []string{"", "*"})
		}
	}
}

func disguisedJob(rng *rand.Rand, name string, clothes wardrobe) *probe.Job {
	w, rules := writer{rng, clothes.letters}, disguisedRules(rng)
	shortest := pick(rng, []int{1, 1, 2, 4})
	job := &probe.Job{Name: name, Rules: rules, Patterns: w.disguisedWords(rules, pick(rng, []int{1, 4, 10, 30}), shortest)}
	added := append(w.disguisedWords(rules, 4, shortest), job.Patterns[0])
	job.Edits = []probe.Edit{{Add: added[:2]}, {Add: append(added, added[0]), Remove: []string{job.Patterns[0], pick(rng, job.Patterns), added[1]}}}
	sample := &probe.Job{Rules: rules}
	for _, pattern := range slices.Concat(job.Patterns, added) {
		sample.Patterns = append(sample.Patterns, strings.Trim(pattern, "*"))
	}
	for range max(0, rng.IntN(7)-3) {
		job.Rules.Allow = append(job.Rules.Allow, w.word(0, 2)+pick(rng, sample.Patterns)+w.word(0, 2))
	}
	sample.Rules.Allow = slices.Clone(job.Rules.Allow)
	drawAllowRule(rng, &job.Rules)
	w.addTexts(sample, 6000)
	for i, text := range sample.Texts {
		if i%4 == 0 || len(text) > 3000 {
			job.Texts = append(job.Texts, text)
		}
		if len(text) < 3000 {
			job.Texts = append(job.Texts, w.dress(text, clothes.extras))
		}
	}
	return job
}

func TestDisguises(t *testing.T) {
	t.Parallel()
	inBatches(t, int(setting(t, "DICTGEN_LISTS", 24, 8)), func(t *testing.T, batch *harness.Batch, i int) {
		rng := newRand(t, i)
		job := disguisedJob(rng, fmt.Sprint("list ", i), wardrobes[i%len(wardrobes)])
		shape := harness.Shape{
			Methods: randomMethods(rng, job.Rules), Backend: spec.Backend(i / 2 % 4), SIMD: i%5 == 0,
			Tests: spec.Tests(i % 3), Tables: spec.Tables(i / 8 % 2),
		}
		if i%3 == 1 {
			shape.Methods |= spec.Edit
		}
		batch.Add(job, shape)
	})
}

// spellings returns every word that takes one syllable from each place.
func spellings(places ...[]string) []string {
	words := []string{""}
	for _, syllables := range places {
		var longer []string
		for _, word := range words {
			for _, syllable := range syllables {
				longer = append(longer, word+syllable)
			}
		}
		words = longer
	}
	return words
}

// A text spells only one of the patterns that differ in their marks, so they cannot all be read at once.
func TestPatternsThatDifferOnlyInMarks(t *testing.T) {
	t.Parallel()
	vowels := strings.Split("àáâãäåāăąǎȁȃȧḁạảấầẩẫ", "")
	signs := strings.Split("ాిీుూృెేైొోౌ", "")
	syllables := func(consonant string) []string { return spellings([]string{consonant}, signs) }
	batch := harness.NewBatch(t)
	for name, list := range map[string]struct {
		ignore automaton.Ignore
		words  []string
	}{
		"Latin":  {automaton.Forms, spellings([]string{"b"}, vowels, []string{"n"}, vowels, []string{"n"}, vowels[:2])},
		"Telugu": {automaton.Forms | automaton.Repeats, spellings(syllables("క"), syllables("క"), syllables("ల")[:5])},
	} {
		compiled, added := list.words[:len(list.words)-200], list.words[len(list.words)-200:]
		job := &probe.Job{Name: name, Rules: automaton.Options{Ignore: list.ignore}, Patterns: compiled, Edits: []probe.Edit{{Add: added}}}
		w := writer{newRand(t, 0), list.words}
		for range 20 {
			job.Texts = append(job.Texts, w.dress(w.word(1, 6), signs))
		}
		batch.Add(job, harness.Shape{Methods: spec.Find | spec.All | spec.Stream | spec.Edit})
	}
	batch.Run()
}
