package automaton

import (
	"cmp"
	"iter"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/automaton/plain"
)

// A plainTrie is a nondeterministic automaton over the pieces of plain forms,
// read in one direction: their trie, with a loop round each unit that may repeat.
type plainTrie struct {
	*fsm.Machine
	free, bound  fsm.State // the roots: for patterns that may, and may not, begin beside a word character
	boundFinish  []bool    // for each pattern, whether it may not finish beside one
	minLetters   []int32   // for each pattern, how many an occurrence must have
	mostLetters  int32     // the greatest of those
	hasOptional  bool      // a cluster may be read either way
	loops        []loop    // for each state; nil if nothing repeats
	takes        map[rune][]labelRange
	takesASCII   [utf8.RuneSelf][]labelRange
	beginsJoined bool // a pattern may begin with a piece of a joining character
}

// A loop leads from the last piece of a unit to its first.
type loop struct {
	label      fsm.Symbol
	to         fsm.State // 0 if there is no loop
	acrossGaps bool
}

// A label is a piece on an edge. A unit that repeats shares no states with
// other units, or its loop would serve them too.
type label struct {
	letter      rune
	unit        string // if it repeats
	place, size int    // in that unit
}

// A labelRange is the labels of one letter: from lo, up to but not including hi.
type labelRange struct{ lo, hi fsm.Symbol }

// The first symbol of each word chooses its root. Labels are numbered after these.
const (
	freeRoot fsm.Symbol = iota
	boundRoot
	firstLabel
)

func (l *plainList) newTrie(patterns []plainPattern, backward bool) *plainTrie {
	t := &plainTrie{boundFinish: make([]bool, len(patterns)), minLetters: make([]int32, len(patterns))}
	t.hasOptional = l.options.IgnoreChars != "" && len(l.options.Alike) > 0
	words := make([][]fsm.Symbol, len(patterns))
	numbers := map[label]fsm.Symbol{}
	var labels []label
	for i, p := range patterns {
		if p.form == nil {
			continue
		}
		word := make([]fsm.Symbol, 1, 1+len(p.form))
		for piece := range l.labels(p.form) {
			number, ok := numbers[piece]
			if !ok {
				number = fsm.Symbol(len(labels))
				numbers[piece], labels = number, append(labels, piece)
			}
			word = append(word, number)
		}
		t.beginsJoined = t.beginsJoined || p.form[0].Mark || l.reader.Char(p.form[0].Letter).Joins || l.standsFor('\u0345', p.form[0].Letter)
		if backward {
			slices.Reverse(word[1:])
			p.boundStart, p.boundEnd = p.boundEnd, p.boundStart
		}
		if p.boundStart {
			word[0] = boundRoot
		}
		words[i], t.boundFinish[i] = word, p.boundEnd
		t.minLetters[i], t.mostLetters = int32(p.minLetters), max(t.mostLetters, int32(p.minLetters))
	}

	// In the order of their letters, the labels that a letter takes are a range.
	sorted := slices.SortedStableFunc(slices.Values(labels), func(a, b label) int { return cmp.Compare(a.letter, b.letter) })
	renumbered := make([]fsm.Symbol, len(labels))
	for i, piece := range sorted {
		renumbered[numbers[piece]] = firstLabel + fsm.Symbol(i)
	}
	for _, word := range words {
		for i := 1; i < len(word); i++ {
			word[i] = renumbered[word[i]]
		}
	}
	t.Machine = fsm.Trie(words, int(firstLabel)+len(labels))
	t.free, t.bound = t.Step(t.Start, freeRoot), t.Step(t.Start, boundRoot)
	t.findRanges(sorted, l.reader)
	if slices.ContainsFunc(labels, func(piece label) bool { return piece.unit != "" }) {
		t.addLoops(sorted, backward)
	}
	return t
}

// labels yields a label for each piece of a form.
func (l *plainList) labels(form []plain.Piece) iter.Seq[label] {
	return func(yield func(label) bool) {
		for size := 0; len(form) > 0; form = form[size:] {
			for size = 1; size < len(form) && form[size].Mark; size++ {
			}
			unit := ""
			if first := form[0].Letter; l.reader.Repeats(first) || l.options.Ignore&Spacing != 0 && first == ' ' && size == 1 {
				unit = plain.Text(form[:size])
			}
			for place, piece := range form[:size] {
				next := label{letter: piece.Letter}
				if unit != "" {
					next = label{piece.Letter, unit, place, size}
				}
				if !yield(next) {
					return
				}
			}
		}
	}
}

// standsFor reports whether a character of a text can begin with a plain letter.
func (l *plainList) standsFor(typed, letter rune) bool {
	pieces := l.reader.Char(typed).Pieces
	return len(pieces) > 0 && (pieces[0].Letter == letter || slices.Contains(l.reader.Meanings(pieces[0].Letter), letter))
}

