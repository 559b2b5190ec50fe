// Redact copies a log from standard input, without its confidential names, keys
// and account numbers. One is found even if it comes in two reads, and a line that
// can hold no more of one is passed on at once. Those that overlap are replaced
// together (-match merged), or the end of the second would be left in the log.
//
//	echo "Kestrel: db1.corp.example is down" | go run ./examples/redact
package main

import (
	"io"
	"log"
	"os"
)

//go:generate go tool dictgen -regexp -fold ascii -match merged -methods stream,replace confidential.txt

func main() {
	if err := redact(os.Stdout, os.Stdin); err != nil {
		log.Fatal(err)
	}
}

func redact(out io.Writer, in io.Reader) error {
	w := Confidential.ReplaceWriter(out, func(m ConfidentialMatch) string {
		return "[" + Confidential.Label(m.Pattern) + "]"
	})
	if _, err := io.Copy(w, in); err != nil {
		return err
	}
	return w.Close() // writes what was held back
}
