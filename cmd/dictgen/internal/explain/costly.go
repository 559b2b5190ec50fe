package explain

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/dictgen/dictgen/gen"
)

const (
	minCostlyPercent = 10  // of the list's time
	minCostlyTime    = 100 // a tenth of a cycle for each byte; less is not worth a rewrite
)

// A costly is one of a few expressions that take most of a list's time.
type costly struct {
	gen.Mention
	Percent int    `json:"percent"` // of that time, as estimated
	Cause   string `json:"cause"`
	Advice  string `json:"advice"`
}

// rewrites says what to do about each cause of an expression's cost.
var rewrites = map[string]string{
	"no literal":     "there is no literal of two bytes or more that every match holds; require one, such as a key's name or prefix, in each branch",
	"common literal": "the literal that every match holds is common in text; make it longer, or spell out what stands next to it",
	"far start":      "a match can start far before its literal; drop the repeat at the start, or give it a small bound or a narrower class",
	"no table":       "its automaton is too large for a table; lower a large count, write + or * for it, or leave what follows the repeat out of its class",
	"":               "no one part of it is the cause; make it more specific, or give it a matcher of its own and run that on less text",
}

// costliest returns the expressions that stand out from the rest, the worst first, if together they take most of the time.
func costliest(costs []expressionCost) (few []costly) {
	var total, taken int64
	for _, c := range costs {
		total += int64(c.Time)
	}
	for _, c := range slices.SortedStableFunc(slices.Values(costs), byCost) {
		time := int64(c.Time)
		standsOut := 2*time*int64(len(costs)) > 3*total // over 1.5 times the mean
		if time < minCostlyTime || 100*time < minCostlyPercent*total || !standsOut {
			break
		}
		few, taken = append(few, costly{c.Mention, int(100 * time / total), c.Cause, rewrites[c.Cause]}), taken+time
	}
	if 2*taken <= total {
		return nil
	}
	return few
}

func byCost(a, b expressionCost) int {
	return cmp.Or(b.Time-a.Time, b.Steps-a.Steps, b.Entries-a.Entries)
}

func (c costly) line() string {
	return about(c.Mention, fmt.Sprintf(" takes about %d%%: %s", c.Percent, c.Advice))
}
