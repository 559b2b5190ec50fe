package matcher

// valueType is the type that -value-type names.
type valueType = int

// The labels after a pattern's first, and the values.
var (
	anyLabel, anyMoreLabels bool

	moreLabels []int       // the places of further labels, pattern after pattern
	moreStarts []int       // where each pattern's begin among those
	values     []valueType // by the place of a label; the empty one's is zero
)
