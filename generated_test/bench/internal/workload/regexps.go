package workload

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
)

// goSourceText is the name by which regexps.tsv asks for the Go files of net/http.
const goSourceText = "go-source"

// LoadRegexpWorkloads reads the workloads of regexps.tsv in a corpus folder.
func LoadRegexpWorkloads(dir string) ([]Workload, error) {
	index := filepath.Join(dir, "regexps.tsv")
	rows, err := readRows(index)
	if err != nil {
		return nil, err
	}
	source, err := GoSource("net/http")
	if err != nil {
		return nil, err
	}
	var workloads []Workload
	for _, row := range rows {
		w, err := loadRegexpRow(dir, row, source)
		if err != nil {
			return nil, fmt.Errorf("%s: row %q: %w", index, row, err)
		}
		workloads = append(workloads, w)
	}
	return workloads, nil
}

func loadRegexpRow(dir, row string, source []byte) (w Workload, err error) {
	var text, task string
	if _, err = fmt.Sscan(row, &w.Name, &text, &task); err != nil {
		return w, err
	}
	if w.ByLine, err = isByLine(task); err != nil {
		return w, err
	}
	if w.Patterns, err = LoadRegexps(dir, w.Name); err != nil {
		return w, err
	}
	w.Fold, w.Text = "none", source
	if text != goSourceText {
		w.Text, err = LoadText(dir, text)
	}
	return w, err
}

// LoadRegexps reads one of the sets of expressions of a corpus folder.
func LoadRegexps(dir, name string) (patterns []string, err error) {
	data, err := os.ReadFile(filepath.Join(dir, "regexps", name+".json"))
	if err == nil {
		err = json.Unmarshal(data, &patterns)
	}
	return patterns, err
}

// DeriveRegexps returns a few lists of expressions, on the Go files of net/http.
func DeriveRegexps() ([]Workload, error) {
	workloads := []Workload{
		{Name: "one-phrase", Patterns: []string{`(?i)content length`}},
		{Name: "exported-names", Patterns: []string{`\b[A-Z][a-z]+[A-Z]\w*`}},
		{Name: "addresses", Patterns: []string{`https?://[\w./-]+`, `\d{1,3}(?:\.\d{1,3}){3}`, `[\w.]+@\w+\.[a-z]{2,6}`}},
		{Name: "notes", Patterns: []string{`// (?:TODO|BUG)\(\w+\)`, `(?i)issue #?\d+`, `RFC ?\d{4}`}, ByLine: true},
	}
	source, err := GoSource("net/http")
	for i := range workloads {
		workloads[i].Fold, workloads[i].Text = "none", source
	}
	return workloads, err
}
