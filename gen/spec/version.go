package spec

import (
	"fmt"

	"github.com/dictgen/dictgen/automaton/wording"
)

// A GoVersion is the minor number of a Go release, so 18 is Go 1.18. Zero means [DefaultGo].
type GoVersion int

// The oldest and newest values of [Spec.Go]. Code for the newest also builds with every later Go.
const (
	OldestGo  GoVersion = 18
	DefaultGo GoVersion = 23
)

// IsOlder reports whether v is older than [DefaultGo].
func (v GoVersion) IsOlder() bool { return v != 0 && v < DefaultGo }

// String returns the version in the form "1.18".
func (v GoVersion) String() string {
	if v == 0 {
		v = DefaultGo
	}
	return fmt.Sprintf("1.%d", int(v))
}

// Set sets v from a version such as "1.18", which must be from [OldestGo] to [DefaultGo]. It
// implements [flag.Value].
func (v *GoVersion) Set(text string) error {
	for known := OldestGo; known <= DefaultGo; known++ {
		if text == known.String() {
			*v = known
			return nil
		}
	}
	return fmt.Errorf("use a version from %v to %v, with no third number; the last also suits every later Go", OldestGo, DefaultGo)
}

func (s *Spec) checkGo() error {
	switch {
	case s.Go != 0 && (s.Go < OldestGo || s.Go > DefaultGo):
		return wording.Errorf("the version %v is out of range; give {-go} a version from %v to %v", s.Go, OldestGo, DefaultGo)
	case s.Go.IsOlder() && s.Tests == Live:
		return wording.Errorf("{-tests live} does not combine with {-go} %v, since that test imports dictgen, which needs a newer Go; {use -tests recorded}", s.Go)
	}
	return nil
}
