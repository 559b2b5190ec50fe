package list

import (
	"strings"
	"testing"
)

// twoFrom returns the entries a,x and b,y on consecutive lines.
func twoFrom(line int) []Entry { return []Entry{{"a", "x", line}, {"b", "y", line + 1}} }

func TestTableLayout(t *testing.T) {
	runCases(t, "a.csv", []readCase{
		{name: "comma", data: "pattern,label\na,x\nb,y\n", want: twoFrom(2)},
		{name: "semicolon", data: "id;Category; KEYWORD \r\n1,5;x;a\r\n2,5; y ; b \r\n", want: twoFrom(2), warnings: []string{"3: white space is dropped"}},
		{name: "tab", data: "term\tlabel\ra\tx\rb\ty", want: twoFrom(2)},
		{name: "comma in tsv", file: "a.tsv", data: "word,label\na,x\nb,y", want: twoFrom(2)},
		{name: "sep line", data: "sep=|\nword|label\na|x\nb|y", want: twoFrom(3)},
		{name: "padded sep line", data: "\ufeffSEP=;;\nword;label\na;x\nb;y", want: twoFrom(3)},
		{name: "empty rows", data: "\n,,\nword,label,\n\"\", ,\na,x,\nb,y,\n,,\n", want: twoFrom(5)},
		{name: "short row", data: "word,label\na", want: from(2, "a")},
		{name: "titles", data: "\"Bad\" words, 2024;\n\nphrase;label\na;x\nb;y", want: twoFrom(4)},
		{name: "title is a heading", data: "Keyword,\npattern,label\na,x\nb,y", want: twoFrom(3)},
		{name: "full title", data: "Words,2024\nword,label\na,x\nb,y", want: twoFrom(3), warnings: []string{`2: "word", "label" is taken as the header`}},
		{name: "sorted header", data: strings.Repeat("a,x\n", 6) + "word,label\nz,y", err: `7: "word", "label" looks like the header`},
		{name: "heading as pattern", data: "pattern,label\nword,x\nterm,category", want: []Entry{{"word", "x", 2}, {"term", "category", 3}}},
		{name: "joined", data: "word,label\na,x\n\ufeffWord,Label\nb,y", want: []Entry{{"a", "x", 2}, {"b", "y", 4}}, warnings: []string{`3: row "Word", "Label" repeats the header`}},
		{name: "no header", data: "id;text\n1;a", err: `1: no column is named pattern, keyword, word, term or phrase, and the first row is "id", "text";`},
		{name: "two patterns", data: "word,term\na,b", err: `1: columns 1 ("word") and 2 ("term") both fit; choose one with -column`},
		{name: "two labels", data: "word,label,category\na,b,c", err: `1: columns 2 ("label") and 3 ("category") both fit; choose one with -label-column`},
		{name: "only a header", data: "word,label\n", err: " the list has no patterns"},
		{name: "only empty rows", data: ";;\n;;\n", err: " the list has no patterns"},

		{name: "one column", data: "Word\na\n\"b, c\"", want: from(2, "a", "b, c")},
		{name: "one column with comma", data: "word\na, b", want: from(2, "a, b"), warnings: []string{`2: "a, b" is read as one cell`}},
		{name: "one column of tsv", file: "a.tsv", data: "word\na, b\n\"c", want: from(2, "a, b", `"c`)},
		{name: "one column with title", data: "apple\nword\nzoo", want: from(3, "zoo"), warnings: []string{`2: "word" is taken as the header, so the rows above it, from "apple" on`}},
		{name: "one column with its heading", data: "word\nword", want: from(2, "word"), warnings: []string{`2: "word" repeats the header and is read as a pattern`}},
	})
}

