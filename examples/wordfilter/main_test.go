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

func Example_edited() {
	if err := filter(os.Stdout, strings.NewReader("A kitten, a cat and a ХОМЯК"), []string{"хомяк"}, []string{"kitten"}); err != nil {
		log.Fatal(err)
	}
	// Output: A kitten, a *** and a *****
}
