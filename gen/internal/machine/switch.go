package machine

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/fsm"
	"github.com/dictgen/dictgen/automaton/ucd"
)

const (
	// maxListed is the longest run of letters that is listed, not written as a range.
	maxListed = 10
	// maxCases is the most states in one function: the compiler's time grows with its square.
	maxCases = 128
)

// switchCode returns the body of a step function in which each state is a case. If there are many
// states, the body calls helper functions, returned as parts, which each handle a range of states.
func switchCode(name string, a *Automaton, numbers []int) (body string, parts []string) {
	state, letter := jen.Id("state"), jen.Id("letter")
	if a.Len() <= maxCases {
		cases := stateCases(a, numbers,
			func(next int) jen.Code { return jen.Return(jen.Lit(next)) },
			func(fallback int) jen.Code { return jen.Id("state").Op("=").Lit(fallback) })
		return jen.For().Block(jen.Switch(state).Block(cases...)).GoString(), nil
	}

	params := []jen.Code{jen.Id("state").Int(), jen.Id("letter").Rune()}
	cases := stateCases(a, numbers,
		func(next int) jen.Code { return jen.Return(jen.Lit(next), jen.True()) },
		func(fallback int) jen.Code { return jen.Return(jen.Lit(fallback), jen.False()) })
	var calls []jen.Code
	for group := range slices.Chunk(cases, maxCases) {
		part := name + "From" + strconv.Itoa(len(calls)*maxCases)
		calls = append(calls, jen.Case(jen.Lit(len(calls))).Block(jen.List(state, jen.Id("done")).Op("=").Id(part).Call(state, letter)))
		parts = append(parts, jen.Func().Id(part).Params(params...).Params(jen.Id("next").Int(), jen.Id("done").Bool()).
			Block(jen.Switch(state).Block(group...), jen.Panic(jen.Lit("no such state"))).GoString())
	}
	loop := jen.For(jen.Id("done").Op(":=").False(), jen.Op("!").Id("done"), jen.Empty())
	return loop.Block(jen.Switch(jen.Id("state").Op("/").Lit(maxCases)).Block(calls...)).Line().Return(state).GoString(), parts
}

// stateCases returns the case of each state, in the order of their numbers.
func stateCases(a *Automaton, numbers []int, move, fallBack func(state int) jen.Code) []jen.Code {
	runs := make([][]alphabet.Run, a.Symbols)
	for _, run := range a.Dict.Runs {
		runs[run.Symbol] = append(runs[run.Symbol], run)
	}
	paths := shortestPaths(a, runs)
	cases := make([]jen.Code, a.Len())
	for state := range fsm.State(a.Len()) {
		byTarget := map[int][]alphabet.Run{}
		labels, targets := a.Edges(state)
		for i, target := range targets {
			byTarget[numbers[target]] = append(byTarget[numbers[target]], runs[labels[i]]...)
		}
		otherwise := fallBack(numbers[a.Fallback[state]])
		if state == 0 || a.Start != 0 {
			otherwise = move(0)
		}
		cases[numbers[state]] = jen.Case(jen.Lit(numbers[state])).Comment(paths[state]).Line().
			Add(letterSwitch(a.Dict.Alphabet, byTarget, move)).Add(otherwise)
	}
	return cases
}

// letterSwitch returns the statement that moves to a letter's target, followed by a line end. It
// does nothing for a letter that has no target.
func letterSwitch(a *alphabet.Alphabet, byTarget map[int][]alphabet.Run, move func(state int) jen.Code) jen.Code {
	if len(byTarget) == 0 {
		return jen.Null()
	}
	ranges := false
	for _, runs := range byTarget {
		slices.SortFunc(runs, func(a, b alphabet.Run) int { return cmp.Compare(a.Lo, b.Lo) })
		ranges = ranges || slices.ContainsFunc(runs, func(r alphabet.Run) bool { return r.Hi-r.Lo >= maxListed })
	}
	letter := func() *jen.Statement { return jen.Id("letter") }
	literal := func(r rune) *jen.Statement { return jen.Id(quoteLetter(a, r)) }
	var cases []jen.Code
	for _, target := range slices.Sorted(maps.Keys(byTarget)) {
		var tests []jen.Code
		for _, run := range joined(byTarget[target]) {
			switch {
			case !ranges:
				for r := run.Lo; r <= run.Hi; r++ {
					tests = append(tests, literal(r))
				}
			case run.Lo == run.Hi:
				tests = append(tests, letter().Op("==").Add(literal(run.Lo)))
			case run.Lo == 0:
				tests = append(tests, letter().Op("<=").Add(literal(run.Hi)))
			case run.Hi == a.Runs[len(a.Runs)-1].Hi:
				tests = append(tests, letter().Op(">=").Add(literal(run.Lo)))
			default:
				tests = append(tests, letter().Op(">=").Add(literal(run.Lo)).Op("&&").Add(letter()).Op("<=").Add(literal(run.Hi)))
			}
		}
		if len(byTarget) == 1 && len(tests) == 1 {
			if !ranges {
				tests[0] = letter().Op("==").Add(tests[0])
			}
			return jen.If(tests[0]).Block(move(target)).Line()
		}
		cases = append(cases, jen.Case(tests...).Block(move(target)))
	}
	if ranges {
		return jen.Switch().Block(cases...).Line()
	}
	return jen.Switch(letter()).Block(cases...).Line()
}

// joined merges sorted runs that touch.
func joined(runs []alphabet.Run) (merged []alphabet.Run) {
	for _, run := range runs {
		if last := len(merged) - 1; last >= 0 && merged[last].Hi+1 == run.Lo {
			merged[last].Hi = run.Hi
		} else {
			merged = append(merged, run)
		}
	}
	return merged
}

// shortestPaths returns, for each state, the end of a shortest text that leads to it, quoted.
func shortestPaths(a *Automaton, runs [][]alphabet.Run) []string {
	const most = 40
	texts, reached := make([][]byte, a.Len()), make([]bool, a.Len())
	reached[0], reached[a.Start] = true, true
	paths := make([]string, a.Len())
	for state := range fsm.State(a.Len()) {
		text := texts[state]
		if paths[state] = ucd.Quote(string(text)); len(text) > most {
			text = text[len(text)-most:]
			paths[state] = "..." + ucd.Quote(string(text))
		}
		labels, targets := a.Edges(state)
		for i, target := range targets {
			if !reached[target] {
				last := runs[labels[i]][min(1, len(runs[labels[i]])-1)] // the lower case, if it is folded
				texts[target], reached[target] = a.Dict.Append(slices.Clone(text), last.Lo), true
			}
		}
	}
	if a.Start != 0 {
		paths[0] = "no pattern goes on so"
	}
	return paths
}
