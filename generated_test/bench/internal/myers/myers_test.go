package myers

import (
	"math/rand/v2"
	"testing"
)

func TestCountAgreesWithTable(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	word := func(n int) string {
		w := make([]rune, n)
		for i := range w {
			w[i] = []rune("abя")[random.IntN(3)]
		}
		return string(w)
	}
	for range 500 {
		distance := random.IntN(3)
		patterns := []string{word(3 + random.IntN(5)), word(3 + random.IntN(62))}
		text := word(40) + "é" + patterns[1] + word(5)
		s, err := New(patterns, distance)
		if err != nil {
			t.Fatal(err)
		}
		want := countByTable(patterns[0], text, distance) + countByTable(patterns[1], text, distance)
		if got := s.Count(text); got != want {
			t.Fatalf("%q in %q at distance %d: got %d, want %d", patterns, text, distance, got, want)
		}
	}
}

func countByTable(pattern, text string, distance int) (count int) {
	p := []rune(pattern)
	column := make([]int, len(p)+1)
	for i := range column {
		column[i] = i
	}
	for _, r := range text {
		diagonal := 0
		for i := range p {
			if p[i] != r {
				diagonal++
			}
			diagonal, column[i+1] = column[i+1], min(diagonal, column[i]+1, column[i+1]+1)
		}
		if column[len(p)] <= distance {
			count++
		}
	}
	return count
}
