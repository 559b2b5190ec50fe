package pack

import (
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/build"
)

// Compact is an automaton as a string of records; dictStep in the template gives their layout.
type Compact struct {
	Records *Blob
	// The widths of the fields in bytes. Open and Output are 0 if they are left out.
	Open, Target, Label, Output int
}

// The kinds of record.
const (
	dense         = 'd'
	list          = 'l'
	chain         = 'c'
	chainToOutput = 'o'
)

type compactor struct {
	*build.Automaton
	Compact
	flip    uint64
	order   []fsm.State
	kinds   []byte
	offsets []int
}

// compact returns the records of a, and the offset of each state's.
func (s *Set) compact(prefix string, a *build.Automaton, layout Layout) (*Compact, []int) {
	c := &compactor{Automaton: a, flip: s.Flip(8), Compact: Compact{Label: Width(a.Symbols - 1)}}
	if layout.Open {
		c.Compact.Open = Width(int(slices.Max(a.Open)))
	}
	if a.Observes != build.YesOrNo {
		c.Compact.Output = Width(len(a.Nodes) - 1)
	}
	c.arrange(min(max(layout.DenseRows, 1), a.Len()))
	size := 0
	for c.Target == 0 || Width(size) > c.Target {
		c.Target++
		size = c.measure()
	}
	data := make([]byte, 0, size+8)
	for _, state := range c.order {
		data = c.appendRecord(data, state)
	}
	data = append(data, "@@@@@@@@"...) // fields are read a word at a time
	c.Records = s.blob(prefix+"States", fmt.Sprintf("holds the records of %d states; see %s.\n// In bytes, a target takes %d and a class %d; an output takes %d, and the count of open letters after the kind %d.",
		a.Len(), s.Name.Private(prefix+"Step"), c.Target, c.Label, c.Compact.Output, c.Compact.Open), data)
	return &c.Compact, c.offsets
}

// arrange puts the dense states first, and the rest depth first: then most
// states with one edge lie just before its target, and need not name it.
func (c *compactor) arrange(denseRows int) {
	c.kinds = make([]byte, c.Len())
	for state := range fsm.State(denseRows) {
		c.kinds[state], c.order = dense, append(c.order, state)
	}
	var stack []fsm.State
	for root := range fsm.State(c.Len()) {
		for stack = append(stack, root); len(stack) > 0; {
			state := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; c.kinds[state] != 0 {
				continue
			}
			_, targets := c.Edges(state)
			c.kinds[state], c.order = list, append(c.order, state)
			switch {
			case len(targets) == 1 && c.kinds[targets[0]] == 0:
				if c.kinds[state] = chain; c.outputWidth(targets[0]) > 0 {
					c.kinds[state] = chainToOutput
				}
			case 2*len(targets) > c.Symbols:
				c.kinds[state] = dense
			}
			for _, target := range slices.Backward(targets) {
				stack = append(stack, target)
			}
		}
	}
}

func (c *compactor) outputWidth(state fsm.State) int {
	if c.Machine.Output[state] == 0 {
		return 0
	}
	return c.Compact.Output
}

// measure works out the offsets, and returns the size of all the records.
func (c *compactor) measure() (size int) {
	c.offsets = slices.Grow(c.offsets[:0], c.Len())[:c.Len()]
	for _, state := range c.order {
		c.offsets[state] = size + c.outputWidth(state)
		size = c.offsets[state] + 1 + c.Compact.Open + c.Target + c.Label
		switch labels, _ := c.Edges(state); c.kinds[state] {
		case dense:
			size += (c.Symbols-1)*c.Target - c.Label
		case list:
			size += len(labels) * (c.Label + c.Target)
		}
	}
	return size
}

func (c *compactor) appendRecord(data []byte, state fsm.State) []byte {
	kind, output := c.kinds[state], int(c.Machine.Output[state])
	data = c.appendNumber(data, output, c.outputWidth(state))
	if data = append(data, kind); output != 0 {
		data[len(data)-1] -= 'a' - 'A'
	}
	data = c.appendNumber(data, int(c.Machine.Open[state]), c.Compact.Open)
	if kind == dense {
		for symbol := range fsm.Symbol(c.Symbols) {
			data = c.appendNumber(data, c.offsets[c.Step(state, symbol)], c.Target)
		}
		return data
	}
	data = c.appendNumber(data, c.offsets[c.Fallback[state]], c.Target)
	labels, targets := c.Edges(state)
	if kind != list {
		return c.appendNumber(data, int(labels[0]), c.Label)
	}
	data = c.appendNumber(data, len(labels), c.Label)
	for _, label := range labels {
		data = c.appendNumber(data, int(label), c.Label)
	}
	for _, target := range targets {
		data = c.appendNumber(data, c.offsets[target], c.Target)
	}
	return data
}

func (c *compactor) appendNumber(data []byte, n, width int) []byte {
	return appendPacked(data, uint64(n)^c.flip, width)
}
