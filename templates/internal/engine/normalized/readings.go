package normalized

import (
	"unicode/utf8"

	"github.com/dictgen/dictgen/templates/internal/engine/literal"
	"github.com/dictgen/dictgen/templates/internal/input"
)

// stepOptional takes threads over a cluster that may be read or dropped. It adds those that drop it.
func (set *threadSet) stepOptional(old int) {
	for _, t := range set.all[:old] {
		if t.skipped += set.gap + 1; t.depth > 0 && t.skipped <= maxDropped {
			set.add(old, t)
		}
	}
}

// dropStale drops the threads that have passed too many dropped clusters in a row.
func (set *threadSet) dropStale() {
	set.keep(func(t *thread) bool { return t.depth == 0 || t.skipped+set.gap <= maxDropped })
}

// hasSkipped reports whether a thread has dropped the last cluster, though others read it.
//
//dictgen:inline
func hasSkipped(t *thread) bool { return Plan.HasOptional && t.skipped > 0 }

// nextOptional returns the first offset, from at on, of a character that may be read or dropped, or else the length of text.
func nextOptional[T input.Text](text T, at int) int {
	for ; at < len(text); at++ {
		if startsEscape(text, at) {
			at = escapeEnd(text, at) - 1
		} else if Plan.OptionalBytes[int(text[at])] != 0 {
			if _, kind, _ := kindAt(text, at); kind&kindOptional != 0 {
				break
			}
		}
	}
	return at
}

// addNearOptional adds the candidates before limit that lie just before such a character. A skeleton has it
// as a letter, and so hides the occurrences that drop it. The skeleton of text[at:] is in out.
func addNearOptional[T input.Text](text T, at int, out []byte, limit int, starts *candidateSet) {
	for next, n := nextOptional(text, at), 0; next < len(text); next = nextOptional(text, next+1) {
		at, n = addSkeleton(text[:next], at, out, n, len(out)-Plan.SkeletonWidth-1)
		for place := max(0, n-literal.Plan.MaxBytes-utf8.UTFMax); place < min(n, limit); place++ {
			starts.add(place)
		}
	}
}

// hasLetters reports whether an occurrence of a key that holds so many letters holds enough.
//
//dictgen:inline
func (s *normalizer[T]) hasLetters(key int, letters int) bool {
	return Plan.MinLetters == 0 || letters >= Plan.MinLetters || isPhrase(key) || letters >= lettersOfKey(keyAt(s.added, key))
}

//dictgen:inline
func (set *threadSet) lettersRead() int {
	if Plan.MinLetters > 0 {
		return set.letters
	}
	return 0
}

func lettersOfKey(key string) (letters int) {
	var c cluster
	for at := 0; at < len(key); {
		at = readCluster(&c, key, at)
		letters += c.letters()
	}
	return letters
}

// letters returns how many of a cluster's characters count as such.
func (c *cluster) letters() (n int) {
	for i := 0; i < min(c.n, len(c.chars)) && !(Plan.HasOptional && c.optional); i++ {
		n += input.OneIf(c.chars[i]&matchesRun != 0)
	}
	return n
}

//dictgen:inline
func (s *normalizer[T]) addHidden(text T, at int, out []byte, limit int, starts *candidateSet) {
	if Plan.HasOptional {
		addNearOptional(text, at, out, limit, starts)
	}
}
