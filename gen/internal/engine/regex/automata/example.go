package automata

import (
	"math/rand/v2"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/required"
)

// Example returns a text in which e matches, or false if there is none. If possible, the text is
// the match alone. It prefers printable ASCII, unless odd is set, which allows any character and
// invalid bytes.
func Example(e *expression.Expression, seed uint64, odd bool) (string, bool) {
	w := walk{random: rand.NewPCG(seed, 0), odd: odd}
	if checkSize(e.Tree) != nil { // only a choice of literals may be so large
		if words := slices.Concat(required.Language(e.Tree, e.Fold), required.Language(e.Tree, 0)); len(words) > 0 {
			return words[w.below(len(words))], true
		}
		return "", false
	}
	w.positions = newPositions(e.Tree)
	for _, alone := range []bool{true, false} {
		w.alone, w.seen = alone, map[step]bool{}
		for _, before := range slices.Backward(sides[:]) {
			if before == expression.Edge || !alone {
				if w.text = []byte(neighbours[before]); w.from(step{0, before}) {
					return string(w.text), true
				}
			}
		}
	}
	return "", false
}

var (
	sides      = [...]expression.Side{expression.Other, expression.Word, expression.Newline, expression.Edge}
	neighbours = [...]string{" ", "x", "\n", ""}
)

// A walk is a search, depth first and in a random order, for a way through a position automaton.
type walk struct {
	*positions
	random     *rand.PCG
	odd, alone bool
	seen       map[step]bool
	text       []byte
}

// A step is a position, and the side that its letter makes.
type step struct {
	position int
	side     expression.Side
}

func (w *walk) below(n int) int { return int(w.random.Uint64() % uint64(n)) }

func (w *walk) from(last step) bool {
	var steps []step
	for _, side := range sides {
		for position := range w.follow(expression.Between(last.side, side))[last.position].all() {
			steps = append(steps, step{position, side})
		}
	}
	for length := len(w.text); len(steps) > 0; w.text = w.text[:length] {
		i := w.below(len(steps))
		next := steps[i]
		steps[i], steps = steps[len(steps)-1], steps[:len(steps)-1]
		if next.position == 0 {
			if next.side == expression.Edge || !w.alone {
				w.text = append(w.text, neighbours[next.side]...)
				return true
			}
		} else if !w.seen[next] && w.spell(w.letters[next.position].Set, next.side) {
			if w.seen[next] = true; w.from(next) {
				return true
			}
		}
	}
	return false
}

// spell adds a letter of a set that makes a side, if it has one.
func (w *walk) spell(set ucd.Set, side expression.Side) bool {
	var plain, others []rune
	for first, end := range set.Ranges() {
		for letter := first; letter < end && letter <= max(first, utf8.RuneSelf); letter++ {
			if expression.SideOf(letter) != side {
				continue
			}
			if ' ' <= letter && letter <= '~' && !w.odd {
				plain = append(plain, letter)
			} else {
				others = append(others, letter)
			}
		}
	}
	if plain == nil {
		plain = others
	}
	if plain == nil {
		return false
	}
	if letter := plain[w.below(len(plain))]; !utf8.ValidRune(letter) || w.odd && side == expression.Other && set.Has(utf8.RuneError) && w.below(4) == 0 {
		w.text = append(w.text, 0xFF)
	} else {
		w.text = utf8.AppendRune(w.text, letter)
	}
	return true
}
