package matcher

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"slices"
	"testing"

	"github.com/dictgen/dictgen/templates/internal/api"
)

func testLists(t *testing.T) {
	for i, path := range Plan.ListFiles {
		t.Run(path, func(t *testing.T) {
			data, err := os.ReadFile(path)
			if os.IsNotExist(err) {
				t.Skip("the list did not come with this package")
			} else if err != nil {
				t.Fatal(err)
			}
			if Plan.WatchesVariables {
				if variable := Plan.ListVariables[i]; variable != "" {
					data = []byte(testDeclaration(string(data), variable))
				}
			}
			if testListDigest(data) != testRecorded.lists[i] {
				if Plan.LogsStale {
					t.Logf("%s has changed since "+Plan.Name+" was generated; go generate brings it up to date", path)
				} else {
					t.Errorf("%s has changed since "+Plan.Name+" was generated; run go generate", path)
				}
			}
		})
	}
}

// testListDigest returns the start of a SHA-256, since a scanner could take a whole one for a secret.
func testListDigest(data []byte) string {
	return fmt.Sprintf("%.8x", sha256.Sum256(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))))
}

// testTables notices a changed entry even if no text here reaches it.
func testTables(t testing.TB) {
	for i, table := range Plan.TableSums {
		if table.sum != testRecorded.tables[i] {
			if Plan.Embedded {
				t.Fatalf("%s is not as it was generated, or does not belong with %s; run go generate", table.name, Plan.DataFile)
			} else {
				t.Errorf("%s is not as it was generated; run go generate", table.name)
			}
		}
	}
}

func testPatterns(t *testing.T) {
	var m api.Matcher
	var listed []string
	for i := range m.Len() {
		listed = append(listed, m.Pattern(i))
		if Plan.HasLabels {
			listed = append(listed, m.Label(i))
		}
		if Plan.HasLabelLists {
			listed = append(listed, fmt.Sprintf("%x", slices.Collect(m.Labels(i))))
			for range m.Labels(i) {
				break // which panics if the sequence goes on
			}
		}
	}
	if testDigest(listed) != testRecorded.entries {
		t.Error("the entries are not those of the list; run go generate")
	}
}

// testEachValue compares values as they print, since not every type has ==.
func testEachValue(t *testing.T) {
	var m api.Matcher
	byLabel := Plan.Values
	for i := range m.Len() {
		label := testLabel(m, i)
		if value, ok := byLabel[label]; ok || label == "" {
			if got, want := fmt.Sprintf("%#v", m.Value(i)), fmt.Sprintf("%#v", value); got != want {
				t.Fatalf("Value(%d) = %.200s, want %.200s; run go generate", i, got, want)
			}
		}
	}
}

//dictgen:inline
func testLabel(m api.Matcher, i int) string {
	if Plan.HasLabels {
		return m.Label(i)
	}
	return ""
}
