package automaton

// An AllowRule is a set of changes to how allowed phrases apply. With none, phrases are
// found as patterns are, without stems, and an occurrence inside one is refused.
type AllowRule uint8

// The changes.
const (
	AllowTyped    AllowRule = 1 << iota // phrases are found as typed, under Fold and Words but no disguise
	AllowTouching                       // an occurrence that overlaps a phrase is refused
	AllowStems                          // with Stems, phrases have them too
)

var allowRuleNames = []string{"typed", "touching", "stems"}

func (r AllowRule) String() string { return namesOfBits(r, allowRuleNames) }

// Set sets r from names with commas between them. With String, it makes an *AllowRule a flag.Value.
func (r *AllowRule) Set(names string) error {
	return setBits(r, allowRuleNames, names, "is no rule for allowed phrases")
}
