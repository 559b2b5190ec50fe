package emit

import (
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/perfect"
)

func (e *emitter) bindTokens() {
	t := e.Tokens
	if e.Bools(map[string]bool{"byTokens": t != nil}); t == nil {
		return
	}
	rules := e.Rules.WordRules()
	e.Apply("tokenBytes", e.tables.Column("TokenBytes", "is 1 for the word characters of ASCII, and for the bytes that are not ASCII.",
		pack.Values(256, func(b int) int {
			if b >= utf8.RuneSelf || rules.Role(rune(b)) == alphabet.WordChar {
				return 1
			}
			return 0
		})).At)
	h := t.Hash
	e.Bools(map[string]bool{"wordsSalted": slices.Max(h.Salts) > 0})
	e.Ints(map[string]int{"wordBucketShift": 64 - h.BucketBits, "wordSlotShift": 64 - h.SlotBits})
	e.Hexes(map[string]uint64{"wordMultiplier": h.Seed, "slotMultiplier": perfect.SlotMultiplier})
	bindColumns(e.Bindings, map[string]*pack.Column{
		"wordSalts": e.tables.ColumnOrConstant("WordSalts", "gives, for the top bits of a hash, what sends all such words to free slots.", pack.Widen(h.Salts), 0),
		"wordKeys": e.tables.Words("WordKeys", "gives the bytes of the only short pattern that can hash to each slot.",
			pack.Values(len(h.Slots), func(i int) uint64 { return t.Keys[h.Slots[i]] })),
		"wordNumbers": e.tables.Column("WordNumbers", "gives that pattern's number.", pack.Widen(h.Slots)),
	})
	starts, next := make([]uint64, 256), make([]uint64, 256)
	for _, p := range t.Phrases {
		next[p.Next] = 1
		// The shift of the last byte drops its case.
		starts[p.Word[0]|0x20+p.Word[len(p.Word)-1]<<3+p.Next*5] |= 1 << (len(p.Word) & 15)
	}
	e.Bools(map[string]bool{"hasPhrases": len(t.Phrases) > 0})
	e.Apply("phraseBytes", e.tables.Column("PhraseBytes", "is 1 for the bytes that follow the first word of a phrase.", next).At)
	e.Apply("phraseStarts", e.tables.Column("PhraseStarts", "has a bit for the length of each phrase's first word, by a hash of its ends and the next byte.", starts).At)
}
