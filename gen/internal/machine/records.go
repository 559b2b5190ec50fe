package machine

import (
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/templates/matcher"
)

// The kinds of record.
const (
	dense         = 'd'
	list          = 'l'
	chain         = 'c'
	chainToOutput = 'o'
)

// A compactor writes an automaton as a string of records, whose layout the template's Step describes.
type compactor struct {
	*Automaton
	width   struct{ open, target, class, output int } // the width of each field in bytes, or 0 if it is left out
	flip    uint64
	order   []fsm.State
	kinds   []byte
	offsets []int
}

// bindRecords gives the records, and returns the offset of each state's.
func (m *Machine) bindRecords(b *setting.Binder, into *matcher.Machine, infix string) []int {
	c := &compactor{Automaton: m.Automaton, flip: b.Tables.Flip(8)}
	c.width.class = pack.Width(m.Symbols - 1)
	if m.Open {
		c.width.open = pack.Width(int(slices.Max(c.Open)))
	}
	if m.Observes != YesOrNo {
		c.width.output = pack.Width(len(m.Nodes) - 1)
	}
	c.arrange(min(max(m.DenseRows, 1), m.Len()))
	size := 0
	for c.width.target == 0 || pack.Width(size) > c.width.target {
		c.width.target++
		size = c.measure()
	}
	data := make([]byte, 0, size+8)
	for _, state := range c.order {
		data = c.appendRecord(data, state)
	}
	data = append(data, "@@@@@@@@"...) // fields are read a word at a time
	blob := b.Tables.Blob(infix+"States", fmt.Sprintf("holds the records of %d states; see %s.\n// In bytes, a target takes %d and a class %d; an output takes %d, and the count of open letters after the kind %d.",
		m.Len(), b.Name(infix+"Step"), c.width.target, c.width.class, c.width.output, c.width.open), data)
	setting.Give(b, &into.Records, string(data), setting.Source{Code: blob.Expr()})
	b.Int(&into.OpenWidth, c.width.open)
	b.Int(&into.TargetWidth, c.width.target)
	b.Int(&into.ClassWidth, c.width.class)
	b.Int(&into.OutputWidth, c.width.output)
	return c.offsets
}

// BindFlips gives the settings that all machines share. It is called once.
func BindFlips(b *setting.Binder) {
	setting.Hex(b, &b.Machine.Flip1, byte(b.Tables.Flip(1)))
	setting.Hex(b, &b.Machine.Flip2, int(b.Tables.Flip(2)))
	setting.Hex(b, &b.Machine.Flip3, int(b.Tables.Flip(3)))
	setting.Hex(b, &b.Machine.Flip4, uint32(b.Tables.Flip(4)))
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
	if c.Output[state] == 0 {
		return 0
	}
	return c.width.output
}

// measure works out the offsets, and returns the size of all the records.
func (c *compactor) measure() (size int) {
	c.offsets = slices.Grow(c.offsets[:0], c.Len())[:c.Len()]
	for _, state := range c.order {
		c.offsets[state] = size + c.outputWidth(state)
		size = c.offsets[state] + 1 + c.width.open + c.width.target + c.width.class
		switch labels, _ := c.Edges(state); c.kinds[state] {
		case dense:
			size += (c.Symbols-1)*c.width.target - c.width.class
		case list:
			size += len(labels) * (c.width.class + c.width.target)
		}
	}
	return size
}

func (c *compactor) appendRecord(data []byte, state fsm.State) []byte {
	kind, output := c.kinds[state], int(c.Output[state])
	data = c.appendNumber(data, output, c.outputWidth(state))
	if data = append(data, kind); output != 0 {
		data[len(data)-1] -= 'a' - 'A'
	}
	data = c.appendNumber(data, int(c.Open[state]), c.width.open)
	if kind == dense {
		for symbol := range fsm.Symbol(c.Symbols) {
			data = c.appendNumber(data, c.offsets[c.Step(state, symbol)], c.width.target)
		}
		return data
	}
	data = c.appendNumber(data, c.offsets[c.Fallback[state]], c.width.target)
	labels, targets := c.Edges(state)
	if kind != list {
		return c.appendNumber(data, int(labels[0]), c.width.class)
	}
	data = c.appendNumber(data, len(labels), c.width.class)
	for _, label := range labels {
		data = c.appendNumber(data, int(label), c.width.class)
	}
	for _, target := range targets {
		data = c.appendNumber(data, c.offsets[target], c.width.target)
	}
	return data
}

func (c *compactor) appendNumber(data []byte, n, width int) []byte {
	return pack.Append(data, uint64(n)^c.flip, width)
}
