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
	// testdata/settings.env:3: database password: "plac", 11 bytes
	// testdata/settings.env:4: Acme API key: "0123", 16 bytes
	// testdata/settings.env:5: assigned secret: "not ", 21 bytes
}

func TestEachRuleNamesItsSecret(t *testing.T) {
	for i := range Rules.Len() {
		if Rules.SubexpIndex(i, "secret") < 0 {
			t.Errorf("rule %q has no group named secret", Rules.Label(i))
		}
	}
}
