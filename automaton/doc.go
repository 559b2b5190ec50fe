// Package automaton searches text for a list of patterns that is known only at run time. It follows
// the same rules as a matcher that dictgen generates, and generated tests take their expected
// values from it.
//
// Call [New] with the patterns and the [Options], and then call the methods of the [Matcher]. With
// zero Options, the patterns are literal bytes. Options add case folding, whole words, allowed
// phrases, wildcards, disguised spellings, approximate matching and regular expressions.
//
// # Occurrences and matches
//
// A pattern's number is its index in the list. An occurrence is a part of the text, or span, where
// a pattern is present under the options. Occurrences may overlap, so [Options.Match] says which of
// them are the matches. [Matcher.Find], [Matcher.All], [Matcher.Count], [Matcher.Replace] and
// [Matcher.Scan] report matches. [Matcher.Contains], [Matcher.Which] and [Matcher.Mask] consider
// every occurrence. The file docs/matching.md in this module gives the rules in full.
//
// # Guarantees
//
// A Matcher is safe for concurrent use, and never changes the text. Text need not be UTF-8: where a
// rule speaks of characters, each invalid byte is one character. Offsets count bytes. Case, words
// and character classes follow Unicode 15.0.0, whichever Go builds the program.
//
// The package is written to be plainly right rather than fast, and its searches allocate. It finds
// literal patterns with an Aho-Corasick automaton, in one pass over the text however many there
// are. It matches wildcards and errors by dynamic programming at each offset, and runs each regular
// expression in turn with package regexp. For speed, generate a matcher with the dictgen command or
// with package [github.com/dictgen/dictgen/gen].
package automaton
