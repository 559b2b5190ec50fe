package source

import "github.com/dictgen/dictgen/gen/spec"

// A Call is a generated method that answers for a text alone. Submatch, which takes a match too, is not one.
type Call struct {
	Name    string
	Streams bool // otherwise it has a second form, for a string
}

// calls lists the searches first, starting with those that report the most. Generated tests keep
// this order.
var calls = []struct {
	needs spec.Methods
	Call
}{
	{spec.All, Call{Name: "All"}}, {spec.Stream, Call{"Scan", true}}, {spec.Replace, Call{Name: "Replace"}},
	{spec.Which, Call{Name: "Which"}}, {spec.Mask, Call{Name: "Mask"}},
	{spec.Count, Call{Name: "Count"}}, {spec.Find, Call{Name: "Find"}},
	{spec.Classify, Call{Name: "Classify"}}, {spec.Contains, Call{Name: "Contains"}},
	{spec.Lookup, Call{Name: "Lookup"}}, {spec.Prefix, Call{Name: "Prefix"}}, {spec.Suffix, Call{Name: "Suffix"}},
	{spec.IsPrefix, Call{Name: "IsPrefix"}}, {spec.IsSuffix, Call{Name: "IsSuffix"}},
	{spec.IsFactor, Call{Name: "IsFactor"}}, {spec.IsSubsequence, Call{Name: "IsSubsequence"}},
	{spec.Complete, Call{Name: "Complete"}}, {spec.Containing, Call{Name: "Containing"}},
}

// Calls returns the methods that a choice of methods generates.
func Calls(methods spec.Methods) (chosen []Call) {
	for _, call := range calls {
		if methods.Has(call.needs) {
			chosen = append(chosen, call.Call)
		}
	}
	if methods.Has(spec.Stream) && methods.Has(spec.Replace) {
		chosen = append(chosen, Call{"ReplaceWriter", true})
	}
	return chosen
}
