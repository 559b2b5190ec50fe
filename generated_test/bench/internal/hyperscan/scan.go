//go:build hyperscan

package hyperscan

/*
#cgo pkg-config: libhs
#include <hs.h>

static int count_and_go_on(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *count) {
	++*(long *)count;
	return 0;
}

static int stop(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *unused) {
	return 1;
}

static long count_matches(hs_database_t *db, hs_scratch_t *scratch, const char *text, unsigned size) {
	long count = 0;
	return hs_scan(db, text, size, 0, scratch, count_and_go_on, &count) == HS_SUCCESS ? count : -1;
}

static long count_lines(hs_database_t *db, hs_scratch_t *scratch, const char *text, const unsigned *lengths, long lines) {
	long count = 0;
	for (long i = 0; i < lines; text += lengths[i++] + 1)
		count += hs_scan(db, text, lengths[i], 0, scratch, stop, 0) == HS_SCAN_TERMINATED;
	return count;
}
*/
import "C"

import (
	"fmt"
	"runtime"
	"strings"
	"unsafe"
)

// Available reports whether the library is linked in.
const Available = true

// Version is the library's version.
func Version() string { return strings.Fields(C.GoString(C.hs_version()))[0] }

// A Database is a compiled list, for use by one goroutine.
type Database struct {
	db      *C.hs_database_t
	scratch *C.hs_scratch_t
}

// open takes ownership of db.
func open(db *C.hs_database_t) (*Database, error) {
	d := &Database{db: db}
	if status := C.hs_alloc_scratch(db, &d.scratch); status != C.HS_SUCCESS {
		C.hs_free_database(db)
		return nil, fmt.Errorf("hs_alloc_scratch: status %d", status)
	}
	runtime.AddCleanup(d, func(d Database) {
		C.hs_free_scratch(d.scratch)
		C.hs_free_database(d.db)
	}, *d)
	return d, nil
}

// Count is the number of (pattern, end) pairs in text, or -1 on an error.
func (d *Database) Count(text []byte) int {
	defer runtime.KeepAlive(d)
	return int(C.count_matches(d.db, d.scratch, chars(text), C.uint(len(text))))
}

// CountLines scans each line of text by itself, up to its first match, and
// returns how many have one. The lengths leave out the newlines.
func (d *Database) CountLines(text []byte, lengths []uint32) int {
	defer runtime.KeepAlive(d)
	return int(C.count_lines(d.db, d.scratch, chars(text), (*C.uint)(unsafe.SliceData(lengths)), C.long(len(lengths))))
}

func chars(b []byte) *C.char { return (*C.char)(unsafe.Pointer(unsafe.SliceData(b))) }
