package list

import "testing"

func encode(c charset, text string) string {
	data, err := c.codec.NewEncoder().String(text)
	if err != nil {
		panic(err)
	}
	return data
}

func TestByteOrderMarks(t *testing.T) {
	for _, c := range unicodeCharsets {
		t.Run(c.name, func(t *testing.T) {
			runCases(t, "a.txt", []readCase{
				{name: "marked", data: encode(c, "\ufeffé\r\n上😀\r\n"), want: from(1, "é", "上😀")},
				{name: "joined", data: encode(c, "\ufeffa\n\ufeff# x\r\ufeffb"), want: []Entry{{"a", "", 1}, {"b", "", 3}}},
				{name: "real U+FFFD", data: encode(c, "\ufeff# \ufffd\na"), want: from(2, "a")},
				{name: "cut short", data: encode(c, "\ufeff# \ufffd\na\n") + "\xd8", err: "3: bytes that are not valid " + c.name},
				{name: "only a mark", data: c.mark, err: " the list has no patterns"},
			})
		})
	}
}

func TestEncodings(t *testing.T) {
	in := func(name string) Options { return Options{Encoding: name} }
	const noMark = " the file looks like UTF-16 without a byte-order mark; give -encoding "
	runCases(t, "a.txt", []readCase{
		{name: "windows-1252", options: in("Windows-1252"), data: "caf\xe9\n\x80", want: from(1, "café", "€")},
		{name: "gbk", options: in("gbk"), data: "\xd6\xd0\xce\xc4\n\x94\x39\xfc\x36", want: from(1, "中文", "😀")},
		{name: "shift_jis", options: in("shift_jis"), data: "\x95\x5c", want: from(1, "表")},
		{name: "iso-2022-jp", options: in("iso-2022-jp"), data: "\x1b$BF|K\\\x1b(B\n", want: from(1, "日本")},
		{name: "utf-16be", options: in("utf-16be"), data: encode(utf16BE, "a\nb"), want: from(1, "a", "b")},
		{name: "ASCII in a code page", options: in("koi8-r"), data: "a", want: from(1, "a")},
		{name: "undecodable", options: in("gbk"), data: "a\r\n\xd6\n", err: "2: bytes that are not valid gbk"},
		{name: "lone surrogate", data: "\xff\xfea\x00\n\x00\x00\xd8b\x00", err: "2: bytes that are not valid utf-16le"},
		{name: "mark wins", options: in("latin1"), data: "\ufeffé", want: from(1, "é"), warnings: []string{" the file is read as utf-8"}},
		{name: "either UTF-16", options: in("utf-16"), data: encode(utf16BE, "\ufeffa"), want: from(1, "a")},
		{name: "really UTF-8", options: in("latin1"), data: "é", want: from(1, "Ã©"), warnings: []string{" the file is read as windows-1252, but it looks like UTF-8"}},
		{name: "wrong byte order", options: in("utf-16"), data: "\x00a\x00b", want: from(1, "\u6100\u6200"), warnings: []string{" the file is read as utf-16le, but it looks like utf-16be"}},

		{name: "code page", data: "a\rcaf\xe9\r", err: `2: "caf\xe9" is not valid UTF-8, so the file is probably in a legacy code page`},
		{name: "unmarked little", data: encode(utf16LE, "ab\r\ncd"), err: noMark + "utf-16le"},
		{name: "unmarked big", data: encode(utf16BE, "ab\ncd\n"), err: noMark + "utf-16be"},
		{name: "unmarked Russian", data: encode(utf16LE, "слово"), err: noMark + "utf-16le"},
		{name: "unmarked Chinese", options: in("gbk"), data: encode(utf16LE, "中文\n汉字\n"), err: noMark + "utf-16le"},
		{name: "unmarked UTF-32", data: encode(utf32LE, "ab\n"), err: " the file looks like UTF-32"},

		{name: "UTF-16 appended", data: "first\n" + encode(utf16LE, "new\r\n"), err: " the file looks like UTF-16"},
		{name: "UTF-16 appended to more", data: "one\ntwo\nthree\n" + encode(utf16LE, "new\r\n"), err: "4: the encoding changes"},
		{name: "marked UTF-16 appended", data: "one\ntwo\n" + encode(utf16LE, "\ufeffa"), err: "3: the encoding changes"},
		{name: "byte orders joined", data: encode(utf16LE, "\ufeffa\n") + encode(utf16BE, "\ufeffb\n"), err: "2: the encoding changes"},
		{name: "UTF-8 appended", data: encode(utf16LE, "\ufeffa\n") + "abc\n", want: from(1, "a", "\u6261\u0a63"), warnings: []string{`2: this line of a utf-16le file looks like the UTF-8 text "abc\n"`}},
		{name: "Ctrl-Z", data: "a\r\n\x1a", want: from(1, "a")},
	})
}

func TestOtherFiles(t *testing.T) {
	runCases(t, "a.csv", []readCase{
		{name: "xlsx", data: "PK\x03\x04\x14\x00xl/workbook.xml", err: " this is an Excel workbook, not a text list; save the sheet as CSV UTF-8"},
		{name: "xls", options: Options{Encoding: "latin1"}, data: "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\x00", err: " this is an Excel workbook"},
		{name: "ods", data: "PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.spreadsheet", err: " this is an OpenDocument workbook"},
		{name: "zip", data: "PK\x03\x04", err: " this is a zip archive"},
		{name: "gzip", data: "\x1f\x8b\x08", err: " this is a gzip file, not a text list; unpack it"},
		{name: "pdf", data: "%PDF-1.7\n1 0 obj\nendobj", err: " this is a PDF document"},
		{name: "rtf", data: `{\rtf1\ansi a\par}`, err: " this is an RTF document"},
		{name: "png", data: "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", err: " this is a binary file"},
		{name: "NUL", data: "word\nab\x00c\n", err: "2: a NUL byte"},
		{name: "signatures as patterns", file: "a.txt", data: "%PDF-\nBZh", want: from(1, "%PDF-", "BZh")},
	})
}
