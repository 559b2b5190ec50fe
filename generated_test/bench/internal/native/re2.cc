//go:build re2

#include <re2/re2.h>
#include <re2/set.h>

extern "C" {
#include "finder.h"
}

static RE2::Options options(bool utf8) {
	RE2::Options o(RE2::Quiet);
	o.set_encoding(utf8 ? RE2::Options::EncodingUTF8 : RE2::Options::EncodingLatin1);
	o.set_never_capture(true);
	o.set_max_mem(1 << 30); // with the default, the DFA of a large list gives up
	return o;
}

static int find(void *compiled, const char *text, size_t size, size_t from, size_t *span) {
	re2::StringPiece match;
	if (!static_cast<RE2 *>(compiled)->Match({text, size}, from, size, RE2::UNANCHORED, &match, span ? 1 : 0))
		return 0;
	if (span) {
		span[0] = match.data() - text;
		span[1] = span[0] + match.size();
	}
	return 1;
}

static int find_in_set(void *compiled, const char *text, size_t size, size_t, size_t *) {
	return static_cast<RE2::Set *>(compiled)->Match({text, size}, nullptr);
}

extern "C" finder re2_compile(const char *pattern, bool utf8) {
	RE2 *re = new RE2(pattern, options(utf8));
	return {find, re->ok() ? re : nullptr};
}

extern "C" finder re2_compile_set(char **patterns, size_t n, bool utf8) {
	RE2::Set *set = new RE2::Set(options(utf8), RE2::UNANCHORED);
	for (size_t i = 0; i < n; i++)
		if (set->Add(patterns[i], nullptr) < 0)
			return {};
	return {find_in_set, set->Compile() ? set : nullptr};
}
