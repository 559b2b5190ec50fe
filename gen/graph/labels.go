package graph

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/machine"
)

const anyLetter = "any"

// A label shows no more than this, so that one state cannot fill the picture.
const (
	maxOutputs = 4
	maxLetters = 24
	maxRanges  = 12
)

// outputLines returns what a state reports, with a line end before each line.
func outputLines(a *machine.Automaton, state fsm.State, patterns []string) string {
	var lines string
	for i, value := range slices.Collect(a.Values(state)) {
		switch {
		case i == maxOutputs:
			return lines + "\n..."
		case a.Observes == machine.Numbers:
			lines += "\n" + patternLabel(patterns[value])
		case a.Observes == machine.Lengths:
			lines += fmt.Sprintf("\nlength %d", value)
		}
	}
	return lines
}

func patternLabel(pattern string) string {
	label := ucd.Quote(fmt.Sprintf("%.*s", maxLetters, pattern))
	if utf8.RuneCountInString(pattern) > maxLetters {
		label += "..."
	}
	return label
}

// lettersLabel writes the letters of some symbols as a, [Aa] or [^a-z], whichever is shortest.
func lettersLabel(a *alphabet.Alphabet, symbols []alphabet.Symbol) string {
	var inside, outside []alphabet.Run
	for _, run := range a.Runs {
		side := &outside
		if slices.Contains(symbols, run.Symbol) {
			side = &inside
		}
		if last := len(*side) - 1; last >= 0 && (*side)[last].Hi+1 == run.Lo {
			(*side)[last].Hi = run.Hi
		} else {
			*side = append(*side, run)
		}
	}
	switch {
	case len(outside) == 0:
		return anyLetter
	case len(inside) == 1 && inside[0].Lo == inside[0].Hi:
		return letterLabel(a, inside[0].Lo, "")
	case len(outside) < len(inside):
		return "[^" + rangesLabel(a, outside) + "]"
	}
	return "[" + rangesLabel(a, inside) + "]"
}

func rangesLabel(a *alphabet.Alphabet, runs []alphabet.Run) string {
	const special = "[]^-"
	var label string
	for i, run := range runs {
		if i == maxRanges {
			return label + "..."
		}
		label += letterLabel(a, run.Lo, special)
		if run.Hi > run.Lo+1 {
			label += "-"
		}
		if run.Hi > run.Lo {
			label += letterLabel(a, run.Hi, special)
		}
	}
	return label
}

// letterLabel spells a letter as a Go string would, and puts a backslash before the special ones.
func letterLabel(a *alphabet.Alphabet, letter rune, special string) string {
	switch {
	case letter == ' ':
		return "␣"
	case letter == '"':
		return `"`
	case strings.ContainsRune(special, letter):
		return `\` + string(letter)
	}
	return strings.Trim(ucd.Quote(string(a.Append(nil, letter))), `"`)
}
