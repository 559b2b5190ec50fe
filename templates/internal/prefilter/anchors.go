package prefilter

import (
	"bytes"
	"strings"

	"github.com/dictgen/dictgen/templates/internal/input"
)

// Anchoring has the settings for a tiny list. Each pattern starts with one of a few prefixes, and
// each prefix has an anchor: a rare byte, which the standard library finds with vector instructions.
type Anchoring struct {
	ByAnchors bool // the first stage tries the anchors before it hashes
	Anchored  int  // the number of prefixes
	// Prefixes gives the strings that the patterns start with.
	Prefixes []string
	// Anchors gives the offset of a rare byte in each prefix.
	Anchors []int
	HitCost int // the bytes that could be hashed in the time that finding an anchor takes

	LinesByPrefixes bool       // in a short text, looking for each prefix is quicker than hashing
	PrefixSearch    input.Code // returns whether text holds one of Prefixes
}

const roomForAnchored = 4

// anchorStage is the prefilter's first stage. It judges the starts in [from, next), and stores the n blocks in which any pass.
// It jumps to the rare byte of each prefix, and hashes instead where those turn out to be common.
func anchorStage[T input.Text](text T, from, limit int, blocks []Block) (n, next int) {
	var ahead [roomForAnchored]int // for each prefix, the next start that has its anchor
	spent := from                  // how far hashing would have come
	for i := range Plan.Anchored {
		ahead[i] = seekAnchor(text, i, from, limit, &spent)
	}
	for n < len(blocks) {
		first := 0
		for i := range Plan.Anchored {
			if ahead[i] < ahead[first] {
				first = i
			}
		}
		start, prefix := ahead[first], Plan.Prefixes[first]
		if start == limit {
			return n, limit
		}
		// The allowance covers the anchors that have been found ahead of start.
		if spent > start+12*Plan.HitCost && start >= next {
			more, end := plainStage(text, start, limit, blocks[n:])
			return n + more, end
		}
		if start >= next && text[start+len(prefix)-1] == prefix[len(prefix)-1] {
			blocks[n], n, next = Block{start, 1}, n+1, start+1
		}
		ahead[first] = seekAnchor(text, first, start+1, limit, &spent)
	}
	return n, next
}

// seekAnchor returns the first start in [from, limit) where prefix i may be, or else limit. It stops early after a few false anchors.
func seekAnchor[T input.Text](text T, i, from, limit int, spent *int) int {
	prefix, anchor := Plan.Prefixes[i], Plan.Anchors[i]
	rare, last := prefix[anchor], len(prefix)-1
	first, final := prefix[0], prefix[last]
	for tries := 8 / Plan.Anchored; ; tries, from = tries-1, from+1 {
		var skipped int
		if s, ok := any(text).(string); ok {
			skipped = strings.IndexByte(s[from+anchor:limit+anchor], rare)
		} else {
			skipped = bytes.IndexByte([]byte(text[from+anchor:limit+anchor]), rare)
		}
		if skipped < 0 {
			return limit
		}
		from, *spent = from+skipped, *spent+Plan.HitCost
		if (text[from]^first)|(text[from+last]^final) == 0 || tries == 0 {
			return from
		}
	}
}

// HoldsPrefix reports whether text holds a string that some pattern starts with.
//
//dictgen:inline
func HoldsPrefix[T input.Text](text T) bool {
	return searchPrefixes(Plan.PrefixSearch, text)
}

// searchPrefixes does the job of PrefixSearch in place.
func searchPrefixes[T input.Text](_ input.Code, text T) bool {
	for i := range Plan.Anchored {
		if holdsPart(text, Plan.Prefixes[i], Plan.Anchors[i]) {
			return true
		}
	}
	return false
}

// holdsPart reports whether text holds part. It looks for the byte part[anchor], unless that turns out to be common.
func holdsPart[T input.Text](text T, part string, anchor int) bool {
	for range 4 {
		if len(text) < len(part) {
			return false
		}
		var start int
		if s, ok := any(text).(string); ok {
			start = strings.IndexByte(s[anchor:], part[anchor])
		} else {
			start = bytes.IndexByte([]byte(text[anchor:]), part[anchor])
		}
		end := start + len(part)
		if start < 0 || end > len(text) {
			return false
		}
		if text[end-1] == part[len(part)-1] && string(text[start:end]) == part {
			return true
		}
		text = text[start+1:]
	}
	return input.HasPart(text, T(part))
}
