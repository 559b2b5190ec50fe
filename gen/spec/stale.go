package spec

// Stale says what the generated test does when a list has changed since it was generated.
type Stale int

// The choices.
const (
	FailStale Stale = iota
	LogStale
)

var staleNames = []string{"fail", "log"}

func (s Stale) String() string { return staleNames[s] }

// Set sets s by name. With String, it makes a *Stale a flag.Value.
func (s *Stale) Set(name string) error { return setByName(s, staleNames, name) }
