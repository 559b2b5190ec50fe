package specialize

import (
	"fmt"
	"strconv"
)

// Bindings say what stand-ins stand for, by their names in the template. All the
// code that they give is final: it is neither renamed nor folded. The zero value binds nothing.
type Bindings struct {
	byName map[string]binding
}

type binding struct {
	code      string                      // for the name alone
	apply     func(operand string) string // for name[operand] or name(operand)
	statement string                      // for a statement that calls it
	doc, name string
	assembly  bool
}

func (b *Bindings) update(name string, change func(*binding)) {
	if b.byName == nil {
		b.byName = map[string]binding{}
	}
	bound := b.byName[name]
	change(&bound)
	b.byName[name] = bound
}

// Code binds a stand-in to an expression or a type.
func (b *Bindings) Code(name, code string) { b.update(name, func(b *binding) { b.code = code }) }

// Bools binds stand-ins to constants.
func (b *Bindings) Bools(values map[string]bool) {
	for name, value := range values {
		b.Code(name, strconv.FormatBool(value))
	}
}

// Ints binds stand-ins to constants.
func (b *Bindings) Ints(values map[string]int) {
	for name, value := range values {
		b.Code(name, strconv.Itoa(value))
	}
}

// Hexes binds stand-ins to constants that read better in hexadecimal.
func (b *Bindings) Hexes(values map[string]uint64) {
	for name, value := range values {
		b.Code(name, fmt.Sprintf("%#x", value))
	}
}

// Apply binds name[operand], or name(operand), to the expression that at returns.
func (b *Bindings) Apply(name string, at func(operand string) string) {
	b.update(name, func(b *binding) { b.apply = at })
}

// Statement puts code in the place of each statement that assigns or returns a call of the stand-in.
func (b *Bindings) Statement(name, code string) {
	b.update(name, func(b *binding) { b.statement = code })
}

// Doc replaces the doc comment of a declaration, or of a "Type.Method".
func (b *Bindings) Doc(name, comment string) { b.update(name, func(b *binding) { b.doc = comment }) }

// Rename gives a declaration a name that the matcher's does not start.
func (b *Bindings) Rename(name, to string) { b.update(name, func(b *binding) { b.name = to }) }

// Assembly leaves the body of a function to an assembly file.
func (b *Bindings) Assembly(name string) { b.update(name, func(b *binding) { b.assembly = true }) }
