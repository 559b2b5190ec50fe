package output

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/spec"
)

func isData(path string) bool { return strings.HasSuffix(path, spec.DataSuffix) }

// ownsData reports whether dictgen wrote the data file at path. A file that was truncated inside
// its marker counts only if a generated file embeds it.
func ownsData(path string, content []byte) bool {
	if len(content) >= len(spec.DataMarker) {
		return bytes.HasPrefix(content, []byte(spec.DataMarker))
	}
	return strings.HasPrefix(spec.DataMarker, string(content)) && isEmbedded(path)
}

func isEmbedded(path string) bool {
	source, _ := os.ReadFile(strings.TrimSuffix(path, spec.DataSuffix) + ".go") // it need not exist
	_, generated := readHeader(source)
	return generated && bytes.Contains(source, []byte("//go:embed "+ucd.Quote(filepath.Base(path))))
}
