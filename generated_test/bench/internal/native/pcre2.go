//go:build pcre2

package native

/*
#cgo pkg-config: libpcre2-8
#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include "finder.h"

typedef struct {
	pcre2_code *code;
	pcre2_match_data *data;
	pcre2_match_context *context;
} program;

static int find_with_jit(void *compiled, const char *text, size_t size, size_t from, size_t *span) {
	program *p = compiled;
	int status = pcre2_jit_match(p->code, (PCRE2_SPTR)text, size, from, 0, p->data, p->context);
	if (status < 0)
		return status == PCRE2_ERROR_NOMATCH ? 0 : -1;
	if (span) {
		size_t *offsets = pcre2_get_ovector_pointer(p->data);
		span[0] = offsets[0], span[1] = offsets[1];
	}
	return 1;
}

static finder compile_with_jit(const char *pattern, bool utf8) {
	int status;
	size_t offset;
	uint32_t options = PCRE2_NO_AUTO_CAPTURE | PCRE2_DOLLAR_ENDONLY | (utf8 ? PCRE2_UTF : 0);
	pcre2_code *code = pcre2_compile((PCRE2_SPTR)pattern, PCRE2_ZERO_TERMINATED, options, &status, &offset, NULL);
	if (!code || pcre2_jit_compile(code, PCRE2_JIT_COMPLETE) != 0)
		return (finder){0};
	program *p = malloc(sizeof *p);
	*p = (program){code, pcre2_match_data_create(1, NULL), pcre2_match_context_create(NULL)};
	pcre2_jit_stack_assign(p->context, NULL, pcre2_jit_stack_create(32 << 10, 8 << 20, NULL));
	return (finder){find_with_jit, p};
}
*/
import "C"

import "fmt"

func init() {
	compile := func(pattern *C.char, utf8 C.bool) C.finder { return C.compile_with_jit(pattern, utf8) }
	version := fmt.Sprintf("%d.%d", C.PCRE2_MAJOR, C.PCRE2_MINOR)
	linked = append(linked, Engine{"PCRE2", "pcre2", version, []Way{joined(compile), oneByOne(compile)}})
}
