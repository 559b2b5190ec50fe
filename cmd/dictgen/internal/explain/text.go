package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen"
)

// maxRemarks is how many of each kind the text shows.
const maxRemarks = 10

// causes gives the text for each cause that the JSON names.
var causes = map[string]string{
	"repeat":  "repeats %v",
	"allowed": "is an allowed phrase",
	"prefix":  "starts with %v, which is listed first",
	"earlier": "holds %v, which ends first",
}

// Text returns the explanation for a person to read. It shows only the first few entries of each listing.
func (e *Explanation) Text() string {
	var b strings.Builder
	row := func(heading, text string) { fmt.Fprintf(&b, "%-10s %s\n", heading, text) }
	row("matcher", e.Name+", in "+strings.Join(e.Files, ", "))
	row("patterns", fmt.Sprintf("%d, of %d to %d bytes", e.Patterns, e.Shortest, e.Longest))
	if e.Allowed > 0 {
		row("allowed", fmt.Sprint(e.Allowed))
	}
	if e.Common != "" {
		row("common", "every pattern holds "+ucd.Excerpt(e.Common))
	}
	row("methods", strings.Join(e.Methods, ", "))
	row("match", e.Match)
	if e.Spans != "" {
		row("spans", e.Spans)
	}
	for _, a := range e.Automata {
		row("automaton", fmt.Sprintf("%s: %d states, %d when minimized for %s; %d symbols", a.Role, a.States, a.Minimized, a.Observes, a.Symbols))
		row("  back end", a.Backend+": "+a.BackendReason)
	}
	if e.Strategy != "" {
		row("scan", e.Strategy+": "+e.StrategyReason)
	}
	for _, note := range e.Notes {
		row("note", note)
	}
	row("size", fmt.Sprintf("%d bytes of tables, %d bytes of source", e.TableBytes, e.SourceBytes))

	listing(&b, "Never reported with -match "+e.Match, e.Never, why)
	listing(&b, "Reported only by some methods", e.Partly, func(r gen.Remark) string {
		return why(r) + ", so only -methods " + strings.Join(r.ReportedBy, ",") + " can report it"
	})
	listing(&b, "Not found as they are written", e.Hidden, why)
	listing(&b, "With ignored characters at an end", e.Shrunk, func(r gen.Remark) string { return about(r.Mention, " matches "+ucd.Excerpt(r.Kept)+" alone") })
	listing(&b, "Inside other patterns", e.Inside, func(r gen.Remark) string { return about(r.Mention, fmt.Sprint(" is inside ", r.Other)) })
	listing(&b, "So short that the scan can skip little text", e.Short, func(r gen.Remark) string { return about(r.Mention, "") })
	listing(&b, "The longest factors that patterns share", e.Shared, func(f factor) string {
		return fmt.Sprintf("%s is in %d patterns, such as %v", ucd.Excerpt(f.Text), f.Count, f.In)
	})
	listing(&b, "The longest repetitions", e.Repeated, func(f factor) string {
		return about(f.In, fmt.Sprintf(" holds %s %d times%s", ucd.Excerpt(f.Text), f.Count, f.tolerance()))
	})
	listing(&b, "Confusable patterns", e.Confusable, confusable.line)
	for _, key := range e.CutShort {
		fmt.Fprintf(&b, "\n%s\n", cuts[key])
	}

	listing(&b, "Expressions that take most of the time", e.Costly, costly.line)
	costs := slices.SortedStableFunc(slices.Values(e.Costs), byCost)
	loose := slices.DeleteFunc(slices.Clone(costs), func(c expressionCost) bool { return len(c.Literals) > 0 })
	listing(&b, "With no useful literal, so searched for one by one", loose, expressionCost.line)
	listing(&b, "Expressions, the costliest first", costs, expressionCost.line)
	return b.String()
}

func about(m gen.Mention, predicate string) string {
	return m.Place + ": " + ucd.Excerpt(m.Pattern) + predicate
}

// why says what keeps a pattern from matching.
func why(r gen.Remark) string {
	if r.Phrase != nil {
		return about(r.Mention, fmt.Sprint(" also reads as the allowed phrase ", r.Phrase))
	}
	return about(r.Mention, " "+strings.Replace(causes[r.Cause], "%v", fmt.Sprint(r.Other), 1))
}

func (c expressionCost) line() string {
	var clue string
	switch n := len(c.Literals); {
	case c.Engine == "masks":
		return about(c.Mention, " repeats one class, and needs no automaton")
	case c.States+c.Positions == 0 && n == 1:
		return about(c.Mention, " is a literal, and needs no automaton")
	case c.States+c.Positions == 0:
		return about(c.Mention, fmt.Sprintf(" is %d literals, and needs no automaton", n))
	case n == 1:
		clue = ucd.Excerpt(c.Literals[0])
	case n > 1:
		clue = fmt.Sprintf("%s and %d more", ucd.Excerpt(c.Literals[0]), n-1)
	case c.Run == 0:
		clue = "each offset where a match can start"
	default:
		clue = fmt.Sprintf("each run of %d bytes from a set", c.Run)
	}
	if c.Group > 0 {
		return about(c.Mention, fmt.Sprintf(" is one of %d that share a table of %d states, one step a character", c.Group, c.States))
	}
	if c.Engine == "table" {
		return about(c.Mention, fmt.Sprintf(" is tried at %s: a table of %d states and %d entries, one step a character", clue, c.States, c.Entries))
	}
	return about(c.Mention, fmt.Sprintf(" is tried at %s: a rough table, and then bit sets of %d positions and %d entries, up to %d steps a character", clue, c.Positions, c.Entries, c.Steps))
}

func listing[T gen.Remark | factor | confusable | expressionCost | costly](b *strings.Builder, title string, items []T, line func(T) string) {
	if len(items) == 0 {
		return
	}
	fmt.Fprintf(b, "\n%s (%d):\n", title, len(items))
	for i, item := range items {
		if i == maxRemarks {
			fmt.Fprintf(b, "  and %d more, which -json lists\n", len(items)-i)
			break
		}
		fmt.Fprintf(b, "  %s\n", line(item))
	}
}

// cuts gives the text for each listing that the JSON names as cut short.
var cuts = map[string]string{
	"repetitions": "The search for repetitions was cut short, so there may be longer ones.",
	"confusable":  "The search for confusable patterns was cut short, so there may be more.",
}

func (c confusable) line() string {
	return about(c.Mention, fmt.Sprintf(" is %s from %v", errorCount(c.Errors), c.Other))
}

// tolerance describes the errors of a repetition, if it has any.
func (f factor) tolerance() string {
	if f.Errors == nil || *f.Errors == 0 {
		return ""
	}
	return ", with up to " + errorCount(*f.Errors)
}

func errorCount(n int) string {
	if n == 1 {
		return "1 error"
	}
	return fmt.Sprint(n, " errors")
}
