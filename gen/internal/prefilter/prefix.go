package prefilter

import (
	"maps"
	"slices"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
)

const (
	maxPrefix     = 24 // bytes of a pattern that most prefilters look at
	maxClass      = 64 // a larger class of letters ends a prefix
	maxSpellings  = 64 // a prefix also ends before it would have more masked spellings than this
	maxWiderWords = 8
	caseBit       = 0x20
)

// A prefix is the start of a pattern, as the bytes that may stand at each offset.
type prefix struct {
	text string // one spelling
	sets []*byteSet
}

type byteSet struct {
	bytes  []byte
	masked []byte // less the bits that hashes ignore
}

// prefixes holds the prefixes of a whole list, in order of their text.
type prefixes struct {
	all      []prefix
	shortest int
	mask     byte     // the bits of a byte that hashes see
	guards   []string // see [Prefilter.Guards]
}

// A spelling is how one term is written in its fewest bytes.
type spelling struct {
	text  string
	sets  []*byteSet // nil if the term ends a prefix
	wider []rune     // the letters that take more bytes
}

// prefixesOf returns nil if some pattern starts with a term that no prefilter can look for.
func prefixesOf(dict *alphabet.Dictionary, folded bool, length int) *prefixes {
	p := &prefixes{shortest: length, mask: 0xFF}
	if folded {
		p.mask &^= caseBit
	}
	spellings := spellTerms(dict, p.mask)
	wider := map[rune]bool{}
	words, spellings := spellWiderForms(dict, spellings, p.mask)
	for _, word := range words {
		if word == nil {
			continue
		}
		var text []byte
		var sets []*byteSet
		for count := 1; len(word) > 0 && len(sets) < length; word = word[1:] {
			s := spellings[word[0]]
			for _, set := range s.sets {
				count *= len(set.masked)
			}
			if s.sets == nil || count > maxSpellings {
				break
			}
			text, sets = append(text, s.text...), append(sets, s.sets...)
			for _, letter := range s.wider {
				wider[letter] = true
			}
		}
		// A scan by characters that resumes inside one would take its tail for such a start.
		if len(sets) == 0 || dict.Chars && slices.ContainsFunc(sets[0].bytes, func(b byte) bool { return !utf8.RuneStart(b) }) {
			return nil
		}
		sets = sets[:min(len(sets), length)]
		p.all, p.shortest = append(p.all, prefix{string(text), sets}), min(p.shortest, len(sets))
	}
	slices.SortStableFunc(p.all, byText)
	p.guards = guardsFor(slices.Sorted(maps.Keys(wider)))
	return p
}

// spellWiderForms returns the words of a list, and the spellings of their terms. For a tiny list it
// adds a word for each use of a wider form of a letter, such as the Kelvin sign, so that no guards
// are needed.
func spellWiderForms(dict *alphabet.Dictionary, spellings []spelling, mask byte) ([][]alphabet.Term, []spelling) {
	if len(dict.Words) > maxWiderWords {
		return dict.Words, spellings
	}
	exact, forms := slices.Clone(spellings), map[alphabet.Term][]alphabet.Term{}
	for term, s := range spellings {
		exact[term].wider = nil
		for _, letter := range s.wider {
			forms[alphabet.Term(term)] = append(forms[alphabet.Term(term)], alphabet.Term(len(exact)))
			exact = append(exact, spell(dict.Alphabet, []rune{letter}, mask))
		}
	}
	words := slices.Clone(dict.Words)
	for at := range maxWindow {
		for _, word := range words {
			for i := 0; at < len(word) && i < len(forms[word[at]]); i++ {
				words = append(words, slices.Replace(slices.Clone(word), at, at+1, forms[word[at]][i]))
			}
		}
		if len(words) > maxWiderWords {
			return dict.Words, spellings
		}
	}
	return words, exact
}

func spellTerms(dict *alphabet.Dictionary, mask byte) []spelling {
	letters := make([][]rune, dict.Size)
	for _, run := range dict.Runs {
		for letter := run.Lo; letter <= run.Hi && len(letters[run.Symbol]) <= maxClass; letter++ {
			letters[run.Symbol] = append(letters[run.Symbol], letter)
		}
	}
	spellings := make([]spelling, dict.Terms())
	for term := range spellings {
		var class []rune
		for _, symbol := range dict.Symbols(alphabet.Term(term)) {
			if len(class) <= maxClass {
				class = append(class, letters[symbol]...)
			}
		}
		if len(class) > 0 && len(class) <= maxClass {
			spellings[term] = spell(dict.Alphabet, class, mask)
		}
	}
	return spellings
}

func spell(a *alphabet.Alphabet, class []rune, mask byte) (s spelling) {
	width := utf8.UTFMax
	for _, letter := range class {
		width = min(width, len(a.Append(nil, letter)))
	}
	for range width {
		s.sets = append(s.sets, new(byteSet))
	}
	for _, letter := range class {
		text := a.Append(nil, letter)
		if len(text) > width {
			s.wider = append(s.wider, letter)
			continue
		}
		s.text = string(text) // the last, which is the lower case
		for i, b := range text {
			s.sets[i].bytes, s.sets[i].masked = with(s.sets[i].bytes, b), with(s.sets[i].masked, b&mask)
		}
	}
	// Folding gives a letter two wider forms at most. More come from a class, and may be common.
	if len(s.wider) > 2 {
		return spelling{}
	}
	return s
}

func with(set []byte, b byte) []byte {
	if slices.Contains(set, b) {
		return set
	}
	return append(set, b)
}

// guardsFor returns strings such that each of the sorted letters starts with one. Letters that
// differ only in their last byte share a string.
func guardsFor(letters []rune) (guards []string) {
	for i, letter := range letters {
		text := string(letter)
		if i > 0 && letters[i-1]>>6 == letter>>6 {
			guards[len(guards)-1] = text[:len(text)-1]
		} else {
			guards = append(guards, text)
		}
	}
	return guards
}

// eachSpelling calls visit with each masked spelling of up to eight bytes, the first byte lowest.
func eachSpelling(sets []*byteSet, visit func(uint64)) { spellFrom(sets, 0, 0, visit) }

func spellFrom(sets []*byteSet, i int, word uint64, visit func(uint64)) {
	for ; i < len(sets); i++ {
		for _, b := range sets[i].masked[1:] {
			spellFrom(sets, i+1, word|uint64(b)<<(8*i), visit)
		}
		word |= uint64(sets[i].masked[0]) << (8 * i)
	}
	visit(word)
}

// wide returns the mask of a byte in each byte of a word.
func wide(mask byte) uint64 { return uint64(mask) * 0x0101010101010101 }
