#include <stdbool.h>
#include <stddef.h>

// A find_func returns 1 if text has a match that starts at from or later, 0 if
// not, and -1 on an error. Unless span is null, it gets the start and the end.
typedef int (*find_func)(void *compiled, const char *text, size_t size, size_t from, size_t *span);

typedef struct {
	find_func find;
	void *compiled; // null if the engine refused
} finder;
