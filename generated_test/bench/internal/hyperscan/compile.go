//go:build hyperscan

package hyperscan

// #include <stdlib.h>
// #include <hs.h>
import "C"

import (
	"errors"
	"regexp"
	"runtime"
	"unsafe"
)

// Compile builds the patterns for a value of dictgen's -fold.
func Compile(patterns []string, fold string) (*Database, error) {
	db, err := compile(patterns, fold, 0)
	if err != nil {
		return nil, err
	}
	return open(db)
}

// CompileRegexps builds expressions that read UTF-8, or else single bytes.
// Their matches have no starts. With once, each reports only its first match,
// which lets Hyperscan simplify it.
func CompileRegexps(patterns []string, utf8, once bool) (*Database, error) {
	var flag C.uint
	if utf8 {
		flag |= C.HS_FLAG_UTF8
	}
	if once {
		flag |= C.HS_FLAG_SINGLEMATCH
	}
	db, err := build(patterns, false, flag, 0)
	if err != nil {
		return nil, err
	}
	return open(db)
}

// compile uses the literal API, unless Unicode folding or a distance needs regular expressions.
func compile(patterns []string, fold string, distance int) (*C.hs_database_t, error) {
	flag := map[string]C.uint{
		"ascii":   C.HS_FLAG_CASELESS,
		"unicode": C.HS_FLAG_CASELESS | C.HS_FLAG_UTF8 | C.HS_FLAG_UCP,
	}[fold]
	if fold != "unicode" && distance == 0 {
		return build(patterns, true, flag, 0)
	}
	quoted := make([]string, len(patterns))
	for i, p := range patterns {
		quoted[i] = regexp.QuoteMeta(p)
	}
	return build(quoted, false, flag, distance)
}

func build(patterns []string, literal bool, flag C.uint, distance int) (*C.hs_database_t, error) {
	var extension *C.hs_expr_ext_t
	if distance > 0 {
		extension = &C.hs_expr_ext_t{flags: C.HS_EXT_FLAG_EDIT_DISTANCE, edit_distance: C.uint(distance)}
		var pinner runtime.Pinner
		pinner.Pin(extension)
		defer pinner.Unpin()
	}

	n := len(patterns)
	if n == 0 {
		return nil, errors.New("no patterns")
	}
	expressions, lengths := make([]*C.char, n), make([]C.size_t, n)
	flags, ids, extensions := make([]C.uint, n), make([]C.uint, n), make([]*C.hs_expr_ext_t, n)
	for i, p := range patterns {
		expressions[i], lengths[i] = C.CString(p), C.size_t(len(p))
		defer C.free(unsafe.Pointer(expressions[i]))
		flags[i], ids[i], extensions[i] = flag, C.uint(i), extension
	}

	var db *C.hs_database_t
	var failure *C.hs_compile_error_t
	if literal {
		C.hs_compile_lit_multi(&expressions[0], &flags[0], &ids[0], &lengths[0], C.uint(n), C.HS_MODE_BLOCK, nil, &db, &failure)
	} else {
		C.hs_compile_ext_multi(&expressions[0], &flags[0], &ids[0], &extensions[0], C.uint(n), C.HS_MODE_BLOCK, nil, &db, &failure)
	}
	if failure != nil {
		defer C.hs_free_compile_error(failure)
		return nil, errors.New(C.GoString(failure.message))
	}
	return db, nil
}
