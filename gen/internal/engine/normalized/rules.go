package normalized

import (
	"slices"
	"unicode"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/gen/internal/setting"
)

// FindsPhrases reports whether the engine finds the allowed phrases itself, in their plain forms.
func FindsPhrases(r automaton.Options) bool {
	return r.Disguise() != "" && len(r.Allow) > 0 && r.AllowRule&automaton.AllowTyped == 0
}

// touches reports whether the engine finds phrases that no occurrence may overlap.
func touches(r automaton.Options) bool {
	return FindsPhrases(r) && r.AllowRule&automaton.AllowTouching != 0
}

// readsEveryCluster reports whether some rule leaves no text that can be searched as it stands.
func (t *tables) readsEveryCluster(r automaton.Options) bool {
	return r.Ignore&automaton.Escapes != 0 || r.MinLetters > 0 || r.AllowRule&automaton.AllowTouching != 0 || len(t.optional) > 0
}

// isOptional reports whether a cluster that starts with a character may be read or dropped.
func (t *tables) isOptional(char plain.Char) bool {
	return len(char.Pieces) > 0 && !char.Joins && t.reader.Optional(char.Pieces[0].Letter) &&
		!slices.ContainsFunc(char.Pieces[1:], func(p plain.Piece) bool { return !p.Mark })
}

// optionalLetters returns what a skeleton has for the characters that may be read or dropped.
func (t *tables) optionalLetters() (letters []rune) {
	for _, letter := range t.optional {
		letters = append(letters, t.skeletonLetter(t.reader.Char(letter).Pieces[0], -1))
	}
	return slices.Compact(slices.Sorted(slices.Values(letters)))
}

// switchableEmoji returns the emoji that are dropped as punctuation unless a pattern holds them,
// and are then kept unchanged.
func switchableEmoji(r automaton.Options) (emoji []rune) {
	for letter := range unicode.MaxRune >> 3 { // none lies past the first two planes
		if plain.IsEmoji(letter) {
			emoji = append(emoji, letter)
		}
	}
	rules := r.PlainRules()
	dropping := plain.New(rules)
	rules.Kept = emoji
	keeping := plain.New(rules)
	return slices.DeleteFunc(emoji, func(letter rune) bool {
		dropped, _ := keptPieces(dropping.Char(letter))
		kept, _ := keptPieces(keeping.Char(letter))
		return len(dropped) > 0 || len(kept) != 1 || kept[0].Letter != letter
	})
}

func (t *tables) isSwitchable(letter rune) bool {
	_, found := slices.BinarySearch(t.emoji, letter)
	return found
}

func (s *search) bindReadings(b *setting.Binder) {
	p, r := &b.Normalized, s.spec.Rules
	b.Flag(&p.DropsEscapes, r.Ignore&automaton.Escapes != 0)
	b.Int(&p.MinLetters, r.MinLetters)
	b.Flag(&p.Touching, touches(r))
	b.Flag(&p.Refusable, len(r.Allow) > 0 && !FindsPhrases(r))
	b.Flag(&p.Barriers, p.Refusable && r.AllowRule&automaton.AllowTouching != 0)
	b.Flag(&p.SkipsRuns, s.Stretches && !p.Barriers) // a barrier may stand anywhere in a run
	b.Flag(&p.TakesEmoji, len(s.emoji) > 0)
	b.Text(&p.Emoji, string(slices.DeleteFunc(plain.EmojiIn(s.spec.Patterns), func(letter rune) bool { return !s.isSwitchable(letter) })))
	firsts := make([]int, 256)
	for _, letter := range s.optional {
		firsts[string(letter)[0]] = 1
	}
	b.Column(&p.OptionalBytes, firsts)
	b.Text(&p.OptionalLetters, string(s.optionalLetters()))
	b.Flag(&p.HasOptional, len(s.optional) > 0)
}
