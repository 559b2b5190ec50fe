package main

import (
	"fmt"
	"os"

	"github.com/dictgen/dictgen/cmd/dictgen/internal/memory"
	"github.com/dictgen/dictgen/gen/list"
)

// readWithin reads a list, unless that alone would take more than the budget.
func readWithin(budget *memory.Budget, path string, f *os.File, options list.Options) (*list.List, error) {
	r := budget.Reader(f)
	var l *list.List
	var err error
	if r.Err == nil {
		l, err = list.Read(path, r, options)
	}
	if r.Err != nil {
		if path == stdin {
			path = "<stdin>"
		}
		return nil, fmt.Errorf("%s: %w", path, r.Err)
	}
	return l, err
}

// product returns what generate, explain or graph makes of the lists.
func (j *job) product() memory.Product {
	if j.show != "" { // only graph has the flag
		return memory.Engine
	}
	return memory.Source
}

func (j *job) checkMemory(in *input, product memory.Product) error {
	j.console.begin("estimating memory")
	if err := in.budget.Check(&j.spec, product); err != nil {
		return in.locate(err)
	}
	return nil
}
