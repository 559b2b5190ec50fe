package main

import (
	"log"
	"os"
	"strings"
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
	const posts = "cát ｃａｔ c.a.t c4t ca\u200bt caaaat\nKITTENS, a sourpu$$ and сat with a Cyrillic с\nThe c4t  burglar of Kitty Hawk"
	if err := filter(os.Stdout, strings.NewReader(posts), nil, nil); err != nil {
		log.Fatal(err)
	}
	// Output:
	// *** *** ***** *** **** ******
	// ****ENS, a sour**** and *** with a Cyrillic с
	// The c4t  burglar of Kitty Hawk
}

func Example_edited() {
	if err := filter(os.Stdout, strings.NewReader("A kitten, a cat and a Х-О-М-Я-К"), []string{"хомяк"}, []string{"kitt*"}); err != nil {
		log.Fatal(err)
	}
	// Output: A kitten, a *** and a *********
}
