package automata

import "slices"

// bitSets is a position automaton, laid out so that one step moves a word of positions at a time.
type bitSets struct {
	masks         []bitset // for each symbol, the positions that take it
	shifts, loops bitset   // the positions that lead to the next, and to themselves, in any context
	jumps         [][]jump // all other edges, by the word that they start in
	jumpCount     int
}

// A jump is a bundle of edges. In the given contexts, each position in from leads to all the
// positions in to, which lie in the given word.
type jump struct {
	from, to uint64
	word     int
	contexts uint16
}

// bitSets lays out the automaton, or returns nil if it would have more than the given number of
// entries.
func (p *positions) bitSets(s *symbols, entries int) *bitSets {
	mostJumps := entries - (s.Size+2)*p.words()
	e := &bitSets{shifts: p.none(), loops: p.none(), jumps: make([][]jump, p.words())}
	places := map[jump]int{} // the index of each jump of the current word, keyed with from left zero
	for position := range p.letters {
		word, bit := position/64, uint64(1)<<(position%64)
		if bit == 1 {
			clear(places)
		}
		always := p.layers[0].follow[position]
		for _, l := range p.layers[1:] {
			always = always.and(l.follow[position])
		}
		rest := slices.Clone(always)
		if next := position + 1; next < len(p.letters) && always.has(next) {
			e.shifts[word] |= bit
			rest[next/64] &^= 1 << (next % 64)
		}
		e.loops[word] |= rest[word] & bit
		rest[word] &^= bit
		for target := range rest {
			for _, j := range p.jumpsOf(position, target, always[target], rest[target]) {
				if _, known := places[j]; !known {
					places[j], e.jumps[word], e.jumpCount = len(e.jumps[word]), append(e.jumps[word], j), e.jumpCount+1
				}
				e.jumps[word][places[j]].from |= bit
			}
		}
		if e.jumpCount > mostJumps {
			return nil
		}
	}
	for range s.Size {
		e.masks = append(e.masks, p.none())
	}
	for position, node := range p.letters {
		for _, symbol := range s.ofNode[node] {
			e.masks[symbol][position/64] |= 1 << (position % 64)
		}
	}
	return e
}

func (b *bitSets) entries() int { return (len(b.masks)+2)*len(b.shifts) + b.jumpCount }

// jumpsOf returns the jumps from a position into one word. Always holds the position's edges into
// that word that exist in every context, and rest those of them that no shift or loop covers.
func (p *positions) jumpsOf(position, word int, always, rest uint64) (jumps []jump) {
	if rest != 0 {
		jumps = append(jumps, jump{to: rest, word: word, contexts: everyContext})
	}
	for _, l := range p.layers {
		to := l.follow[position][word] &^ always
		if i := slices.IndexFunc(jumps, func(j jump) bool { return j.to == to }); i >= 0 {
			jumps[i].contexts |= l.contexts
		} else if to != 0 {
			jumps = append(jumps, jump{to: to, word: word, contexts: l.contexts})
		}
	}
	return jumps
}
