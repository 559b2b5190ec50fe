//go:build pcre2 || re2 || rust

package native

/*
#include <stdint.h>
#include <stdlib.h>
#include "finder.h"

// Each finder keeps its next match, and searches again only once that is passed.
static long count_spans(const finder *finders, size_t n, const char *text, size_t size) {
	size_t next[n][2];
	long count = 0;
	for (size_t from = 0; from < size; count++) {
		size_t start = SIZE_MAX, end = 0;
		for (size_t i = 0; i < n; i++) {
			size_t *span = next[i];
			if (from == 0 || span[0] < from) {
				int found = finders[i].find(finders[i].compiled, text, size, from, span);
				if (found < 0)
					return -1;
				if (!found)
					span[0] = SIZE_MAX, span[1] = 0;
			}
			if (span[0] < start || (span[0] == start && span[1] > end))
				start = span[0], end = span[1];
		}
		if (start == SIZE_MAX)
			break;
		if (start == end)
			return -1; // dictgen takes no expression that matches an empty span
		from = end;
	}
	return count;
}

static long count_matched_lines(const finder *finders, size_t n, const char *text, const unsigned *lengths, size_t lines) {
	long count = 0;
	for (size_t line = 0; line < lines; text += lengths[line++] + 1) {
		int found = 0;
		for (size_t i = 0; i < n && !found; i++)
			found = finders[i].find(finders[i].compiled, text, lengths[line], 0, NULL);
		if (found < 0)
			return -1;
		count += found;
	}
	return count;
}
*/
import "C"

import (
	"errors"
	"fmt"
	"unsafe"
)

// finders search for one list together.
type finders []C.finder

func (f finders) Count(text []byte) int {
	return int(C.count_spans(&f[0], C.size_t(len(f)), chars(text), C.size_t(len(text))))
}

func (f finders) CountLines(text []byte, lengths []uint32) int {
	return int(C.count_matched_lines(&f[0], C.size_t(len(f)), chars(text), (*C.uint)(unsafe.SliceData(lengths)), C.size_t(len(lengths))))
}

func chars(b []byte) *C.char { return (*C.char)(unsafe.Pointer(unsafe.SliceData(b))) }

// oneByOne searches for each expression by itself, and merges the matches.
func oneByOne(compile func(pattern *C.char, utf8 C.bool) C.finder) Way {
	return Way{Name: "one by one", Counts: Spans, compile: func(patterns []string, utf8 bool) (Searcher, error) {
		all := make(finders, len(patterns))
		for i, p := range patterns {
			pattern := C.CString(p)
			all[i] = compile(pattern, C.bool(utf8))
			C.free(unsafe.Pointer(pattern))
			if all[i].compiled == nil {
				return nil, fmt.Errorf("refused %.60q", p)
			}
		}
		return all, nil
	}}
}

// joined searches for the alternation of the expressions.
func joined(compile func(pattern *C.char, utf8 C.bool) C.finder) Way {
	return Way{Name: "joined", Counts: Spans, Joins: true, compile: func(patterns []string, utf8 bool) (Searcher, error) {
		return oneByOne(compile).compile([]string{Join(patterns)}, utf8)
	}}
}

// set uses an engine's own type for lists, which gives no spans.
func set(compile func(patterns **C.char, n C.size_t, utf8 C.bool) C.finder) Way {
	return Way{Name: "set", Counts: Nothing, Joins: true, compile: func(patterns []string, utf8 bool) (Searcher, error) {
		copies := make([]*C.char, len(patterns))
		for i, p := range patterns {
			copies[i] = C.CString(p)
			defer C.free(unsafe.Pointer(copies[i]))
		}
		f := compile(&copies[0], C.size_t(len(copies)), C.bool(utf8))
		if f.compiled == nil {
			return nil, errors.New("refused the set")
		}
		return finders{f}, nil
	}}
}
