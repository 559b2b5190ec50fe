package emit

import (
	"github.com/dictgen/dictgen/gen/internal/build"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/internal/plan"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/spec"
)

func (e *emitter) bindMachines() {
	e.Bools(map[string]bool{"hasMachine": e.Main != nil, "inLanes": e.Lanes > 0, "yesOrNo": false})
	e.Ints(map[string]int{"dictLane": e.Lanes})
	if e.Main != nil {
		e.bindMachine(e.Bindings, "", e.Main)
	}
	if e.Allow != nil {
		allow := e.addMachine("Allow", e.Allow)
		e.Bools(map[string]bool{"allowByChars": e.Allow.Dict.Chars})
		bindColumns(e.Bindings, map[string]*pack.Column{"allowLengths": allow.Length, "allowLinks": allow.Link})
	}
	for _, part := range e.Parts {
		e.addMachine(source.Calls(part.Method)[0].Name, part.Machine)
	}
}

// addMachine writes the files of an automaton once more.
func (e *emitter) addMachine(infix string, p *plan.Machine) *pack.Machine {
	b := new(specialize.Bindings)
	e.others = append(e.others, specialize.Part{Files: []string{"machine.go", "class.go"}, Infix: infix, Bindings: b})
	return e.bindMachine(b, infix, p)
}

func (e *emitter) bindMachine(b *specialize.Bindings, infix string, p *plan.Machine) *pack.Machine {
	m := e.tables.Machine(infix, p.Automaton, p.Layout)
	b.Bools(map[string]bool{
		"anchored": p.Start != 0, "yesOrNo": p.Observes == build.YesOrNo, "numbered": p.Observes == build.Numbers,
		"inCode": p.Backend == spec.Switch, "inRecords": p.Backend == spec.Compact,
	})
	b.Ints(map[string]int{"startState": m.Start, "firstAccepting": m.FirstAccepting, "longestWord": p.Dict.Longest})
	bindColumns(b, map[string]*pack.Column{
		"transitions": m.Next, "outputs": m.Outputs, "opens": m.Opens,
		"numbers": m.Value, "lengths": m.Length, "links": m.Link,
	})
	b.Bools(map[string]bool{"wideStates": p.Len() > 1<<15})
	b.Hexes(map[string]uint64{"acceptingBias": uint64(max(0, 1<<15-m.FirstAccepting))})
	b.Code("letterType", "byte")
	b.Apply("letterType", func(letter string) string { return letter }) // it is converted only for the template's sake
	if bindClasses(b, m.Classes); p.Dict.Chars {
		b.Code("letterType", "rune")
	}
	if c := m.Compact; c != nil {
		b.Code("records", c.Records.Expr())
		b.Ints(map[string]int{"openWidth": c.Open, "targetWidth": c.Target, "classWidth": c.Label, "outputWidth": c.Output})
	}
	if p.Backend == spec.Switch {
		body, parts := switchCode(e.tables.Name.Private(infix+"Step"), p.Automaton, m.Numbers)
		b.Statement("switchStates", body)
		e.extra = append(e.extra, parts...)
	}
	return m
}

func bindClasses(b *specialize.Bindings, c pack.Classes) {
	if b.Bools(map[string]bool{"byChars": c.Letters != nil}); c.Letters != nil {
		bindLetters(b, c.Letters)
	}
	b.Apply("byteClasses", c.Bytes.At)
}

func bindLetters(b *specialize.Bindings, l *pack.Letters) {
	b.Hexes(map[string]uint64{"classLimit": uint64(l.Limit)})
	b.Ints(map[string]int{"lastClass": l.Last})
	bindColumns(b, map[string]*pack.Column{"classIndex": l.Index, "classBlocks": l.Blocks})
}
