package list_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/dictgen/dictgen/gen/list"
)

func ExampleRead() {
	const file = "# Comments and blank lines are dropped.\n\ngreen tea\tdrink\n\" or \"\n"
	l, err := list.Read("words.txt", strings.NewReader(file), list.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range l.Entries {
		fmt.Printf("line %d: pattern %q, label %q\n", e.Line, e.Pattern, e.Label)
	}
	// Output:
	// line 3: pattern "green tea", label "drink"
	// line 4: pattern " or ", label ""
}

// A spreadsheet's title, delimiter and columns are found without any options.
func ExampleRead_csv() {
	const file = `Blocked terms;;
Id;Keyword;Category
1;café;drink
2;"fish; chips";food
`
	l, err := list.Read("terms.csv", strings.NewReader(file), list.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range l.Entries {
		fmt.Printf("%s (%s)\n", e.Pattern, e.Label)
	}
	// Output:
	// café (drink)
	// fish; chips (food)
}

// Paths pick the patterns and labels out of a file that holds other things too.
func ExampleRead_paths() {
	const file = `{"rules": [
		{"id": "aws", "severity": 3, "keywords": ["akia", "asia"]},
		{"id": "slack", "severity": 2, "keywords": ["xoxb"]}
	]}`
	l, err := list.Read("rules.json", strings.NewReader(file), list.Options{Column: "rules.keywords", LabelColumn: "rules.id"})
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range l.Entries {
		fmt.Println(e.Pattern, e.Label)
	}
	// Output:
	// akia aws
	// asia aws
	// xoxb slack
}

// A list can stay where a program already has it. The source is parsed, and never run.
func ExampleRead_goSource() {
	const file = `package spelling

var fixes = strings.NewReplacer("teh", "the", "adn", "and")
`
	l, err := list.Read("fixes.go", strings.NewReader(file), list.Options{Pairs: true})
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range l.Entries {
		fmt.Println(e.Pattern, "->", e.Label)
	}
	// Output:
	// teh -> the
	// adn -> and
}

func ExampleRead_blockList() {
	const file = `127.0.0.1 localhost
0.0.0.0 ads.example tracker.example # from a hosts file
||banner.example^
`
	l, err := list.Read("hosts", strings.NewReader(file), list.Options{Format: "domains"})
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range l.Entries {
		fmt.Println(e.Pattern)
	}
	// Output:
	// ads.example
	// tracker.example
	// banner.example
}

// A warning says how the file was read, and how to read it otherwise.
func ExampleRead_warnings() {
	l, err := list.Read("words.txt", strings.NewReader(`["cat", "dog"]`), list.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, warning := range l.Warnings {
		fmt.Println(warning)
	}
	// Output:
	// words.txt: the file looks like JSON but is read as lines; set list.Options.Format to "json", or set list.Options.Format to "lines" if each line is a pattern
}

// One file can hold both the patterns and the allowed phrases.
func ExampleOptions_ForAllowList() {
	const file = "banned: [dog]\nallowed: [hot dog]\n"
	options := list.Options{Column: "banned", AllowColumn: "allowed"}
	for _, o := range []list.Options{options, options.ForAllowList()} {
		l, err := list.Read("words.yaml", strings.NewReader(file), o)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(o.Column+":", l.Entries[0].Pattern)
	}
	// Output:
	// banned: dog
	// allowed: hot dog
}
