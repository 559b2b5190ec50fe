package memory

import (
	"bytes"
	"io/fs"

	"github.com/dictgen/dictgen/gen/list"
)

// A Reader reads a list's file, and fails before the list would outgrow the budget.
type Reader struct {
	fs.File
	Err error // why the list is refused; it is set before any read if the file is too large

	budget  *Budget
	sized   bool // the file's size is known, and has been charged already
	entries int64
}

// Reader charges the budget for what is read from f.
func (b *Budget) Reader(f fs.File) *Reader {
	r := &Reader{File: f, budget: b}
	if info, err := f.Stat(); err == nil && info.Mode().IsRegular() && info.Size() <= list.MaxFileBytes {
		r.sized = true
		r.charge(info.Size())
	}
	return r
}

func (r *Reader) Read(p []byte) (int, error) {
	n, err := r.File.Read(p)
	if !r.sized {
		r.charge(int64(n) * pipedByte)
	}
	// A JSON list may be on one line.
	entries := int64(max(bytes.Count(p[:n], []byte("\n")), bytes.Count(p[:n], []byte(`",`))))
	entries = min(entries, list.MaxPatterns-r.entries)
	r.entries += entries
	if r.charge(entries * readEntry); r.Err != nil {
		return 0, r.Err
	}
	return n, err
}

// Fits returns an error if a syntax tree of that size does not fit beside what has been read.
// It charges nothing, since a tree is dropped once its list is read.
func (r *Reader) Fits(bytes int64) error {
	r.Err = r.budget.check("parsing the list", r.budget.read+bytes)
	return r.Err
}

func (r *Reader) charge(bytes int64) {
	r.budget.read += bytes
	r.Err = r.budget.check("reading the list", r.budget.read)
}
