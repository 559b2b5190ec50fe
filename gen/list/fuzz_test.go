package list

import (
	"encoding/csv"
	"encoding/json"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"
)

var messageForm = regexp.MustCompile(`^a(:[1-9][0-9]*)?: .+; .+$`)

// readChecked reads data and checks what holds for every input.
func readChecked(t *testing.T, data string, o Options) []Entry {
	t.Helper()
	checkMessage := func(message string) {
		if !messageForm.MatchString(message) || !utf8.ValidString(message) || strings.ContainsFunc(message, unicode.IsControl) {
			t.Fatalf("malformed message %q", message)
		}
	}
	got, err := Read("a", strings.NewReader(data), o)
	if err != nil {
		checkMessage(err.Error())
		return nil
	}
	for _, warning := range got.Warnings {
		checkMessage(warning)
	}
	line := 1
	for _, e := range got.Entries {
		if e.Pattern == "" || e.Line < 1 || e.Line < line && o.Format != "yaml" && o.Format != "toml" { // where aliases and reopened tables go back
			t.Fatalf("entry %#v follows line %d", e, line)
		}
		line = e.Line
	}
	if len(got.Entries) == 0 {
		t.Fatal("no entries and no error")
	}
	return got.Entries
}

func FuzzEncodings(f *testing.F) {
	encodings := []string{"", "utf-16le", "utf-16be", "windows-1252", "gbk", "shift_jis", "iso-2022-jp"}
	for i, c := range unicodeCharsets {
		f.Add(encode(c, "\ufeffword,label\r\né,\ufffd\n"), uint8(i), uint8(0))
		f.Add(encode(c, "a\nb\n")+"c\n", uint8(0), uint8(i))
	}
	f.Fuzz(func(t *testing.T, data string, format, encoding uint8) {
		readChecked(t, data, Options{Format: string(formats[int(format)%len(formats)]), Encoding: encodings[int(encoding)%len(encodings)]})
	})
}

// FuzzLines checks that quoting carries any pattern and label.
func FuzzLines(f *testing.F) {
	f.Add("#a\r\n\"b\\t\" \tx\r e\u0301", "\xff")
	f.Fuzz(func(t *testing.T, text, label string) {
		readChecked(t, text, Options{})
		if text == "" {
			return
		}
		got := readChecked(t, strconv.Quote(text)+"\t"+strconv.Quote(label), Options{})
		if want := []Entry{{text, label, 1}}; !slices.Equal(got, want) {
			t.Fatalf("entries = %#v, want %#v", got, want)
		}
	})
}

func FuzzRaw(f *testing.F) {
	f.Add("\xff\xfe\r\n\n #\x00\r")
	f.Fuzz(func(t *testing.T, data string) {
		data = "\n" + data // so that no bytes are a byte-order mark
		var want []Entry
		for i, line := range strings.Split(strings.ReplaceAll(data, "\r\n", "\n"), "\n") {
			if line != "" {
				want = append(want, Entry{line, "", i + 1})
			}
		}
		if got := readChecked(t, data, Options{Format: "raw"}); !slices.Equal(got, want) {
			t.Fatalf("entries = %#v, want %#v", got, want)
		}
	})
}

// FuzzJSON compares with encoding/json.
func FuzzJSON(f *testing.F) {
	f.Add(`["a", "\ud83d\ude00\ufffd\\\n"]`)
	f.Add(`{"a": "x", "a": "\ud800"}`)
	f.Fuzz(func(t *testing.T, data string) {
		entries := readChecked(t, data, Options{Format: "json"})
		if !isUTF8Text(data) || strings.ContainsAny(data, byteOrderMark+"\x1a") {
			return
		}
		if entries == nil {
			var array []string
			if json.Unmarshal([]byte(data), &array) == nil && len(array) > 0 &&
				!slices.Contains(array, "") && !strings.ContainsRune(strings.Join(array, ""), utf8.RuneError) {
				t.Fatal("a good array is refused")
			}
			return
		}
		if !json.Valid([]byte(data)) {
			t.Fatal("invalid JSON is accepted")
		}
		if trimmed := strings.TrimSpace(data); trimmed[0] == '[' && json.Unmarshal([]byte(data), new([]string)) != nil {
			return // records, of which only some strings are read
		}
		var got, want []string
		for _, e := range entries {
			if got = append(got, e.Pattern); strings.TrimSpace(data)[0] == '{' {
				got = append(got, e.Label)
			}
		}
		decoder := json.NewDecoder(strings.NewReader(data))
		for token, err := decoder.Token(); err == nil; token, err = decoder.Token() {
			if s, ok := token.(string); ok {
				want = append(want, s)
			}
		}
		if !slices.Equal(got, want) {
			t.Fatalf("strings = %q, want %q", got, want)
		}
	})
}

func FuzzTable(f *testing.F) {
	columns := []string{"", "1", "2", "tag"}
	f.Add("Title\nword;label\r\n\"a\"\"\nb\";x\n", false, uint8(0), uint8(0))
	f.Add("sep=\t\ntag\tterm\n\"a\tx\nb\"\ty", true, uint8(2), uint8(3))
	f.Add("a,x\nb;y,z", false, uint8(1), uint8(2))
	f.Fuzz(func(t *testing.T, data string, tsv bool, pattern, label uint8) {
		o := Options{Format: "csv", Column: columns[pattern%4], LabelColumn: columns[label%4]}
		if tsv {
			o.Format = "tsv"
		}
		readChecked(t, data, o)
	})
}

// FuzzTableRoundTrip reads back what encoding/csv writes.
func FuzzTableRoundTrip(f *testing.F) {
	f.Add("a,\"b\"\nc", "x;y", uint8(1))
	f.Add(strings.Repeat("\x05", 41), "0", uint8(2))
	f.Fuzz(func(t *testing.T, pattern, label string, choice uint8) {
		delimiter := delimiters[int(choice)%len(delimiters)]
		pattern, label = strings.TrimSpace(pattern), strings.TrimSpace(label)
		both := pattern + label
		if pattern == "" || strings.EqualFold(pattern, "pattern") || !isUTF8Text(pattern) || !isUTF8Text(label) ||
			strings.ContainsAny(both, "\r"+byteOrderMark) ||
			delimiter == '\t' && strings.Contains(both, "\t") && strings.Contains(both, "\n") {
			t.Skip("not kept as it is, by design")
		}
		var data strings.Builder
		w := csv.NewWriter(&data)
		w.Comma = rune(delimiter)
		if err := w.WriteAll([][]string{{"pattern", "label"}, {pattern, label}}); err != nil {
			t.Fatal(err)
		}
		got := readChecked(t, data.String(), Options{Format: "csv"})
		if want := []Entry{{pattern, label, 2}}; !slices.Equal(got, want) {
			t.Fatalf("%q gives %#v, want %#v", data.String(), got, want)
		}
	})
}
