package workload

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// Load reads the workloads of a corpus folder.
func Load(dir string) ([]Workload, error) {
	index := filepath.Join(dir, "workloads.tsv")
	rows, err := readRows(index)
	if err != nil {
		return nil, err
	}
	var workloads []Workload
	for _, row := range rows {
		w, err := loadRow(dir, row)
		if err != nil {
			return nil, fmt.Errorf("%s: row %q: %w", index, row, err)
		}
		workloads = append(workloads, w)
	}
	return workloads, nil
}

func loadRow(dir, row string) (w Workload, err error) {
	var text, task string
	w.stated = new(answers)
	_, err = fmt.Sscan(row, &w.Name, &text, &w.Fold, &task, &w.stated.overlapping, &w.stated.longest, &w.stated.lines)
	if err != nil {
		return w, err
	}
	if w.ByLine, err = isByLine(task); err != nil {
		return w, err
	}
	if w.Patterns, err = readLines(filepath.Join(dir, "lists", w.Name+".txt")); err != nil {
		return w, err
	}
	w.Text, err = LoadText(dir, text)
	return w, err
}

// LoadText reads one of the texts of a corpus folder.
func LoadText(dir, name string) ([]byte, error) {
	return os.ReadFile(filepath.Join(dir, "texts", name+".txt"))
}

// readRows returns the lines of an index that follow its header.
func readRows(index string) ([]string, error) {
	rows, err := readLines(index)
	if err != nil {
		return nil, err
	}
	if len(rows) < 2 {
		return nil, fmt.Errorf("%s: want a header and at least one row", index)
	}
	return rows[1:], nil
}

func isByLine(task string) (bool, error) {
	if task != "count" && task != "lines" {
		return false, fmt.Errorf("task %q is neither count nor lines", task)
	}
	return task == "lines", nil
}

// readLines returns the non-empty lines of a file.
func readLines(path string) ([]string, error) {
	data, err := os.ReadFile(path)
	return strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' || r == '\r' }), err
}
