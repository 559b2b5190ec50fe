package emit

import (
	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/spec"
)

// A filterView is a filter as the templates see it.
type filterView struct {
	*filter.Filter
	Grams     *gramsView
	Confirm   *confirmView
	Shortcuts *shortcutsView

	ConfirmCost, FollowCost int // in bytes that the automaton would walk in that time

	Vector       bool
	BitsPerStart int // in the portable first stage's blocks
	Reach, Short int
	ShortBlocks  int // enough for all the starts in a short text
}

func newFilterView(s *pack.Set, p *plan.Plan, m *machine) *filterView {
	f := &filterView{Filter: p.Filter, Vector: p.Vector(), BitsPerStart: 1}
	// Past the last start come the rest of its block, and then what either stage reads there.
	if g := p.Filter.Grams; g != nil {
		f.Grams, f.BitsPerStart = newGramsView(s, g), g.Buckets
		f.Reach = g.Starts() + f.Grams.Lead + filter.ConfirmBytes
		if g.Vector { // the kernel hashes one block ahead
			f.Reach += 8*g.Stride*len(f.Grams.Groups()) + g.Stride
		}
	} else {
		f.Reach = f.Factor.Farthest + max(len(f.Factor.Text), filter.ConfirmBytes) + 1
	}
	if f.Nibbles != nil {
		f.Reach = max(f.Reach, 64+filter.ConfirmBytes)
	}
	f.Reach = max(32, (f.Reach+15)&^15)
	// A text that is not short must have a start that can be probed in place.
	f.Short = max(192, f.Reach)
	if f.ShortBlocks = 6; f.Grams != nil { // a block of a factor covers 40 starts at least
		f.ShortBlocks = (f.Short+f.Grams.Lead)/f.Grams.Starts() + 1
	}
	switch {
	case p.Lanes > 0:
		f.ConfirmCost, f.FollowCost = 16, 36
	case f.Factor != nil: // each start costs a call of Index
		f.ConfirmCost, f.FollowCost = 10, 14
	case p.Main.Backend == spec.Compact:
		f.ConfirmCost, f.FollowCost = 2, 8
	default:
		f.ConfirmCost, f.FollowCost = 3, 14
	}
	f.Confirm = newConfirmView(s, p.Filter.Confirm)
	if p.Filter.Shortcuts != nil {
		f.Shortcuts = newShortcutsView(s, p.Filter.Shortcuts, p.Main, m.Numbers)
	}
	return f
}
