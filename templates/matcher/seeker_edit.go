package matcher

import (
	"cmp"
	"errors"
	"slices"
	"strings"
)

// dictKey is the plain form of an added pattern.
type dictKey struct {
	bound bool // it may not start in mid-word
	text  string
	stem  int
	owner int // as in the list's table
}

func (e *DictEdited) key(i int) string {
	if i < keyCount {
		return plainKeys[i]
	}
	return e.keys[i-keyCount].text
}

func (e *DictEdited) owner(i int) int {
	if i < keyCount {
		return keyOwners[i]
	}
	return e.keys[i-keyCount].owner
}

// dictKeyOf returns the key of a pattern.
func dictKeyOf(pattern string, number int) (dictKey, error) {
	var k dictKey
	if readsStems && pattern != "" {
		pattern, k.stem = dictCutStars(pattern)
	}
	var c dictCluster
	var text []byte
	for at := 0; at < len(pattern); {
		if at = dictReadCluster(&c, pattern, at); c.n > len(c.pieces) {
			return dictKey{}, errors.New("a pattern has a character with too many marks; leave it out of the edit")
		}
		for i := range c.n {
			p := c.pieces[i]
			if stretchesSpaces && p.letter() == ' ' && len(text) > 0 && text[len(text)-1] == ' ' && (i+1 == c.n || c.pieces[i+1]&dictIsMark == 0) {
				continue
			}
			text = p.spell(text)
		}
	}
	if len(text) == 0 {
		return dictKey{}, errors.New("nothing is left of a pattern in its plain form; leave it out of the edit")
	}
	k.text, k.owner = string(text), 2*number
	if wholeWords {
		first, _ := dictDecode(text, 0)
		k.bound = dictRole(first) == dictWordChar && !(readsStems && k.stem&dictOpenStart != 0)
		k.owner += dictOneIf(dictEndsInWord(text, len(text)) && !(readsStems && k.stem&dictOpenEnd != 0))
	}
	return k, nil
}

func dictStemOf(pattern string) int {
	_, stem := dictCutStars(pattern)
	return stem
}

// dictListed returns the pattern of the list that has a key, or -1.
func dictListed(k dictKey) int {
	low, high := firstKey, boundKeys
	if k.bound {
		low, high = boundKeys, keyCount
	}
	var s dictSeeker[string]
	for depth := 0; depth < len(k.text) && low < high; depth++ {
		low, high = s.narrow(low, high, depth, k.text[depth])
	}
	for i := low; i < high && plainKeys[i] == k.text; i++ {
		if !readsStems || dictStemOf(patterns[keyOwners[i]>>1]) == k.stem {
			return keyOwners[i] >> 1
		}
	}
	return -1
}

// dictEditKeys is Edit.
func dictEditKeys(add, remove []string) (*DictEdited, error) {
	e := &DictEdited{removed: map[int]bool{}, added: slices.Clone(add), mask: ^uint32(unfoldedBits)}
	seen := map[dictKey]bool{}
	for i, pattern := range slices.Concat(remove, add) {
		k, err := dictKeyOf(pattern, patternCount+i-len(remove))
		if err != nil {
			return nil, err
		}
		number, name := dictListed(k), k
		name.owner = 0
		if i < len(remove) {
			e.removed[number] = true
		} else if (number < 0 || e.removed[number]) && !seen[name] {
			e.keys, seen[name] = append(e.keys, k), true
			e.free += dictOneIf(!k.bound)
		}
	}
	slices.SortFunc(e.keys, func(a, b dictKey) int {
		return cmp.Or(dictOneIf(a.bound)-dictOneIf(b.bound), strings.Compare(a.text, b.text))
	})
	if (hasAlike || loops || ordersByEnd) && dictThreadsFor(e.keys) > spareThreads {
		return nil, errors.New("the added patterns are too long, or too much alike, to be read at once; put them in the list")
	}
	var firsts []uint32
	for _, k := range e.keys {
		if sketch := dictSketchOf(k.text); sketch != "" {
			firsts, e.mask = append(firsts, dictLoad32(sketch+"...")), e.mask&(1<<(8*min(len(sketch), 4))-1)
		}
	}
	for _, first := range firsts {
		e.firsts[dictFirstsHash(first&e.mask)] = 1
	}
	return e, nil
}

func dictSketchOf(key string) string {
	out := make([]byte, 4*len(key)+sketchWidth+1)
	_, n := dictSketch(dictUnescaped(key), 0, out, 0, 4*len(key))
	return string(out[:n])
}

// dictUnescaped returns a key with one invalid byte in the place of the two that stand for each.
func dictUnescaped(key string) (text []byte) {
	for i := 0; i < len(key); i++ {
		if text = append(text, key[i]); key[i] == 0xFF {
			i++
		}
	}
	return text
}

// dictThreadsFor returns the most threads that a text can keep alive in some keys. All that have read equally much of it have one sketch, and the same marks.
func dictThreadsFor(keys []dictKey) (sum int) {
	seen, alike, most := map[dictKey]bool{}, map[string]int{}, map[int]int{}
	for _, k := range keys {
		for end := range k.text + "." {
			if read := (dictKey{bound: k.bound, text: k.text[:end]}); !seen[read] {
				sketch := dictSketchOf(read.text)
				group := sketch + dictMarksOf(read.text)
				seen[read] = true
				if alike[group]++; alike[group] > most[len(sketch)] {
					most[len(sketch)]++
					sum++
				}
			}
			if sum > spareThreads {
				return sum
			}
		}
	}
	return sum
}

// dictMarksOf returns the marks in a key, once each and in order.
func dictMarksOf(key string) string {
	marks := slices.DeleteFunc([]rune(key), func(letter rune) bool { return dictSketchOf(string(letter)) != "" })
	slices.Sort(marks)
	return string(slices.Compact(marks))
}

// screen adds the starts in a sketch at which an added pattern may begin.
func (e *DictEdited) screen(sketch []byte, limit int, starts *dictStarts) {
	for at := 0; at < limit && len(e.keys) > 0; at++ {
		if e.firsts[dictFirstsHash(dictLoad32(sketch[at:at+4])&e.mask)] != 0 {
			starts.add(at)
		}
	}
}
