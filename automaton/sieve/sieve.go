// Package sieve finds the stretches of a text in which each expression of a list
// could match, so that package regexp need not read the rest.
//
// Every match holds a clue: a word, or a run of letters from a set. From each
// clue in the text, the sieve steps outward as far as the parts of the
// expression around it could reach. It takes no notice of assertions.
//
// It serves dictgen's scan command, and is not API.
package sieve

import (
	"io"
	"regexp/syntax"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/expression"
)

// A Reader wraps the input of automaton's Scan to turn the sieve on. Other input is searched by
// package regexp alone, so that the answers recorded in generated tests do not depend on the sieve.
type Reader struct {
	io.Reader
	// Settled, if not nil, is called before each read with an offset before which no later match
	// starts. If that offset is further back than the engine's Lag, a merged match starts there.
	Settled func(offset int)
}

// A Stretch is text[Start:End]. Both ends lie between characters.
type Stretch struct{ Start, End int }

// A Sieve is for one list. It is safe for concurrent use.
type Sieve struct {
	count    int   // of expressions
	clueless []int // the expressions that are given the whole text
	words    trie
	runs     []*clue
}

// New returns the sieve of a list.
func New(list []*expression.Expression) *Sieve {
	s := &Sieve{count: len(list), words: newTrie()}
	for i, e := range list {
		var clues []*clue
		if !startsText(e.Tree) { // package regexp tries an anchored expression only once, which is quicker
			clues = analysis{}.clues(e.Tree)
		}
		if clues == nil {
			s.clueless = append(s.clueless, i)
		}
		for _, c := range clues {
			if c.expression = i; c.word != nil {
				s.words.add(c)
			} else {
				s.runs = append(s.runs, c)
			}
		}
	}
	return s
}

func startsText(n *expression.Node) bool {
	return n.Op == expression.Sequence && len(n.Parts) > 0 && n.Parts[0].Needs == syntax.EmptyBeginText
}

// Stretches returns the stretches of each expression, in order and with gaps between them.
// Each match lies inside one, and would even if all its assertions held. So a
// search may take the text to end one character after a stretch.
func (s *Sieve) Stretches(text []byte) [][]Stretch {
	p := &pass{text: text, found: make([][]Stretch, s.count), steps: make([]int, s.count), budget: 4*len(text) + 256, room: len(text)/4 + 4096}
	for _, i := range s.clueless {
		p.giveUp(i)
	}
	s.words.find(text, func(c *clue, at Stretch) { p.try(c, at, 0) })
	for _, c := range s.runs {
		p.findRuns(c)
	}
	for i, found := range p.found {
		slices.SortFunc(found, func(a, b Stretch) int { return a.Start - b.Start })
		p.found[i] = found[:0]
		for _, stretch := range found {
			p.found[i] = join(p.found[i], stretch)
		}
	}
	return p.found
}

// join adds a stretch to the last one if they meet, or else after it.
func join(stretches []Stretch, s Stretch) []Stretch {
	if n := len(stretches); n > 0 && s.Start <= stretches[n-1].End && stretches[n-1].Start <= s.End {
		stretches[n-1] = Stretch{min(s.Start, stretches[n-1].Start), max(s.End, stretches[n-1].End)}
		return stretches
	}
	return append(stretches, s)
}

// A pass is the work on one text. Its time and memory stay linear,
// because an expression that takes too much of either is given the whole text.
type pass struct {
	text   []byte
	found  [][]Stretch
	steps  []int // the steps that each expression has taken
	budget int   // the most steps that one expression may take
	room   int   // how many more stretches may be kept, for all expressions together
}

func (p *pass) giveUp(i int) {
	p.room += len(p.found[i])
	p.found[i], p.steps[i] = []Stretch{{0, len(p.text)}}, p.budget+1
}

func (p *pass) findRuns(c *clue) {
	for at := 0; at < len(p.text) && p.steps[c.expression] <= p.budget; {
		end, letters := c.run.forward(p.text, at, unbounded)
		if letters >= c.run.least {
			p.try(c, Stretch{at, end}, letters-c.run.least)
		}
		_, width := utf8.DecodeRune(p.text[end:])
		at = end + width
	}
}

// try adds the stretch around a clue. Spare is how many more letters were found than the clue needs.
func (p *pass) try(c *clue, at Stretch, spare int) {
	i := c.expression
	if p.steps[i] > p.budget {
		return
	}
	if end, ok := p.reachEnd(c, at.End, spare); ok {
		if start, ok := p.reachStart(c, at.Start, spare); ok {
			p.room += len(p.found[i])
			p.found[i] = join(p.found[i], Stretch{start, end})
			p.room -= len(p.found[i])
		}
	}
	if p.steps[i] > p.budget || p.room < 0 {
		p.giveUp(i)
	}
}

// reachEnd returns the furthest that a match with this clue could end, by letting each later part
// take all that it can. It reports false if even then the parts have too few letters.
func (p *pass) reachEnd(c *clue, at, spare int) (end int, ok bool) {
	for _, parts := range c.after {
		for _, part := range parts {
			var letters int
			at, letters = part.forward(p.text, at, part.most)
			p.steps[c.expression] += 1 + letters
			if spare += letters - part.least; spare < 0 {
				return 0, false
			}
		}
	}
	return at, true
}

// reachStart is the mirror of reachEnd.
func (p *pass) reachStart(c *clue, at, spare int) (start int, ok bool) {
	for _, parts := range c.before {
		for _, part := range slices.Backward(parts) {
			var letters int
			at, letters = part.backward(p.text, at, part.most)
			p.steps[c.expression] += 1 + letters
			if spare += letters - part.least; spare < 0 {
				return 0, false
			}
		}
	}
	return at, true
}
