package alphabet

import (
	"iter"
	"slices"
	"unicode"

	"github.com/dictgen/dictgen/automaton/ucd"
)

// A letterSet is ranges of letters, sorted and apart once normalized.
type letterSet []letterRange

type letterRange struct{ lo, hi rune }

func (s letterSet) normalized() letterSet {
	slices.SortFunc(s, func(a, b letterRange) int { return int(a.lo - b.lo) })
	var merged letterSet
	for _, r := range s {
		if last := len(merged) - 1; last >= 0 && r.lo <= merged[last].hi+1 {
			merged[last].hi = max(merged[last].hi, r.hi)
		} else {
			merged = append(merged, r)
		}
	}
	return merged
}

// folded returns s with every letter that equals one of its own.
func (s letterSet) folded(fold Fold) letterSet {
	lastCased := rune('z')
	if fold == FoldUnicode {
		lastCased = ucd.LastCased
	}
	all := slices.Clone(s)
	for _, r := range s {
		for letter := r.lo; letter <= min(r.hi, lastCased); letter++ {
			for other := fold.Next(letter); other != letter; other = fold.Next(other) {
				all = append(all, letterRange{other, other})
			}
		}
	}
	return all.normalized()
}

func (s letterSet) complement() letterSet {
	var rest letterSet
	from := rune(0)
	for _, r := range s {
		if from < r.lo {
			rest = append(rest, letterRange{from, r.lo - 1})
		}
		from = r.hi + 1
	}
	if from <= unicode.MaxRune {
		rest = append(rest, letterRange{from, unicode.MaxRune})
	}
	return rest
}

// runsIn yields the runs that make up a set which took part in the partition.
func (a *Alphabet) runsIn(set letterSet) iter.Seq[*Run] {
	return func(yield func(*Run) bool) {
		for _, r := range set {
			for i := a.runOf(r.lo); i < len(a.Runs) && a.Runs[i].Lo <= r.hi; i++ {
				if !yield(&a.Runs[i]) {
					return
				}
			}
		}
	}
}
