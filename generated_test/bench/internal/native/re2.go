//go:build re2

package native

/*
#cgo pkg-config: re2
#include "finder.h"

finder re2_compile(const char *pattern, bool utf8);
finder re2_compile_set(char **patterns, size_t n, bool utf8);
*/
import "C"

func init() {
	compile := func(pattern *C.char, utf8 C.bool) C.finder { return C.re2_compile(pattern, utf8) }
	compileSet := func(patterns **C.char, n C.size_t, utf8 C.bool) C.finder { return C.re2_compile_set(patterns, n, utf8) }
	linked = append(linked, Engine{Name: "RE2", Tag: "re2", Ways: []Way{joined(compile), set(compileSet), oneByOne(compile)}})
}
