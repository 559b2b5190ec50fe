package main

import (
	"fmt"
	"strings"

	"github.com/dictgen/dictgen/cmd/dictgen/internal/oddity"
	"github.com/dictgen/dictgen/cmd/dictgen/internal/printable"
)

// maxRemarks is how many of each kind the text shows.
const maxRemarks = 10

var causes = map[oddity.Cause]string{
	oddity.Repeat:  "repeats %v",
	oddity.Allowed: "is an allowed phrase",
	oddity.Prefix:  "starts with %v, which is listed first",
	oddity.Earlier: "holds %v, which ends first",
}

func (m mention) String() string { return printable.Excerpt(m.Pattern) + " at " + m.Place }

func (e *explanation) text() string {
	var b strings.Builder
	row := func(heading, text string) { fmt.Fprintf(&b, "%-10s %s\n", heading, text) }
	row("matcher", e.Name+", in "+strings.Join(e.Files, ", "))
	row("patterns", fmt.Sprintf("%d, of %d to %d bytes", e.Patterns, e.Shortest, e.Longest))
	if e.Allowed > 0 {
		row("allowed", fmt.Sprint(e.Allowed))
	}
	row("methods", strings.Join(e.Methods, ", "))
	row("match", e.Match)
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

	listRemarks(&b, "Never reported with -match "+e.Match, e.Never, func(r remark) string {
		return " " + strings.Replace(causes[r.Cause], "%v", fmt.Sprint(r.Other), 1)
	})
	listRemarks(&b, "Inside other patterns", e.Inside, func(r remark) string { return fmt.Sprint(" is inside ", r.Other) })
	listRemarks(&b, "So short that the scan can skip little text", e.Short, func(remark) string { return "" })
	return b.String()
}

func listRemarks(b *strings.Builder, title string, remarks []remark, predicate func(remark) string) {
	if len(remarks) == 0 {
		return
	}
	fmt.Fprintf(b, "\n%s (%d):\n", title, len(remarks))
	for i, r := range remarks {
		if i == maxRemarks {
			fmt.Fprintf(b, "  and %d more, which -json lists\n", len(remarks)-i)
			break
		}
		fmt.Fprintf(b, "  %s: %s%s\n", r.Place, printable.Excerpt(r.Pattern), predicate(r))
	}
}
