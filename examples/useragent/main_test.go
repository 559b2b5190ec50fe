package main

import (
	"fmt"
	"regexp"
	"slices"
	"testing"
)

var agents = []string{
	"Mozilla/5.0 (Windows NT 10.0) AppleWebKit/537.36 Chrome/126.0.0.0 Safari/537.36 Edg/126.1.2592.87",
	"Mozilla/5.0 (Windows NT 10.0) AppleWebKit/537.36 Chrome/126.0.0.0 Safari/537.36",
	"Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 Version/17 Mobile/15E148 Safari/604.1",
	"Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0",
	"Opera/9.80 (Android; Opera Mini/7.5.33361) Presto/2.8.119 Version/11.10",
	"Opera/9.80 (X11; Linux) Presto/2.12.388 Version/12.16",
	"Mozilla/5.0 Chrome/120.0.0.0 Safari/537.36 (compatible; ExampleBot)",
	"curl/8.5.0",
	"not curl/8.5.0",
}

func Example() {
	for _, agent := range agents {
		fmt.Println(describe(agent))
	}
	// Output:
	// Edge 126.1
	// Chrome 126.0
	// Safari 17.0
	// Firefox 128.0
	// Opera Mini 7.5
	// Opera 12.16
	// crawler ExampleBot
	// tool curl 8.5
	// unknown
}

func TestSameAsALoopOverRegexp(t *testing.T) {
	for _, agent := range agents {
		var got, want []int // the rule, and then the offsets of its groups
		for i := 0; i < Browsers.Len() && want == nil; i++ {
			if offsets := regexp.MustCompile(Browsers.Pattern(i)).FindStringSubmatchIndex(agent); offsets != nil {
				want = append([]int{i}, offsets...)
			}
		}
		if m, ok := Browsers.ClassifyString(agent); ok {
			got = Browsers.SubmatchString([]int{m.Pattern}, agent, m)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: got %v, want %v", agent, got, want)
		}
	}
}
