// Package factors sorts the suffixes of a list's patterns, and reads from their order what the patterns share and repeat.
package factors

import (
	"cmp"
	"slices"
	"strings"
)

// An Index is the suffix array of some texts. A suffix ends where its text does.
type Index struct {
	texts  []string
	joined string
	starts []int32 // of each text in joined, and then its length
	owners []int32 // the text of each offset
	order  []int32 // the offsets, by their suffixes and then by themselves
	places []int32 // of each offset in order
}

// Len returns the number of suffixes.
func (x *Index) Len() int { return len(x.order) }

// Suffix returns the text and the offset of the ith in order.
func (x *Index) Suffix(i int) (text, offset int) {
	at := x.order[i]
	return int(x.owners[at]), int(at - x.starts[x.owners[at]])
}

func (x *Index) suffixAt(at int32) string { return x.joined[at:x.starts[x.owners[at]+1]] }

// New sorts by prefix doubling, so that texts which repeat themselves take no more than O(n log² n) time.
func New(texts []string) *Index {
	x := &Index{texts: texts, joined: strings.Join(texts, ""), starts: []int32{0}}
	for i, text := range texts {
		x.owners = append(x.owners, slices.Repeat([]int32{int32(i)}, len(text))...)
		x.starts = append(x.starts, int32(len(x.owners)))
	}
	x.order, x.places = make([]int32, len(x.joined)), make([]int32, len(x.joined))
	for i := range x.order {
		x.order[i] = int32(i)
	}
	const head = 7 // bytes, which leave one in a word for the length
	ties := x.refine([][2]int{{0, len(x.order)}}, head, func(at int32) (key uint64) {
		suffix := x.suffixAt(at)
		for i := range min(len(suffix), head) {
			key |= uint64(suffix[i]) << (8 * (head - i))
		}
		return key | uint64(min(len(suffix), head))
	})
	for known := head; len(ties) > 0; known *= 2 {
		ties = x.refine(ties, 2*known, func(at int32) uint64 {
			if len(x.suffixAt(at)) <= known {
				return 0
			}
			return 1 + uint64(x.places[int(at)+known])
		})
	}
	for place, at := range x.order {
		x.places[at] = int32(place)
	}
	return x
}

// refine sorts some ranges of the order by a key that distinguishes the first known bytes of their
// suffixes. Offsets that tie all get the place of the first of them. It returns the ranges of ties
// that later bytes may break.
func (x *Index) refine(ranges [][2]int, known int, key func(at int32) uint64) (ties [][2]int) {
	type keyed struct {
		key uint64
		at  int32
	}
	var all []keyed
	for _, r := range ranges {
		all = slices.Grow(all[:0], r[1]-r[0])
		for _, at := range x.order[r[0]:r[1]] {
			all = append(all, keyed{key(at), at})
		}
		slices.SortFunc(all, func(a, b keyed) int {
			if a.key != b.key {
				return cmp.Compare(a.key, b.key)
			}
			return int(a.at - b.at)
		})
		first := 0
		for i, k := range all {
			x.order[r[0]+i], x.places[k.at] = k.at, int32(r[0]+first)
			if i+1 == len(all) || all[i+1].key != k.key {
				if i > first && len(x.suffixAt(k.at)) >= known {
					ties = append(ties, [2]int{r[0] + first, r[0] + i + 1})
				}
				first = i + 1
			}
		}
	}
	return ties
}

// agreements returns the LCP array, by Kasai's method: how many bytes each suffix in order shares
// with the one before.
func (x *Index) agreements() []int32 {
	lengths, same := make([]int32, len(x.order)), 0
	for at, place := range x.places {
		if place == 0 {
			same = 0
			continue
		}
		a, b := x.suffixAt(int32(at)), x.suffixAt(x.order[place-1])
		for same < len(a) && same < len(b) && a[same] == b[same] {
			same++
		}
		lengths[place], same = int32(same), max(same-1, 0)
	}
	return lengths
}
