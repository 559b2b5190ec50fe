package list

import (
	"strconv"
	"testing"
)

func TestWindowsPaths(t *testing.T) {
	for written, escape := range map[string]string{
		`"C:\temp, old"`: `\t`, `"in d:\new"`: `\n`, `"C:\\Users\bob"`: `\b`, `"\\server\files"`: `\f`,
		`"%APPDATA%\roaming"`: `\r`, `"..\bin"`: `\b`, `"HKLM\run"`: `\r`, `"D:\2024"`: `\202`, `"C:\x64"`: `\x64`,
		`"C:\\temp"`: "", `"C:\\temp\n"`: "", `"C:\u0009emp"`: "", `"Name:\tvalue"`: "", `"%s:\tx"`: "", `"end.\nnext"`: "", `"Q:\r\n"`: "",
	} {
		value, err := strconv.Unquote(written)
		if err != nil {
			t.Fatal(err)
		}
		c := readCase{name: written, data: written, want: from(1, value)}
		if escape != "" {
			c.warnings = []string{"1: " + written + " looks like a Windows path, but its " + escape + " is"}
		}
		runCases(t, "a.txt", []readCase{c})
	}
	warnings := []string{`1: "C:\temp" looks like a Windows path`}
	runCases(t, "a.txt", []readCase{
		{name: "unquoted", data: `C:\temp`, want: from(1, `C:\temp`)},
		{name: "label", data: "a\t" + `"C:\temp"`, want: []Entry{{"a", "C:\temp", 1}}, warnings: warnings},
		{name: "JSON", file: "a.json", data: `["C:\temp"]`, want: from(1, "C:\temp"), warnings: warnings},
		{name: "JSON label", file: "a.json", data: `{"a": "C:\temp"}`, want: []Entry{{"a", "C:\temp", 1}}, warnings: warnings},
	})
}
