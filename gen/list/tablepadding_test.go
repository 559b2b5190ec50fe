package list

import "testing"

func TestUnevenPadding(t *testing.T) {
	want := from(2, "cat", "horse", "ox")
	runCases(t, "a.csv", []readCase{
		{name: "some cells", data: "word,n\ncat,1\n horse,2\nox ,3", want: want, warnings: []string{`3: white space is dropped round 2 of the 3 patterns, such as " horse"`}},
		{name: "tsv", file: "a.tsv", data: "word\tn\ncat \t1\nhorse\t2\nox\t3", want: want, warnings: []string{"2: white space is dropped round 1 of the 3"}},
		{name: "beside layout", data: "n, word\n1, cat\n2, horse \n3, ox", want: want, warnings: []string{"3: white space is dropped round 1 of the 3"}},
		{name: "after every comma", data: "n, word\n1, cat\n2, \"horse\"\n3, ox", want: want},
		{name: "round every cell", data: "n , word \n1 , cat \n2 , horse \n3 , ox ", want: want},
		{name: "aligned", data: "word ,n\ncat  ,1\nhorse,2\nox   ,3", want: want},
		{name: "another column", data: "word,n\ncat, 1\nhorse,2\nox,3 ", want: want},
	})
}