func (t *plainTrie) findRanges(labels []label, reader *plain.Reader) {
	own := map[rune]labelRange{}
	for i, piece := range labels {
		symbol := firstLabel + fsm.Symbol(i)
		own[piece.letter] = labelRange{cmp.Or(own[piece.letter].lo, symbol), symbol + 1}
	}
	t.takes = map[rune][]labelRange{}
	for letter, r := range own {
		t.takes[letter] = []labelRange{r}
	}
	for _, typed := range reader.Typed() {
		for _, meant := range reader.Meanings(typed) {
			if r, ok := own[meant]; ok {
				t.takes[typed] = append(t.takes[typed], r)
			}
		}
	}
	for letter := range t.takesASCII {
		t.takesASCII[letter] = t.takes[rune(letter)]
	}
}

func (t *plainTrie) addLoops(labels []label, backward bool) {
	t.loops = make([]loop, t.Len())
	entries := make([]loop, t.Len()) // for each state, the edge into its unit
	for state := t.Start + 1; int(state) < t.Len(); state++ {
		symbols, children := t.Edges(state)
		for i, child := range children {
			piece := labels[symbols[i]-firstLabel]
			if backward {
				piece.place = piece.size - 1 - piece.place
			}
			if entries[child] = entries[state]; piece.place == 0 {
				entries[child] = loop{symbols[i], child, piece.unit == " "}
			}
			if piece.unit != "" && piece.place == piece.size-1 {
				t.loops[child] = entries[child]
			}
		}
	}
}

// A thread is a live state, and the least and greatest origin from which it was reached.
type thread struct {
	state          fsm.State
	letters        int32 // that it has taken, up to mostLetters
	gap            uint8 // dropped clusters since the last that it took, up to an optional one that it passed
	origin, latest int
}

func (a thread) compare(b thread) int {
	return cmp.Or(int(a.state-b.state), int(a.letters-b.letters), int(a.gap)-int(b.gap))
}

// An entry says how a walk comes to a piece.
type entry struct {
	open   bool  // the piece is at the edge of its cluster, so a pattern may begin on it
	inWord bool  // a word character stands beside that edge
	gap    uint8 // dropped clusters since the last piece
	origin int
}

// step appends to next the threads that live after a piece.
func (t *plainTrie) step(next, threads []thread, p *textPiece, e entry) []thread {
	var ranges []labelRange
	if p.letter < utf8.RuneSelf {
		ranges = t.takesASCII[p.letter]
	} else {
		ranges = t.takes[p.letter]
	}
	if e.open && t.free != 0 {
		next = t.follow(next, thread{state: t.free, origin: e.origin, latest: e.origin}, ranges, p.counts)
	}
	if e.open && t.bound != 0 && !e.inWord {
		next = t.follow(next, thread{state: t.bound, origin: e.origin, latest: e.origin}, ranges, p.counts)
	}
	for _, from := range threads {
		if !e.open && from.gap > 0 { // it is passing this cluster
			next = append(next, from)
			continue
		}
		if from.gap += e.gap; from.gap <= plain.MaxGap {
			next = t.follow(next, from, ranges, p.counts)
		}
		if from.gap++; p.optional && e.open && from.gap <= plain.MaxGap && t.crossesGaps(from.state) {
			next = append(next, from)
		}
	}
	if len(next) < 2 || t.loops == nil && !t.hasOptional { // only those give a state a second way in
		return next
	}
	slices.SortFunc(next, thread.compare)
	merged := next[:1]
	for _, other := range next[1:] {
		if last := &merged[len(merged)-1]; last.compare(other) == 0 {
			last.origin, last.latest = min(last.origin, other.origin), max(last.latest, other.latest)
		} else {
			merged = append(merged, other)
		}
	}
	return merged
}

func (t *plainTrie) follow(next []thread, from thread, ranges []labelRange, counts bool) []thread {
	to := thread{letters: from.letters, origin: from.origin, latest: from.latest}
	if counts {
		to.letters = min(to.letters+1, t.mostLetters)
	}
	symbols, children := t.Edges(from.state)
	for _, r := range ranges {
		if t.loops != nil {
			if l := t.loops[from.state]; r.lo <= l.label && l.label < r.hi && (from.gap == 0 || l.acrossGaps) {
				to.state = l.to
				next = append(next, to)
			}
		}
		for i, _ := slices.BinarySearch(symbols, r.lo); i < len(symbols) && symbols[i] < r.hi; i++ {
			to.state = children[i]
			next = append(next, to)
		}
	}
	return next
}

// crossesGaps reports whether a state leads anywhere after a dropped cluster.
func (t *plainTrie) crossesGaps(state fsm.State) bool {
	symbols, _ := t.Edges(state)
	return len(symbols) > 0 || t.loops != nil && t.loops[state].acrossGaps
}
