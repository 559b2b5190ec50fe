package main

import (
	"log"
	"os"
	"testing"
)

func Example() {
	if err := scan(os.Stdout, "testdata/settings.env"); err != nil {
		log.Fatal(err)
	}
	// Output:
	// testdata/settings.env:3: database password
	// testdata/settings.env:4: Acme API key
}

func TestEveryHintHasARule(t *testing.T) {
	for i := range Hints.Len() {
		if rules[Hints.Label(i)] == nil {
			t.Errorf("the hint %q names the rule %q, which does not exist", Hints.Pattern(i), Hints.Label(i))
		}
	}
}
