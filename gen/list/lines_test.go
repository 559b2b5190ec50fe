package list

import (
	"slices"
	"strings"
	"testing"
)

func TestLines(t *testing.T) {
	runCases(t, "a.txt", []readCase{
		{name: "line ends", data: "a\nb\r\nc\rd", want: from(1, "a", "b", "c", "d")},
		{name: "white space", data: "\n \t\n\u00a0a b\u3000\n\tc\t\n", want: from(3, "a b", "c")},
		{name: "repeats", data: "a\na", want: from(1, "a", "a")},
		{name: "labels", data: "a \t x y \nb\t\tz", want: []Entry{{"a", "x y", 1}, {"b", "z", 2}}},
		{name: "third column", data: "a\tx\ty", want: []Entry{{"a", "x\ty", 1}}, warnings: []string{`1: label "x\ty" holds a tab`}},
		{name: "comments", data: "# a\n  ## b\n#\nc # d", want: from(4, "c # d")},
		{name: "tags", data: "a\n#тег\tx\n#1", want: from(1, "a"), warnings: []string{`2: "#тег" is skipped as a comment (one of 2 such lines)`}},
		{name: "tags of punctuation", data: "#!/bin/sh\n#_x\n#🔥\n##x\n#\txy\n#\u3000x\na", want: from(7, "a"), warnings: []string{`1: "#!/bin/sh" is skipped as a comment (one of 3 such lines)`}},
		{name: "a look-alike", data: "a\n#\th", want: from(1, "a"), warnings: []string{`2: "#" is skipped as a comment`}},
		{name: "keycap", data: "#\ufe0f\u20e3\tkey\n# a", want: []Entry{{"#\ufe0f\u20e3", "key", 1}}},
		{name: "only tags", data: "#tag", err: `1: the list has no patterns: "#tag" is skipped`},
		{name: "quoted", data: `" or "` + "\n" + `"#tag"` + "\n" + `"\x00\xff"`, want: from(1, " or ", "#tag", "\x00\xff")},
		{name: "quoted with label", data: `"a\tb" ` + "\t" + `" x "`, want: []Entry{{"a\tb", " x ", 1}}},
		{name: "tab in quotes", data: "\"a\tb\"\tx", want: []Entry{{"a\tb", "x", 1}}, warnings: []string{"1: pattern"}},
		{name: "other quotes", data: "\"a\nb\"\n'c'\n`d`\nsay \"e\"", want: from(1, `"a`, `b"`, "'c'", "`d`", `say "e"`)},
		{name: "bad escape", data: `"C:\dir"`, want: from(1, `"C:\dir"`), warnings: []string{`1: "\"C:\\dir\"" is not one Go string`}},
		{name: "text after quotes", data: "\"a\" b\tx", want: []Entry{{`"a" b`, "x", 1}}, warnings: []string{"1: "}},
		{name: "empty pattern", data: "a\n\"\"\tx", err: "2: the pattern is empty"},
		{name: "empty list", data: "", err: " the list has no patterns"},
		{name: "only comments", data: "# a\n", err: " the list has no patterns"},
	})
}

func TestRaw(t *testing.T) {
	runCases(t, "a.raw", []readCase{
		{name: "byte for byte", data: " a \n#b\n\"c\"\td\n\x00\xff\n \n", want: from(1, " a ", "#b", "\"c\"\td", "\x00\xff", " ")},
		{name: "line ends", data: "\n\r\na\r\nb\rc\nd\r", want: from(3, "a", "b\rc", "d\r")},
		{name: "only CR", data: "a\rb\r", want: from(1, "a\rb\r"), warnings: []string{"1: the only pattern holds a CR"}},
		{name: "UTF-8 mark", data: "\ufeffa\n\xff", want: from(1, "a", "\xff"), warnings: []string{"1: the bytes"}},
		{name: "UTF-16 mark", data: encode(utf16LE, "\ufeff a\r\né"), want: from(1, " a", "é"), warnings: []string{"1: the bytes"}},
		{name: "mark as pattern", data: "\n\xff\xfe\n", want: from(2, "\xff\xfe")},
		{name: "mark by accident", data: "\xff\xfe\n", err: "1: bytes that are not valid utf-16le"},
		{name: "UTF-16 without mark", data: "a\x00b\x00", want: from(1, "a\x00b\x00"), warnings: []string{" the file looks like UTF-16"}},
		{name: "signature", data: "\x1f\x8b\nMZ", want: from(1, "\x1f\x8b", "MZ"), warnings: []string{" this looks like a gzip file"}},
		{name: "encoding", options: Options{Encoding: "latin1"}, data: "\xe9\x00 ", want: from(1, "é\x00 ")},
		{name: "encoding utf-8", options: Options{Encoding: "utf-8"}, data: "\xe9", want: from(1, "\xe9")},
		{name: "empty", data: "\n\n", err: " the list has no patterns"},
	})
}

func TestCharacterWarnings(t *testing.T) {
	alone := func(pattern string, warnings ...string) readCase {
		return readCase{name: pattern, data: pattern, want: from(1, pattern), warnings: warnings}
	}
	runCases(t, "a.txt", []readCase{
		alone("a\u200bb", `1: pattern "a\u200bb" holds the invisible character U+200B`),
		alone("a\u00a0b", `1: pattern "a\u00a0b" holds the invisible character U+00A0`),
		alone("a\u3164", `1: pattern "a\u3164" holds the invisible character U+3164`),
		alone("a\x1bb", `1: pattern "a\x1bb" holds the invisible character U+001B`),
		alone("a\ufeffb", `1: pattern "a\ufeffb" holds an invisible byte-order mark`),
		alone("caf\ufffd", "1: pattern \"caf\ufffd\" holds U+FFFD"),
		alone("cafe\u0301", `1: pattern "cafe\u0301" has a decomposed accent`),
		alone("\u1112\u1161", `1: pattern "\u1112\u1161" has a decomposed accent`),
		alone("\u212b", `1: pattern "\u212b" has a decomposed accent or another form`),
		alone("café 日本語 हिन्दी x\u0301"),
		alone("\u2764\ufe0f\u200d\U0001f525"),
		{name: "escapes", data: `"e\u0301\u200b\ufffd"`, want: from(1, "e\u0301\u200b\ufffd")},
		{name: "unescaped in quotes", data: "\"\\u200b\u00ad\"", want: from(1, "\u200b\u00ad"), warnings: []string{`1: pattern "\"\\u200b\u00ad\"" holds the invisible character U+00AD`}},
		{name: "JSON escapes", file: "a.json", data: `["e\u0301\u200b"]`, want: from(1, "e\u0301\u200b")},
		{name: "table", file: "a.csv", data: "word\na\u200b", want: from(2, "a\u200b"), warnings: []string{"2: pattern"}},
		{
			name:     "capped",
			data:     strings.Repeat("a\u200b\n", 25),
			want:     from(1, slices.Repeat([]string{"a\u200b"}, 25)...),
			warnings: append(make([]string, maxOfKind), " patterns with invisible characters: 15 more"),
		},
	})
}
