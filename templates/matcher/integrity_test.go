package matcher

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"slices"
	"testing"
)

func dictTestLists(t *testing.T) {
	for i, path := range listFiles {
		t.Run(path, func(t *testing.T) {
			data, err := os.ReadFile(path)
			if os.IsNotExist(err) {
				t.Skip("the list did not come with this package")
			} else if err != nil {
				t.Fatal(err)
			}
			if watchesVariables {
				if variable := listVariables[i]; variable != "" {
					data = []byte(dictTestDeclaration(string(data), variable))
				}
			}
			if dictTestListDigest(data) != dictTestRecorded.lists[i] {
				t.Errorf("%s has changed since "+matcherName+" was generated; run go generate", path)
			}
		})
	}
}

// dictTestListDigest is short, since a whole SHA-256 has the shape of many secrets.
func dictTestListDigest(data []byte) string {
	return fmt.Sprintf("%.8x", sha256.Sum256(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))))
}

type dictTestTable struct {
	name string
	sum  uint64
}

// dictTestTables notices a changed entry even if no text here reaches it.
func dictTestTables(t testing.TB) {
	for i, table := range tableSums {
		if table.sum != dictTestRecorded.tables[i] {
			if embedded {
				t.Fatalf("%s is not as it was generated, or does not belong with %s; run go generate", table.name, dataFile)
			} else {
				t.Errorf("%s is not as it was generated; run go generate", table.name)
			}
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
		if hasLabelLists {
			listed = append(listed, fmt.Sprintf("%x", slices.Collect(m.Labels(i))))
			for range m.Labels(i) {
				break // which panics if the sequence goes on
			}
		}
	}
	if dictTestDigest(listed) != dictTestRecorded.entries {
		t.Error("the entries are not those of the list; run go generate")
	}
}

// dictTestEachValue compares values as they print, since not every type has ==.
func dictTestEachValue(t *testing.T) {
	var m DictMatcher
	byLabel := recordedValues
	for i := range m.Len() {
		label := labelOrNone(m, i)
		if value, ok := byLabel[label]; ok || label == "" {
			if got, want := fmt.Sprintf("%#v", m.Value(i)), fmt.Sprintf("%#v", value); got != want {
				t.Fatalf("Value(%d) = %.200s, want %.200s; run go generate", i, got, want)
			}
		}
	}
}

func labelOrNone(m DictMatcher, i int) string {
	if hasLabels {
		return m.Label(i)
	}
	return ""
}
