package automaton_test

import (
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
)

// This example finds whole words in any case.
func Example() {
	m, err := automaton.New([]string{"gate", "gate 4"}, automaton.Options{Fold: automaton.FoldASCII, Words: true})
	if err != nil {
		log.Fatal(err)
	}
	for match := range m.All([]byte("Gate 42, not gate 4")) {
		fmt.Println(m.Pattern(match.Pattern), match.Start, match.End)
	}
	// Output:
	// gate 0 4
	// gate 4 13 19
}

// This example filters a word however it is disguised, and leaves a harmless phrase alone.
func Example_wordFilter() {
	m, err := automaton.New([]string{"darn"}, automaton.Options{
		Fold:   automaton.FoldUnicode,
		Words:  true,
		Ignore: automaton.Accents | automaton.Punctuation | automaton.Repeats,
		Alike:  plain.Leet,
		Allow:  []string{"darn socks"},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s\n", m.Mask([]byte("D4RN it, d.á.r.n it, daaarn it! I darn socks."), '*'))
	// Output:
	// **** it, ******* it, ****** it! I darn socks.
}

func ExampleKind() {
	text := []byte("abcde")
	for _, kind := range []automaton.Kind{automaton.Longest, automaton.First, automaton.Earliest, automaton.Overlapping} {
		m, err := automaton.New([]string{"abc", "abcde", "b"}, automaton.Options{Match: kind})
		if err != nil {
			log.Fatal(err)
		}
		var found []string
		for match := range m.All(text) {
			found = append(found, string(text[match.Start:match.End]))
		}
		fmt.Println(kind, found)
	}
	// Output:
	// longest [abcde]
	// first [abc]
	// earliest [b]
	// overlapping [b abc abcde]
}

func ExamplePatternError() {
	patterns := []string{"gr[ae]y", "colo?r", "[a-z"}
	_, err := automaton.New(patterns, automaton.Options{Wildcards: true})
	if bad, ok := errors.AsType[*automaton.PatternError](err); ok {
		fmt.Println("bad pattern:", patterns[bad.Pattern])
	}
	// Output:
	// bad pattern: [a-z
}

func ExampleOptions_Validate() {
	fmt.Println(automaton.Options{CharsPerError: 4}.Validate())
	// Output:
	// Options.CharsPerError needs Options.Distance, the most errors that any pattern may have; set Options.Distance to 2
}

// This example corrects a mistyped command.
func ExampleMatcher_Lookup() {
	m, err := automaton.New([]string{"commit", "checkout", "status"}, automaton.Options{Distance: 1, Metric: automaton.Damerau})
	if err != nil {
		log.Fatal(err)
	}
	for _, typed := range []string{"comit", "stauts", "push"} {
		if pattern, ok := m.Lookup([]byte(typed)); ok {
			fmt.Printf("%s: did you mean %s?\n", typed, m.Pattern(pattern))
		} else {
			fmt.Printf("%s: unknown\n", typed)
		}
	}
	// Output:
	// comit: did you mean commit?
	// stauts: did you mean status?
	// push: unknown
}

// This example splits operators as a lexer does, by the longest that comes next.
func ExampleMatcher_Prefix() {
	m, err := automaton.New([]string{"<", "<<", "<<=", "<-", "="}, automaton.Options{})
	if err != nil {
		log.Fatal(err)
	}
	rest := []byte("<<=<-<")
	for match, ok := m.Prefix(rest); ok; match, ok = m.Prefix(rest) {
		fmt.Println(m.Pattern(match.Pattern))
		rest = rest[match.End:]
	}
	// Output:
	// <<=
	// <-
	// <
}

// This example tags a message with every topic that it mentions.
func ExampleMatcher_Which() {
	m, err := automaton.New([]string{"refund*", "invoice*", "crash*"}, automaton.Options{Fold: automaton.FoldASCII, Words: true, Stems: true})
	if err != nil {
		log.Fatal(err)
	}
	for _, pattern := range m.Which([]byte("It crashed twice. Refund me, or it crashes again.")) {
		fmt.Println(m.Pattern(pattern))
	}
	// Output:
	// refund*
	// crash*
}

// This example names a browser by the first rule that matches, wherever that is in the text.
func ExampleMatcher_Classify() {
	names := []string{"Edge", "Chrome", "Safari"}
	m, err := automaton.New([]string{`Edg/(?P<major>\d+)`, `Chrome/(?P<major>\d+)`, `Safari/(?P<major>\d+)`}, automaton.Options{Regexp: true})
	if err != nil {
		log.Fatal(err)
	}
	agent := []byte("Mozilla/5.0 Chrome/120.0 Safari/537.36 Edg/121.0")
	if match, ok := m.Classify(agent); ok {
		groups, major := m.Submatch(nil, agent, match), m.SubexpIndex(match.Pattern, "major")
		fmt.Printf("%s %s\n", names[match.Pattern], agent[groups[2*major]:groups[2*major+1]])
	}
	// Output:
	// Edge 121
}

// This example redacts two secrets that overlap. Only Merged leaves nothing of either.
func ExampleMatcher_Replace() {
	for _, kind := range []automaton.Kind{automaton.Longest, automaton.Merged} {
		m, err := automaton.New([]string{"red42", "42wolfpack"}, automaton.Options{Match: kind})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%v: %s\n", kind, m.Replace([]byte("key=red42wolfpack"), func(automaton.Match) string { return "[secret]" }))
	}
	// Output:
	// longest: key=[secret]wolfpack
	// merged: key=[secret]
}

// This example redacts a log, even where a secret is split between two writes.
func ExampleMatcher_ReplaceWriter() {
	m, err := automaton.New([]string{"hunter2"}, automaton.Options{Match: automaton.Merged})
	if err != nil {
		log.Fatal(err)
	}
	w := m.ReplaceWriter(os.Stdout, func(automaton.Match) string { return "[secret]" })
	fmt.Fprint(w, "login with hun")
	fmt.Fprint(w, "ter2 failed\n")
	if err := w.Close(); err != nil {
		log.Fatal(err)
	}
	// Output:
	// login with [secret] failed
}

func ExampleMatcher_Scan() {
	m, err := automaton.New([]string{"panic:", "fatal error:"}, automaton.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for match, err := range m.Scan(strings.NewReader("ok\npanic: nil map\nfatal error: deadlock\n")) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%q at offset %d\n", m.Pattern(match.Pattern), match.Start)
	}
	// Output:
	// "panic:" at offset 3
	// "fatal error:" at offset 18
}

func ExampleMatcher_Complete() {
	m, err := automaton.New([]string{"Berlin", "Bonn", "Bergen", "Basel"}, automaton.Options{Fold: automaton.FoldASCII})
	if err != nil {
		log.Fatal(err)
	}
	for pattern := range m.Complete([]byte("ber")) {
		fmt.Println(m.Pattern(pattern))
	}
	// Output:
	// Bergen
	// Berlin
}
