package record

import (
	"math"
	"math/bits"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/spec"
)

// budget bounds the engine's work on the samples, and again on the long texts.
// The unit is a cell of an edit-distance table, so this is about a second.
const budget = 1 << 29

// perOccurrence is the work to sort and print one occurrence.
const perOccurrence = 64

// Under disguises, the work to read one cluster, and to move one live state both ways.
const (
	perCluster   = 64
	perLiveState = 8
)

// An estimate foretells the engine's work. A clock would be more exact, but
// would give each machine a different file.
type estimate struct {
	methods spec.Methods
	longest int64 // pattern, in terms
	terms   int64 // in all patterns
	perByte int64 // for one search
	perTerm int64 // more for each byte, and each term of a pattern that goes on matching
}

func newEstimate(s *spec.Spec, engine *automaton.Matcher) estimate {
	dict := engine.Dictionary()
	e := estimate{methods: s.Methods, longest: int64(dict.Longest)}
	for _, word := range dict.Words {
		e.terms += int64(len(word))
	}
	var allowed int64 // the engine looks for allowed phrases round each occurrence
	for _, phrase := range s.Rules.Allow {
		allowed = max(allowed, int64(len(phrase)))
	}
	if s.Rules.Regexp {
		var retries int64
		for i := range s.Patterns { // package regexp reads the whole text for each
			work := regexpWork(parsed(s, i).Tree)
			e.perByte += work
			if s.Rules.Words || allowed > 0 { // a span that a rule refuses is searched again from each of its characters
				retries = max(retries, (work+allowed)*int64(1+len(example(s, i, 0))/2))
			}
		}
		e.perByte, e.longest = e.perByte+retries+perOccurrence, math.MaxInt32
		return e
	}
	if s.Rules.Numeric() { // each pattern is tried at each offset, and under a wide tolerance many occur
		e.perByte = perOccurrence + int64(len(s.Patterns))*(4+perOccurrence*int64(min(s.Rules.Distance, 64))/64)
		return e
	}
	if machine := engine.Machine(); machine != nil {
		e.perByte = mostNested(machine) * (perOccurrence + allowed)
		return e
	}
	if s.Rules.Disguise() != "" {
		// At each depth of its trie, the engine may have a live state for each word that the text could spell.
		words := skeletons(dict, s.Rules)
		e.longest = max(e.longest, allowed)
		e.perByte = perCluster + perOccurrence*mostNested(fsm.Search(words, dict.Size))
		e.perTerm = perLiveState * mostCollisions(words)
		return e
	}
	// At each byte the engine visits its trie to a depth of about Distance+2.
	k := int64(s.Rules.Distance)
	e.perTerm = 2*k + 3
	states, level := int64(0), int64(1)
	for range k + 1 {
		level = min(level*int64(dict.Terms()), int64(len(dict.Words)))
		states += level
	}
	e.perByte = perOccurrence + allowed + 2*states*e.perTerm
	return e
}

// of returns the work to answer for a text of a given length.
func (e estimate) of(length int) int64 {
	count := func(group spec.Methods) int64 { return int64(bits.OnesCount32(uint32(e.methods & group))) }
	n := int64(length)
	reach := min(n, e.longest)
	read := n*count(spec.Which|spec.Mask|spec.Classify|spec.Submatch) + reach*count(planning.Pinned)
	if e.methods.Has(selections) {
		read += n
	}
	if e.methods.Has(spec.Classify) && e.longest < math.MaxInt32 { // a literal pattern is then searched for alone
		read += n
	}
	return read*(e.perByte+reach*e.perTerm) + count(parts)*(2*e.terms+reach*e.longest)
}

// ofVariants returns the work for a sample, whose variants together are twelve times as long.
func (e estimate) ofVariants(sample string) int64 { return 12 * e.of(len(sample)+2) }

// affordsEach reports whether the engine can search each pattern in a few seconds.
func (e estimate) affordsEach(patterns []string) bool {
	e.methods = spec.All | e.methods&spec.Lookup
	left := int64(budget)
	for _, pattern := range patterns {
		if left -= e.of(len(pattern)); left < 0 {
			return false
		}
	}
	return true
}

// The work of package regexp on one byte, in the unit of the budget.
const (
	perExpression = 8  // with its first thread
	perRepeat     = 16 // for up to maxRepeats, since few are live at once
	perThread     = 32 // for each further character that it tries
	perHalving    = 8  // of a large class, in which it makes a binary search

	maxRepeats = 8
	// Words in a text are short, so only a count above this keeps many threads alive.
	longCount = 100
)

// regexpWork returns the work of package regexp on one byte, for an expression.
func regexpWork(tree *expression.Node) int64 {
	var repeats, counted int64
	widest := entryWork(tree)
	tree.Walk(func(n *expression.Node) {
		switch n.Op {
		case expression.Choice:
			widest = max(widest, entryWork(n))
		case expression.Repeat:
			if n.Max != 1 {
				repeats++
			}
			counted += int64(max(0, n.Min-longCount, n.Max-longCount)) * entryWork(n) / 8
		}
	})
	return perExpression + min(repeats, maxRepeats)*perRepeat + max(0, widest-perThread) + counted
}

// entryWork returns the work to try each character that can come first in n.
func entryWork(n *expression.Node) (work int64) {
	if n.Op == expression.Chars {
		return perThread + perHalving*int64(bits.Len(uint(len(n.Set)/16)))
	}
	for _, part := range n.Parts {
		if work += entryWork(part); n.Op == expression.Sequence && part.Op != expression.Assert && !part.Optional() {
			break
		}
	}
	return work
}
