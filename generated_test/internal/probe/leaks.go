package probe

import (
	"bytes"
	"slices"

	"github.com/dictgen/dictgen/automaton"
)

// checkNoLeaks holds merged matches against the occurrences, not against the engine's merging:
// whatever the split, replacing them by nothing must leave just the bytes that no occurrence has.
func (t trial) checkNoLeaks(text string) {
	if t.Rules.Match != automaton.Merged || t.replaceWriter == nil {
		return
	}
	data := []byte(text)
	covered := make([]bool, len(data))
	for o := range t.overlapping.All(data) {
		copy(covered[o.Start:], slices.Repeat([]bool{true}, o.End-o.Start))
	}
	var rest []byte
	for i, b := range data {
		if !covered[i] {
			rest = append(rest, b)
		}
	}
	for pieces := range splits(data) {
		var out bytes.Buffer
		w := t.replaceWriter(&out, func(automaton.Match) string { return "" })
		for _, piece := range pieces {
			w.Write(piece)
		}
		w.Close()
		t.check("ReplaceWriter by nothing", text, result{Text: out.String()}, result{Text: string(rest)})
	}
}
