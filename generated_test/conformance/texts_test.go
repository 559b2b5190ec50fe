package conformance

import (
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

// A writer makes lists and texts from a few letters.
type writer struct {
	*rand.Rand
	letters []string
}

var latin = strings.Split("abcdefghijklmnopqrstuvwxyz", "")

func pick[T any](rng *rand.Rand, from []T) T { return from[rng.IntN(len(from))] }

// word returns from shortest to longest letters.
func (w writer) word(shortest, longest int) string {
	var b strings.Builder
	for range shortest + w.IntN(longest-shortest+1) {
		b.WriteString(pick(w.Rand, w.letters))
	}
	return b.String()
}

func (w writer) words(count, shortest, longest int) []string {
	list := make([]string, count)
	for i := range list {
		list[i] = w.word(shortest, longest)
	}
	return list
}

// classes are the wildcards of the random lists.
var classes = []string{"?", "[ab]", "[^ab]", "[a-k]", "[é-я]"}

// hit returns a text that a pattern or an allowed phrase matches, or nearly.
func (w writer) hit(job *probe.Job) string {
	text := pick(w.Rand, job.Patterns)
	if len(job.Rules.Allow) > 0 && w.IntN(4) == 0 {
		text = pick(w.Rand, job.Rules.Allow)
	}
	for _, class := range classes {
		for job.Rules.Wildcards && strings.Contains(text, class) {
			text = strings.Replace(text, class, pick(w.Rand, []string{"a", "é", w.word(1, 1)}), 1)
		}
	}
	chars := strings.Split(text, "")
	if job.Rules.Fold != automaton.FoldNone || w.IntN(8) == 0 {
		for i, char := range chars {
			if r, _ := utf8.DecodeRuneInString(char); r != utf8.RuneError && w.IntN(3) == 0 {
				for range 1 + w.IntN(3) {
					r = unicode.SimpleFold(r)
				}
				chars[i] = string(r)
			}
		}
	}
	for n := w.IntN(job.Rules.Distance+2) - w.IntN(2); n > 0 && len(chars) > 1; n-- {
		switch at := w.IntN(len(chars)); w.IntN(4) {
		case 0:
			chars[at] = w.word(1, 1)
		case 1:
			chars = slices.Delete(chars, at, at+1)
		case 2:
			chars = slices.Insert(chars, at, w.word(1, 1))
		case 3:
			before := max(0, at-1)
			chars[at], chars[before] = chars[before], chars[at]
		}
	}
	return strings.Join(chars, "")
}

// dense returns hits and letters side by side.
func (w writer) dense(job *probe.Job, length int) string {
	var b strings.Builder
	for b.Len() < length {
		b.WriteString(w.hit(job) + w.word(0, 2) + " "[w.IntN(2):])
	}
	return b.String()
}

// sparse returns hits across multiples of edge, in text that filters can skip.
func (w writer) sparse(job *probe.Job, length, edge int) string {
	var b strings.Builder
	for b.Len() < length {
		hit := w.hit(job)
		for start := (b.Len()/edge+1)*edge - w.IntN(len(hit)+1); b.Len() < start; {
			b.WriteByte("  .,01\n"[w.IntN(7)])
		}
		b.WriteString(hit)
	}
	return b.String()
}

// hostile keeps a filter firing, with near misses and then one repeated byte.
func (w writer) hostile(job *probe.Job, length int) string {
	var b strings.Builder
	for b.Len() < length*3/4 {
		hit := w.hit(job)
		b.WriteString(strings.Repeat(hit[:len(hit)-1], 1+w.IntN(8)) + hit[:w.IntN(2)])
	}
	return b.String() + strings.Repeat(job.Patterns[0][:1], length/4)
}

// addTexts gives job short texts and long ones. The longest has about length
// bytes, and changes from sparse to hostile and back. The last is dense.
func (w writer) addTexts(job *probe.Job, length int) {
	job.Texts = append(job.Texts, "", "\xff")
	for range 12 {
		hit := w.hit(job)
		from, to := w.IntN(len(hit)), 1+w.IntN(len(hit))
		job.Texts = append(job.Texts,
			hit, hit[:to], hit[from:], hit[:from/2]+hit[from:], hit[from/2:from], w.word(1, 4), w.dense(job, 1+w.IntN(30)))
	}
	job.Texts = append(job.Texts,
		w.dense(job, 200), w.sparse(job, 300, 16), w.sparse(job, length/16, 64),
		w.sparse(job, length*5/8, 256)+w.hostile(job, length/8)+w.sparse(job, length/4, 1024),
		w.dense(job, max(600, length/16)))
}
