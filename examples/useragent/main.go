// Useragent names the browser and version of each user agent on standard input.
// The rules are regular expressions in order of priority. Classify finds the
// first that matches, as a loop over package regexp would, and Submatch its groups.
//
//	echo "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0" | go run ./examples/useragent
package main

import (
	"bufio"
	"cmp"
	"fmt"
	"log"
	"os"
)

//go:generate go tool dictgen -regexp -spans regexp -methods classify,submatch browsers.txt

func main() {
	lines := bufio.NewScanner(os.Stdin)
	for lines.Scan() {
		fmt.Println(describe(lines.Text()))
	}
	if err := lines.Err(); err != nil {
		log.Fatal(err)
	}
}

func describe(agent string) string {
	m, ok := Browsers.ClassifyString(agent)
	if !ok {
		return "unknown"
	}
	offsets := Browsers.SubmatchString(nil, agent, m)
	group := func(name string) string {
		i := Browsers.SubexpIndex(m.Pattern, name)
		if i < 0 || offsets[2*i] < 0 { // the rule has no such group, or it took no part
			return ""
		}
		return agent[offsets[2*i]:offsets[2*i+1]]
	}
	description := Browsers.Label(m.Pattern)
	if name := group("name"); name != "" {
		description += " " + name
	}
	if major := group("major"); major != "" {
		description += " " + major + "." + cmp.Or(group("minor"), "0")
	}
	return description
}
