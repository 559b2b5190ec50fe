package spec

import (
	"crypto/sha256"
	"fmt"

	"github.com/dictgen/dictgen/templates/matcher"
)

// WatchVariable returns a [List] that covers only the declaration of one package-level variable in
// a Go file, given the path and source of that file. The rest of the file may then change without
// failing the generated test.
func WatchVariable(path, source, variable string) List {
	digest := sha256.Sum256([]byte(matcher.Declaration(source, variable)))
	return List{Path: path, Digest: fmt.Sprintf("%x", digest), Variable: variable}
}
