package main

import (
	"log"
	"os"
)

func Example() {
	if err := scan(os.Stdout, "testdata/settings.env"); err != nil {
		log.Fatal(err)
	}
	// Output:
	// testdata/settings.env:3: database password: "postgres", 28 bytes
	// testdata/settings.env:4: Acme API key: "acme_liv", 26 bytes
	// testdata/settings.env:5: assigned secret: "Secret =", 32 bytes
}
