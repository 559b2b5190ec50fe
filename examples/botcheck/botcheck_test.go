package botcheck_test

import (
	"fmt"
	"log"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/examples/botcheck"
)

func Example() {
	// This caller lets curl through, and puts a rule of its own first.
	rules := slices.DeleteFunc(slices.Clone(botcheck.Rules), func(rule string) bool { return rule == `^curl/` })
	checker, err := botcheck.New(slices.Insert(rules, 0, `acme-monitor/\d+`))
	if err != nil {
		log.Fatal(err)
	}
	for _, agent := range []string{"Mozilla/5.0 (compatible; Googlebot-Image/1.0)", "Acme-Monitor/12 (spider)", "curl/8.5.0"} {
		if rule, name, ok := checker.Robot(agent); ok {
			fmt.Println("rule", rule, "finds", name)
		} else {
			fmt.Println("no rule refuses", agent)
		}
	}
	// Output:
	// rule 1 finds Googlebot-Image
	// rule 0 finds Acme-Monitor/12
	// no rule refuses curl/8.5.0
}

func ExampleNew_badRule() {
	_, err := botcheck.New([]string{`bingbot`, `(spider`})
	where, _, _ := strings.Cut(err.Error(), ":")
	fmt.Println(where)
	// Output: pattern 1
}