func TestTableColumns(t *testing.T) {
	columns := func(pattern, label string) Options { return Options{Column: pattern, LabelColumn: label} }
	const noHeader = `1: no header is found, so "a" is the first pattern`
	runCases(t, "a.csv", []readCase{
		{name: "names", options: columns("текст", "TAG"), data: "Title\nword;Tag;Текст\n1;x;a\n2;y;b", want: twoFrom(3)},
		{name: "label as pattern", options: columns("label", ""), data: "word,label\nx,a", want: from(2, "a")},
		{name: "settles two", options: columns("term", ""), data: "word,term\nx,a", want: from(2, "a")},
		{name: "numbers with header", options: columns("2", ""), data: "label,word\nx,a\ny,b", want: twoFrom(2)},
		{name: "number and name", options: columns("2", "tag"), data: "tag,text\nx,a\ny,b", want: twoFrom(2)},
		{name: "label number", options: columns("", "1"), data: "tag,word\nx,a\ny,b", want: twoFrom(2)},
		{name: "number with likely header", options: columns("1", "2"), data: "word,tag\na,x\nb,y", want: twoFrom(2), warnings: []string{`1: "word", "tag" is taken as the header`}},
		{name: "numbers alone", options: columns("2", "1"), data: "x;a\ny;b", want: twoFrom(1), warnings: []string{noHeader}},
		{name: "heading among data", options: columns("1", ""), data: "a\nword\nb;c\nd", want: from(1, "a", "word", "b;c", "d"), warnings: []string{noHeader, "3: "}},
		{name: "ragged", options: columns("1", ""), data: "a\nb,c", want: from(1, "a", "b"), warnings: []string{noHeader, `2: row "b", "c" has 2 cells`}},
		{name: "two delimiters", options: columns("1", ""), data: "a;1,5\nb;2,5", err: "1: both commas and semicolons"},
		{name: "unknown name", options: columns("text", ""), data: "word,label\na,x", err: `1: no column is named "text" in the row "word", "label"`},
		{name: "unknown label", options: columns("", "tag"), data: "word,label\na,x", err: `1: no column is named "tag"`},
		{name: "label name without header", options: columns("1", "tag"), data: "a,x", err: `1: no column is named "tag"`},
		{name: "name twice", options: columns("t", ""), data: "t,T\na,b", err: "1: columns 1"},
		{name: "label takes the pattern", options: columns("", "1"), data: "word,x\na,b", err: "1: -label-column is the column of the patterns"},
		{name: "beyond header", options: columns("3", ""), data: "word,label\na,x", err: "1: -column 3 is beyond"},
		{name: "beyond rows", options: columns("1", "3"), data: "a,x", err: "1: -label-column 3 is beyond"},
	})
}

func TestTableCells(t *testing.T) {
	const csv, tsv = "word,label\n", "word\tlabel\n"
	runCases(t, "a.csv", []readCase{
		{name: "quoted", data: csv + `"a,""b""" , " x "` + "\n5\" disk,\n#tag,", want: []Entry{{`a,"b"`, "x", 2}, {`5" disk`, "", 3}, {"#tag", "", 4}}},
		{name: "quoted spaces", data: csv + `" or ",`, want: from(2, " or "), warnings: []string{`2: pattern " or " keeps the white space`}},
		{name: "line end in pattern", data: csv + "\"a\r\nb\",x\r\nc,y", want: []Entry{{"a\nb", "x", 2}, {"c", "y", 4}}, warnings: []string{"2: a quoted cell"}},
		{name: "line end in notes", data: "word,notes\na,\"1\n\t2\"\nb,", want: []Entry{{"a", "", 2}, {"b", "", 4}}},
		{name: "open quote", data: csv + "a,x\n\"b,y\nc,z", err: `3: cell "\"b" starts with a quote`},
		{name: "text after quote", data: csv + `"a" b,x`, err: "2: cell"},
		{name: "label alone", data: csv + "a,x\n,y", err: `3: the row has the label "y" but no pattern`},
		{name: "notes alone", data: "word,notes\na,\n,b", want: from(2, "a"), warnings: []string{`3: row "", "b" has no pattern`}},
		{name: "extra cell", data: csv + "a, b,x", err: `2: row "a", "b", "x" has 3 cells and the header has 2`},
		{name: "other delimiter", data: csv + "a;x", want: from(2, "a;x"), warnings: []string{`2: "a;x" is read as one cell`}},
		{name: "lost cells", data: csv + "#NAME?,\n???,", want: from(2, "#NAME?", "???"), warnings: []string{"2: pattern", "3: pattern"}},
		{name: "too wide", data: csv + strings.Repeat("a,", maxColumns), err: "2: the row has more than 16384 cells"},
		{name: "first row too wide", data: strings.Repeat("a,", maxColumns), err: " the row has more than 16384 cells"},
	})
	runCases(t, "a.tsv", []readCase{
		{name: "Excel quotes", data: tsv + "\"a \"\"b\"\"\"\t\"x, y\"", want: []Entry{{`a "b"`, "x, y", 2}}},
		{name: "stray quotes", data: tsv + "\"a\tx\n\"b\" c\ty\nd\"\t\"", want: []Entry{{`"a`, "x", 2}, {`"b" c`, "y", 3}, {`d"`, `"`, 4}}},
		{name: "stray quotes that pair", data: tsv + "\"a\tx\nb\"\ty", want: []Entry{{`"a`, "x", 2}, {`b"`, "y", 3}}, warnings: []string{"2: a quote in row"}},
		{name: "Excel line end", data: tsv + "\"a\nb\"\tx", want: []Entry{{"a\nb", "x", 2}}, warnings: []string{"2: a quoted cell"}},
	})
}
