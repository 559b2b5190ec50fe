package spec

import (
	"crypto/sha256"
	"fmt"

	"github.com/dictgen/dictgen/templates/matcher"
)

// WatchVariable returns the List for a package-level variable in the Go source at path.
// The rest of that file may then change without failing the generated test.
func WatchVariable(path, source, variable string) List {
	digest := sha256.Sum256([]byte(matcher.Declaration(source, variable)))
	return List{Path: path, Digest: fmt.Sprintf("%x", digest), Variable: variable}
}
