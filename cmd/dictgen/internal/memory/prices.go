package memory

// A price is the live heap, in bytes, for each part of a list.
type price struct{ perByte, perPattern, perState int64 }

// The prices are a little under what was measured, so that no list which fits is
// refused. BenchmarkPrices compares them with the peak of the live heap.
var (
	enginePrice   = price{perByte: 4, perPattern: 70, perState: 21} // the list, its spelling and its trie
	tablesPrice   = price{perPattern: 100, perState: 43}            // the source of an automaton with failure links
	acyclicPrice  = price{perState: 10}                             // the source of an automaton without them
	patternsPrice = price{perByte: 4, perPattern: 30}               // the source that names the patterns
)

// The prices of reading.
const (
	pipedByte = 3  // a text of unknown size is copied as it grows
	readEntry = 56 // a list.Entry, and the pattern's place in the spec
)
