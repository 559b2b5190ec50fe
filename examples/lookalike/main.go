// Lookalike reports host names that are one slip away from holding a brand: a
// changed, missing or extra character, or two that are swapped.
//
//	go run ./examples/lookalike login.qui1lpay.example
package main

import (
	"fmt"
	"io"
	"os"
)

//go:generate go tool dictgen -distance 1 -metric damerau -fold ascii -words -methods all brands.txt

func main() {
	for _, host := range os.Args[1:] {
		check(os.Stdout, host)
	}
}

func check(w io.Writer, host string) {
	for m := range Brands.AllString(host) {
		if m.Errors > 0 {
			fmt.Fprintf(w, "%s: %+q looks like %s\n", host, host[m.Start:m.End], Brands.Pattern(m.Pattern))
		}
	}
}
