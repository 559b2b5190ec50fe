package main

import (
	"log"
	"os"
	"strconv"
	"strings"
	"testing"
)

func Example() {
	const posts = `A CAT in the catalog
It is raining cats and dogs, so the cats stay in
Мой Кот съел котлету
Денег кот наплакал`
	if err := filter(os.Stdout, strings.NewReader(posts), nil, nil); err != nil {
		log.Fatal(err)
	}
	// Output:
	// A *** in the catalog
	// It is raining cats and dogs, so the **** stay in
	// Мой *** съел котлету
	// Денег кот наплакал
}

func Example_disguises() {
	const posts = "cát ｃａｔ c.a.t c4t ca\u200bt caaaat\nKITTENS, a sourpu$$ and сat with a Cyrillic с\nThe cat burglar of Kitty Hawk"
	if err := filter(os.Stdout, strings.NewReader(posts), nil, nil); err != nil {
		log.Fatal(err)
	}
	// Output:
	// *** *** ***** *** **** ******
	// ****ENS, a sour**** and *** with a Cyrillic с
	// The cat burglar of Kitty Hawk
}

func Example_edited() {
	if err := filter(os.Stdout, strings.NewReader("A kitten, a cat and a Х-О-М-Я-К"), []string{"хомяк"}, []string{"kitt*"}); err != nil {
		log.Fatal(err)
	}
	// Output: A kitten, a *** and a *********
}

func TestMasks(t *testing.T) {
	for post, want := range map[string]string{
		"my 🐈 and my 🐕":             "my * and my 🐕",
		"l00 and s07":               "*** and ***",
		"d.a.r.n d!a!r!n d$a$r$n":   "******* ******* *******",
		"d@rn it, darn!":            "**** it, ****!",
		"_darn_":                    "_****_",
		"he'll go to hell, h.e.l.l": "he'll go to ****, *******",
		"the c4t burglar":           "the *** burglar",
		"kittiwakes and kittens":    "kittiwakes and ****ens",
	} {
		if got := Banned.MaskString(post, '*'); got != want {
			t.Errorf("%q is masked as %q, want %q", post, got, want)
		}
	}
}

func TestNumbersAreNotWords(t *testing.T) {
	for n := range 100_000 {
		if number := strconv.Itoa(n); Banned.MaskString(number, '*') != number {
			t.Errorf("%s is masked", number)
		}
	}
}

func TestInnocentChat(t *testing.T) {
	page, err := os.ReadFile("testdata/innocent.txt")
	if err != nil {
		t.Fatal(err)
	}
	for post := range strings.Lines(string(page)) {
		if got := Banned.MaskString(post, '*'); got != post {
			t.Errorf("%q is masked as %q", post, got)
		}
	}
}
