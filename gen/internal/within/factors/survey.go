package factors

import (
	"slices"
	"sort"
	"strings"
	"unicode/utf8"
)

// A Factor is part of a text.
type Factor struct {
	Text  string
	First int // a text that holds it
	Count int // of the texts that hold it or, for a repetition, of its occurrences in First
}

// A Survey is the longest factors of three kinds. None lies inside a longer one of its kind.
type Survey struct {
	Common   string   // every text that is not empty holds it
	Shared   []Factor // several texts hold each
	Repeated []Factor // one text holds each several times, perhaps overlapping
}

// A find is a substring of the joined texts.
type find struct{ at, length int32 }

// Survey returns the longest common factor, and up to n shared and n repeated factors, each of two
// bytes or more.
func (x *Index) Survey(n int) (s Survey) {
	var shared, repeated []find
	var common find
	lengths := x.agreements()
	var minima []int // the places so far whose lengths are less than all later ones
	agreed := func(since int) int32 { return lengths[minima[sort.SearchInts(minima, since+1)]] }
	last, inWindow := make([]int, len(x.texts)), make([]int, len(x.texts)) // last is a place plus one
	missing, window := 0, 0
	for _, text := range x.texts {
		missing += min(len(text), 1)
	}
	for place, at := range x.order {
		for len(minima) > 0 && lengths[minima[len(minima)-1]] >= lengths[place] {
			minima = minima[:len(minima)-1]
		}
		minima = append(minima, place)
		owner := x.owners[at]
		if place > 0 && x.owners[x.order[place-1]] != owner {
			shared = x.note(shared, at, x.order[place-1], lengths[place])
		}
		if last[owner] > 0 {
			repeated = x.note(repeated, at, x.order[last[owner]-1], agreed(last[owner]-1))
		}
		// The window is the shortest, up to here, that has a suffix of each text seen.
		if last[owner], inWindow[owner] = place+1, inWindow[owner]+1; inWindow[owner] == 1 {
			missing--
		}
		for ; inWindow[x.owners[x.order[window]]] > 1; window++ {
			inWindow[x.owners[x.order[window]]]--
		}
		if missing == 0 && window < place && agreed(window) > common.length {
			common = find{at, agreed(window)}
		}
	}
	if common.length > 0 {
		s.Common = x.text(common)
	}
	s.Shared = x.longest(shared, n, func(f Factor) (holders int) {
		for _, text := range x.texts {
			if strings.Contains(text, f.Text) {
				holders++
			}
		}
		return holders
	})
	s.Repeated = x.longest(repeated, n, func(f Factor) (times int) {
		for text := x.texts[f.First]; strings.Contains(text, f.Text); times++ {
			text = text[strings.Index(text, f.Text)+1:]
		}
		return times
	})
	return s
}

// note adds the factor that the suffixes at a and b share. It skips one that extends to the left,
// since a longer factor covers it.
func (x *Index) note(finds []find, a, b, length int32) []find {
	if length < 2 || a > x.starts[x.owners[a]] && b > x.starts[x.owners[b]] && x.joined[a-1] == x.joined[b-1] {
		return finds
	}
	return append(finds, find{min(a, b), length})
}

// text returns the text of a find, without any partial characters at its ends.
func (x *Index) text(f find) string {
	text := x.joined[f.at:][:f.length]
	if utf8.ValidString(x.texts[x.owners[f.at]]) {
		return strings.ToValidUTF8(text, "")
	}
	return text
}

func (x *Index) longest(finds []find, most int, count func(Factor) int) (factors []Factor) {
	slices.SortStableFunc(finds, func(a, b find) int { return int(b.length - a.length) })
	for _, found := range finds {
		if len(factors) == most {
			break
		}
		f := Factor{Text: x.text(found), First: int(x.owners[found.at])}
		if len(f.Text) >= 2 && !slices.ContainsFunc(factors, func(longer Factor) bool { return strings.Contains(longer.Text, f.Text) }) {
			f.Count = count(f)
			factors = append(factors, f)
		}
	}
	return factors
}
