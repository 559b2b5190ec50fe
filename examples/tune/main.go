// Tune names the tunes in a series of MIDI notes, in any key, even when they are sung a little off.
//
//	go run ./examples/tune 62 62 69 69 70 71 69
package main

import (
	"fmt"
	"log"
	"os"
	"strconv"
)

//go:generate go tool dictgen -metric gamma -distance 2 -methods all tunes.txt

func main() {
	var notes []int
	for _, arg := range os.Args[1:] {
		note, err := strconv.ParseUint(arg, 10, 7)
		if err != nil {
			log.Fatalf("%q is not a note from 0 to 127", arg)
		}
		notes = append(notes, int(note))
	}
	name(notes)
}

func name(notes []int) {
	var steps []byte // unlike the notes, they are the same in every key
	for i := 1; i < len(notes); i++ {
		steps = append(steps, byte(0x80+notes[i]-notes[i-1]))
	}
	for m := range Tunes.All(steps) {
		fmt.Printf("notes %d to %d: %s, off by %d in all\n", m.Start+1, m.End+1, Tunes.Label(m.Pattern), m.Errors)
	}
}
