package list

import "testing"

func TestJSON(t *testing.T) {
	runCases(t, "a.json", []readCase{
		{name: "array", data: "[\n\"a\",\r\n\" b \",\r\"#c\"\n]\n", want: from(2, "a", " b ", "#c")},
		{name: "object", data: "{\"b\": \"x\",\n\"a\":\n\"\", \"b\": \"y\"}", want: []Entry{{"b", "x", 1}, {"a", "", 2}, {"b", "y", 3}}},
		{name: "escapes", data: `["\"\\\/\n\u00e9\ud83d\ude00\ufffd\\ud800"]`, want: from(1, "\"\\/\né😀\ufffd\\ud800")},
		{name: "UTF-16", data: encode(utf16LE, "\ufeff[\"é\"]"), want: from(1, "é")},
		{name: "high surrogate", data: "[\n\"a\\ud83d\"]", err: `2: \ud83d is half of a surrogate pair`},
		{name: "low surrogate", data: `{"a": "\uDE00\uD83D"}`, err: `1: \uDE00 is half`},
		{name: "bad escape", data: `["C:\dir"]`, err: `1: string "C:\\dir" has an escape`},
		{name: "tab", data: "[\"a\tb\"]", err: "1: a string holds the control character U+0009"},
		{name: "open string", data: "[\"a\n\"]", err: `1: string "a" has no closing quote`},
		{name: "number", data: "[\"a\",\n1]", err: `2: found "1" where a pattern`},
		{name: "records", data: `[{"word": "a"}]`, want: from(1, "a")},
		{name: "nested", data: `{"words": ["a"]}`, err: `1: the list has more than one reading; give -column with one of these paths: "words" (1 string, such as "a")`},
		{name: "null label", data: `{"a": null}`, err: `1: found "null" where a label`},
		{name: "set", data: `{"a", "b"}`, err: `1: found ", \"b\"}" where a colon`},
		{name: "string", data: `"a"`, err: `1: found "\"a\"" where a JSON array or object`},
		{name: "missing comma", data: "[\"a\"\n\"b\"]", err: `2: found "\"b\"]" where a comma or ]`},
		{name: "last comma", data: "[\"a\",\n]", err: "1: JSON allows no comma"},
		{name: "comment", data: "// x\n[\"a\"]", err: `1: found "// x" where a JSON array or object should be; remove the comment`},
		{name: "trailing data", data: "[\"a\"]\n[\"b\"]", err: `2: found "[\"b\"]" where the end of the file`},
		{name: "cut short", data: `["a"`, err: "1: the file ends"},
		{name: "empty pattern", data: `[""]`, err: "1: the pattern is empty"},
		{name: "empty array", data: "[]", err: " the list has no patterns"},
		{name: "empty file", data: "\n", err: " the list has no patterns"},
	})
}
