package prefilter

import (
	"cmp"
	"slices"
)

// A ranking holds the prefilters that are priced within a tenth of the cheapest.
type ranking []*Prefilter

func byCost(a, b *Prefilter) int { return cmp.Compare(a.Cost, b.Cost) }

// bulk returns the size by which prefilters are compared. Data counts far less than source, which
// is what people review and store.
func (f *Prefilter) bulk() int { return f.Size.Source + f.Size.Data/16 }

func (r *ranking) add(f *Prefilter) {
	*r = append(*r, f)
	limit := slices.MinFunc(*r, byCost).Cost * 11 / 10
	*r = slices.DeleteFunc(*r, func(f *Prefilter) bool { return f.Cost > limit })
}

// smallest returns the smallest prefilter, or nil. Sizes that differ by no more than slack count as one, and then the cheapest wins.
func (r ranking) smallest(slack int) *Prefilter {
	if len(r) == 0 {
		return nil
	}
	least := slices.MinFunc(r, func(a, b *Prefilter) int { return a.bulk() - b.bulk() }).bulk()
	return slices.MinFunc(slices.DeleteFunc(slices.Clone(r), func(f *Prefilter) bool { return f.bulk() > least+slack }), byCost)
}
