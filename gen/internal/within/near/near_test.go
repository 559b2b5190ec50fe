package near

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
)

// distance fills in the whole table.
func distance(x, y []string, metric automaton.Metric) int {
	if metric == automaton.Hamming || metric >= automaton.Delta {
		if len(x) != len(y) {
			return 1000
		}
		changed, greatest, sum := 0, 0, 0
		for i := range x {
			if x[i] != y[i] {
				d := int(max(x[i][0], y[i][0]) - min(x[i][0], y[i][0]))
				changed, greatest, sum = changed+1, max(greatest, d), sum+d
			}
		}
		return [...]int{automaton.Hamming: changed, automaton.Delta: greatest, automaton.Gamma: sum}[metric]
	}
	var d [12][12]int
	for i := range len(x) + 1 {
		for j := range len(y) + 1 {
			if d[i][j] = i + j; i == 0 || j == 0 {
				continue
			}
			d[i][j] = 1 + min(d[i-1][j], d[i][j-1], d[i-1][j-1])
			if x[i-1] == y[j-1] {
				d[i][j] = min(d[i][j], d[i-1][j-1])
			}
			if metric == automaton.Damerau && i > 1 && j > 1 && x[i-1] == y[j-2] && x[i-2] == y[j-1] {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(x)][len(y)]
}

// naiveCopies takes the copy that ends first, again and again.
func naiveCopies(x, y []string, errors int, metric automaton.Metric) int {
	for end := range len(y) + 1 {
		for start := range end {
			if distance(x, y[start:end], metric) <= errors {
				return 1 + naiveCopies(x, y[end:], errors, metric)
			}
		}
	}
	return 0
}

func naive(words [][]string, rules automaton.Options, most int) (s Survey) {
	done := make([]bool, len(words))
	for j, y := range words {
		done[j] = slices.ContainsFunc(words[:j], func(x []string) bool { return slices.Equal(x, y) })
		for i, x := range words[:j] {
			if d := distance(x, y, rules.Metric); !done[i] && !done[j] && (d <= rules.MaxErrors(len(x)) || d <= rules.MaxErrors(len(y))) {
				s.Pairs = append(s.Pairs, Pair{i, j, d})
			}
		}
	}
	for length := 11; length >= 2; length-- {
		for i, w := range words {
			for start := 0; start+length <= len(w) && !done[i]; start++ {
				x := w[start : start+length]
				r := Repetition{Text: strings.Join(x, ""), Pattern: i}
				for e := 0; e <= rules.MaxErrors(length) && (e < length || rules.Numeric()); e++ {
					if n := 1 + naiveCopies(x, w[:start], e, rules.Metric) + naiveCopies(x, w[start+length:], e, rules.Metric); n > r.Count {
						r.Count, r.Errors = n, e
					}
				}
				done[i] = r.Count > 1
				if done[i] && len(s.Repetitions) < most && !slices.ContainsFunc(s.Repetitions, func(l Repetition) bool { return strings.Contains(l.Text, r.Text) }) {
					s.Repetitions = append(s.Repetitions, r)
				}
			}
		}
	}
	return s
}

func TestAgainstBruteForce(t *testing.T) {
	for metric := automaton.Levenshtein; metric <= automaton.Gamma; metric++ {
		random := rand.New(rand.NewPCG(1, uint64(metric)))
		pairs, repetitions := 0, 0
		for range 400 {
			rules := automaton.Options{Metric: metric, Distance: 1 + random.IntN(3)}
			letters := []string{"\x7f", "\x80", "\x82", "\x87"}
			if !rules.Numeric() {
				letters = []string{"a", "é", "A", "É", "\xff", "b"}
				rules.Fold, rules.CharsPerError = automaton.Fold(random.IntN(3)), []int{0, 0, 2, 3}[random.IntN(4)]
			}
			letters = letters[:2+random.IntN(len(letters)-1)]
			fold := strings.NewReplacer([]string{"A", "a", "É", "é"}[:2*rules.Fold]...)
			patterns, words := make([]string, 10), make([][]string, 10)
			for i := range patterns {
				for range 1 + random.IntN(10) {
					letter := letters[random.IntN(len(letters))]
					patterns[i], words[i] = patterns[i]+letter, append(words[i], fold.Replace(letter))
				}
			}
			most := 1 + random.IntN(8)
			got, err := Find(patterns, rules, most)
			if want := naive(words, rules, most); err != nil || !reflect.DeepEqual(got, want) {
				t.Fatalf("%q, %+v:\n got %+v, %v\nwant %+v", patterns, rules, got, err, want)
			}
			pairs, repetitions = pairs+len(got.Pairs), repetitions+len(got.Repetitions)
		}
		if pairs < 100 || repetitions < 100 {
			t.Errorf("%v: only %d pairs and %d repetitions were compared", metric, pairs, repetitions)
		}
	}
}

func TestOneChangedCharacter(t *testing.T) {
	for _, metric := range []automaton.Metric{automaton.Hamming, automaton.Levenshtein, automaton.Damerau} {
		got, err := Find([]string{"abcabd"}, automaton.Options{Distance: 1, Metric: metric}, 5)
		if err != nil || !slices.Equal(got.Repetitions, []Repetition{{Text: "abc", Count: 2, Errors: 1}}) {
			t.Errorf("%v: got %+v, %v", metric, got, err)
		}
	}
}

func TestAListingIsWholeOrCut(t *testing.T) {
	rules, patterns := automaton.Options{Distance: 1}, []string{"abcabd", "abcabe", "abcabf"}
	words, _ := spell(patterns, rules)
	whole, _ := Find(patterns, rules, 5)
	for steps := range 1000 {
		if got, cut := newAligner(rules, steps).pairs(words, 3); !cut && !slices.Equal(got, whole.Pairs) || steps == 0 && !cut || steps == 999 && cut {
			t.Fatalf("%d steps: pairs %v, cut %v", steps, got, cut)
		}
		if got, cut := newAligner(rules, steps).repetitions(patterns, words, 5); !cut && !slices.Equal(got, whole.Repetitions) || steps == 0 && !cut || steps == 999 && cut {
			t.Fatalf("%d steps: repetitions %v, cut %v", steps, got, cut)
		}
	}
	if got, cut := newAligner(rules, maxSteps).pairs(words, 2); len(got) != 2 || !cut {
		t.Errorf("two of three pairs: got %v, cut %v", got, cut)
	}
	if got, _ := Find([]string{strings.Repeat("a", maxSearched+1)}, rules, 5); !got.RepetitionsCut || len(got.Repetitions) != 1 {
		t.Errorf("a long pattern: got %+v", got)
	}
}
