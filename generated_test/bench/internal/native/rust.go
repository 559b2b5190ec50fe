//go:build rust

package native

/*
#cgo LDFLAGS: -L${SRCDIR}/rust/target/release -lregex_peer
#include "finder.h"

void *rust_compile(const char *pattern, bool utf8);
void *rust_compile_set(char **patterns, size_t n, bool utf8);
int rust_find(void *compiled, const char *text, size_t size, size_t from, size_t *span);
int rust_find_in_set(void *compiled, const char *text, size_t size, size_t from, size_t *span);
*/
import "C"

func init() {
	compile := func(pattern *C.char, utf8 C.bool) C.finder {
		return C.finder{C.find_func(C.rust_find), C.rust_compile(pattern, utf8)}
	}
	compileSet := func(patterns **C.char, n C.size_t, utf8 C.bool) C.finder {
		return C.finder{C.find_func(C.rust_find_in_set), C.rust_compile_set(patterns, n, utf8)}
	}
	linked = append(linked, Engine{Name: "Rust regex", Tag: "rust", Ways: []Way{joined(compile), set(compileSet), oneByOne(compile)}})
}
