package automaton_test

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton"
)

func Example() {
	m, err := automaton.New([]string{"gate", "gate 4"}, automaton.Options{Fold: automaton.FoldASCII, Words: true})
	if err != nil {
		panic(err)
	}
	for match := range m.All([]byte("Gate 42, not gate 4")) {
		fmt.Println(m.Pattern(match.Pattern), match.Start, match.End)
	}
	// Output:
	// gate 0 4
	// gate 4 13 19
}
