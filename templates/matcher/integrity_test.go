package matcher

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"testing"
)

type dictTestList struct{ path, digest string }

func dictTestLists(t *testing.T) {
	for _, list := range listFiles {
		t.Run(list.path, func(t *testing.T) {
			data, err := os.ReadFile(list.path)
			if os.IsNotExist(err) {
				t.Skip("the list did not come with this package")
			} else if err != nil {
				t.Fatal(err)
			}
			if fmt.Sprintf("%x", sha256.Sum256(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")))) != list.digest {
				t.Errorf("%s has changed since "+matcherName+" was generated; run go generate", list.path)
			}
		})
	}
}

type dictTestTable struct {
	name      string
	got, want uint64
}

// dictTestTables notices a changed entry even if no text here reaches it.
func dictTestTables(t *testing.T) {
	for _, table := range tableSums {
		if table.got != table.want {
			t.Errorf("%s is not as it was generated; run go generate", table.name)
		}
	}
}

func dictTestPatterns(t *testing.T) {
	var m DictMatcher
	var listed []string
	for i := range m.Len() {
		listed = append(listed, m.Pattern(i))
		if hasLabels {
			listed = append(listed, m.Label(i))
		}
	}
	if dictTestDigest(listed) != patternDigest {
		t.Error("the entries are not those of the list; run go generate")
	}
}
