package regex_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton/expression"
	"github.com/dictgen/dictgen/automaton/expression/random"
	"github.com/dictgen/dictgen/gen/internal/engine/regex"
	"github.com/dictgen/dictgen/gen/internal/engine/regex/automata"
)

func program(patterns ...string) (*regex.Program, error) {
	list, err := expression.ParseList(patterns, 0, false)
	if err != nil {
		return nil, err
	}
	return regex.New(list, regex.Options{Locates: true})
}

func TestChoices(t *testing.T) {
	for pattern, want := range map[string]string{
		`[wW]get|curl`:              "none [Wget curl wget] 0",
		`(?i)Key`:                   "none [key] 0",
		`(web)?robot/\d+`:           "table [robot/ webrobot/] 0",
		`\w+@(mail|post)\.org`:      "table [@mail.org @post.org] 0",
		`(?i)token.{0,90}=\w{32}`:   "bit sets [token] 0",
		`\d{3}-\d{2}-\d{4}`:         "table [] 11",
		`(?s)kind:.*\bconfidential`: "table [kind:] 0",
		`^\w+\s`:                    "table [] 0",
		`[a-z]*a[a-z]{30}`:          "bit sets [] 31",
		`\pL{500}`:                  "bit sets [] 500",
		`x{1000}`:                   "bit sets [] 1000",
	} {
		p, err := program(pattern)
		if err != nil {
			t.Fatal(err)
		}
		if c := p.Costs[0]; fmt.Sprint(c.Engine, " ", c.Literals, " ", c.Run) != want {
			t.Errorf("%s: %+v, want %s", pattern, c, want)
		}
	}
}

func TestLimits(t *testing.T) {
	var distinct strings.Builder
	for letter := range rune(3000) {
		distinct.WriteRune(0x4E00 + letter)
	}
	for want, patterns := range map[string][]string{
		"over 8191 characters":         {"a", strings.Repeat(`\d{1000}`, 9)},
		"over 65536 entries":           {"a", distinct.String()},
		"may have 4096 expressions wi": slices.Repeat([]string{"ab.+c"}, 4097),
	} {
		if _, err := program(patterns...); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), fmt.Sprint("pattern ", len(patterns)-1)) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestExamplesMatch(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	patterns := []string{`\Bdog`, `cat\B`, `(?m)a$\n^b`, `(.\b){20}`, `[^\x00-\x{FFFC}]`}
	for sure := len(patterns); len(patterns) < 400; patterns = append(patterns, random.Expression(r)) {
		i := len(patterns) - sure
		e, _ := expression.Parse(patterns[i], 0)
		re := regexp.MustCompile(patterns[i])
		text, found := automata.Example(e, r.Uint64(), i%2 == 0)
		if !found {
			text = random.Text(r, patterns[i:i+1], 300)
		}
		if re.MatchString(text) != found || i < sure && !found {
			t.Errorf("%q: found is %t, with %q", patterns[i], found, text)
		}
	}
}
