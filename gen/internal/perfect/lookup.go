package perfect

import (
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/spec"
)

// A Hash is the plan of a Lookup that needs no engine.
type Hash struct {
	*Table
	spellings []string
}

// Plan returns the hash for Lookup, or nil if that method is not wanted or an engine must serve it.
func Plan(c *planning.Context, generic *automaton.Matcher) *Hash {
	dict, rules := generic.Dictionary(), c.Rules
	if !c.Methods.Has(spec.Lookup) || c.Backend != spec.AutoBackend || rules.Regexp || rules.Disguise() != "" || rules.Numeric() || dict.Chars {
		return nil
	}
	h := &Hash{spellings: spellingsOf(c.Spec, dict)}
	keys := slices.Clone(h.spellings)
	for i, key := range keys {
		if dict.Words[i] == nil {
			keys[i] = ""
		} else if len(rules.Allow) > 0 {
			if _, ok := generic.Lookup([]byte(key)); !ok {
				keys[i] = ""
			}
		}
	}
	if h.Table = ofStrings(keys, rules.Fold == automaton.FoldASCII); h.Table == nil {
		return nil
	}
	entries := len(h.Slots) + len(h.Salts)
	c.Spend(pack.Size{Source: 6 * entries, Data: 2 * entries})
	c.Note(fmt.Sprintf("Lookup uses a perfect hash of %d slots.", len(h.Slots)))
	return h
}

// spellingsOf returns the patterns without the stars of stems. A pattern that then equals an
// earlier one is left empty, since Lookup finds the earlier.
func spellingsOf(s *spec.Spec, dict *alphabet.Dictionary) []string {
	texts := slices.Clone(s.Patterns)
	if !s.Rules.Stems {
		return texts
	}
	for i, text := range texts {
		texts[i], _, _ = alphabet.CutStars(text, false) // the dictionary has already checked them
	}
	for _, twin := range dict.Twins() {
		texts[twin] = ""
	}
	return texts
}

// Bind gives the settings of the template's package perfect. If h is nil there is no hash.
func (h *Hash) Bind(b *setting.Binder) {
	p := &b.Perfect
	if b.Flag(&p.Active, h != nil); h == nil {
		return
	}
	b.Int(&p.Shortest, h.Shortest)
	b.Int(&p.Longest, h.Longest)
	b.Flag(&p.HashesWhole, h.Whole)
	b.Flag(&p.Salted, slices.Max(h.Salts) > 0)
	setting.Hex(b, &p.HeadMultiplier, headMultiplier)
	setting.Hex(b, &p.SlotMultiplier, SlotMultiplier)
	setting.Hex(b, &p.Seed, h.Seed)
	b.Int(&p.BucketShift, 64-h.BucketBits)
	b.Int(&p.SlotShift, 64-h.SlotBits)
	b.Column(&p.Salts, pack.Ints(h.Salts)).Formula = true
	b.Column(&p.Slots, pack.Ints(h.Slots))
	// Storing the ends of each key speeds up the comparison, but for a long list they would take
	// more cache than they save.
	if b.Flag(&p.KeepsEnds, len(h.spellings) <= pack.MaxArray/2); p.KeepsEnds {
		var ends []uint64
		for _, spelling := range h.spellings {
			head, tail := h.Ends(spelling)
			ends = append(ends, head, tail)
		}
		b.Words(&p.Ends, ends)
	}
}
