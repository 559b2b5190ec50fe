package record

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// Groups of methods, by the work that the engine does for them.
const (
	selections = spec.All | spec.Stream | spec.Count | spec.Find | spec.Replace | spec.Contains
	parts      = spec.IsPrefix | spec.IsSuffix | spec.IsFactor | spec.IsSubsequence | spec.Complete | spec.Containing
)

func looksWithin(call string) bool { return call == "Complete" || call == "Containing" }

// A reference gives the engine's answers as the generated test prints the matcher's.
type reference struct {
	*spec.Spec
	engine *automaton.Matcher
	calls  []source.Call

	numbers []int // after an edit, the number that each of the engine's patterns has in the matcher
}

func (o reference) number(pattern int) int {
	if o.numbers == nil {
		return pattern
	}
	return o.numbers[pattern]
}

// digests returns one for each sample, of the answers for its variants.
func (o reference) digests(samples []string) (digests []uint32) {
	for i := range samples {
		var answers []string
		for _, variant := range matcher.Variants(samples, i) {
			answers = append(answers, o.answers(variant)...)
		}
		digests = append(digests, uint32(matcher.Digest(answers)))
	}
	return digests
}

func (o reference) mixedDigest(samples []string, count int) uint32 {
	return uint32(matcher.MixedDigest(samples, count, mixedLength(o.Rules), o.answers))
}

// matches makes one slow search serve several methods.
func (o reference) matches(text []byte) []automaton.Match {
	if !o.Methods.Has(selections) || o.Rules.EmptySpans {
		return nil
	}
	return slices.Collect(o.engine.All(text))
}

func (o reference) answers(text string) []string {
	data := []byte(text)
	matches := o.matches(data)
	answers := make([]string, len(o.calls))
	for i, call := range o.calls {
		answers[i] = o.answer(call.Name, data, matches)
	}
	return answers
}

func (o reference) answer(call string, text []byte, matches []automaton.Match) string {
	switch call {
	case "All", "Scan":
		shown := make([]string, len(matches))
		for i, match := range matches {
			shown[i] = o.show(match)
		}
		return "[" + strings.Join(shown, " ") + "]"
	case "Replace", "ReplaceWriter":
		var out []byte
		copied := 0
		for _, match := range matches {
			out, copied = append(append(out, text[copied:match.Start]...), o.show(match)...), match.End
		}
		return string(append(out, text[copied:]...))
	case "Which":
		found := o.engine.Which(text)
		for i, pattern := range found {
			found[i] = o.number(pattern)
		}
		return fmt.Sprint(found)
	case "Mask":
		return string(o.engine.Mask(text, '•'))
	case "Count":
		return fmt.Sprint(len(matches))
	case "Find":
		if len(matches) == 0 {
			return o.showFound(automaton.Match{}, false)
		}
		return o.showFound(matches[0], true)
	case "Classify":
		return o.showFound(o.engine.Classify(text))
	case "Contains":
		return fmt.Sprint(len(matches) > 0 || o.Rules.EmptySpans && o.engine.Contains(text))
	case "Lookup":
		pattern, ok := o.engine.Lookup(text)
		if ok {
			pattern = o.number(pattern)
		}
		return fmt.Sprint(pattern, ok)
	case "Prefix":
		return o.showFound(o.engine.Prefix(text))
	case "Suffix":
		return o.showFound(o.engine.Suffix(text))
	case "IsPrefix":
		return fmt.Sprint(o.engine.IsPrefix(text))
	case "IsSuffix":
		return fmt.Sprint(o.engine.IsSuffix(text))
	case "IsFactor":
		return fmt.Sprint(o.engine.IsFactor(text))
	case "IsSubsequence":
		return fmt.Sprint(o.engine.IsSubsequence(text))
	case "Complete":
		return fmt.Sprint(slices.Collect(o.engine.Complete(text)))
	case "Containing":
		return fmt.Sprint(o.engine.Containing(text))
	}
	panic("record: no answer for " + call)
}

// show prints a match as fmt prints the generated type, which has Errors only with a distance.
func (o reference) show(m automaton.Match) string {
	if m != (automaton.Match{}) { // which stands for no match
		m.Pattern = o.number(m.Pattern)
	}
	if o.Rules.Distance > 0 {
		return fmt.Sprintf("{%d %d %d %d}", m.Pattern, m.Start, m.End, m.Errors)
	}
	return fmt.Sprintf("{%d %d %d}", m.Pattern, m.Start, m.End)
}

func (o reference) showFound(m automaton.Match, ok bool) string {
	return fmt.Sprintf("%s %t", o.show(m), ok)
}
