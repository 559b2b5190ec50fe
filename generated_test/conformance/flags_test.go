package conformance

import (
	"encoding/json"
	"fmt"
	"maps"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/plain"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/generated_test/internal/harness"
	"github.com/dictgen/dictgen/generated_test/internal/probe"
)

// A commandLine is some flags, and what they mean.
type commandLine struct {
	*rand.Rand
	probe.Job
	flags   map[string]string // the value is empty for a switch
	methods spec.Methods
}

func chooseFrom[T fmt.Stringer](c *commandLine, into *T, values ...T) string {
	*into = pick(c.Rand, values)
	return (*into).String()
}

func setTo[T string | int](into *T, value T) string {
	*into = value
	return fmt.Sprint(value)
}

func switchOn(into *bool) string {
	*into = true
	return ""
}

func oneOf(values string) func(*commandLine) string {
	return func(c *commandLine) string { return pick(c.Rand, strings.Fields(values)) }
}

// drawn are the flags that are given or left out one by one: in how many draws of 100, and with what value.
var drawn = map[string]struct {
	share int
	value func(*commandLine) string
}{
	"-match": {50, func(c *commandLine) string { return chooseFrom(c, &c.Rules.Match, kinds...) }},
	"-fold": {35, func(c *commandLine) string {
		return chooseFrom(c, &c.Rules.Fold, automaton.FoldASCII, automaton.FoldUnicode)
	}},
	"-words":       {35, func(c *commandLine) string { return switchOn(&c.Rules.Words) }},
	"-stems":       {12, func(c *commandLine) string { return switchOn(&c.Rules.Stems) }},
	"-wildcards":   {12, func(c *commandLine) string { return switchOn(&c.Rules.Wildcards) }},
	"-regexp":      {18, func(c *commandLine) string { return switchOn(&c.Rules.Regexp) }},
	"-spans":       {10, func(c *commandLine) string { return chooseFrom(c, &c.Rules.Spans, automaton.RegexpSpans) }},
	"-word-chars":  {10, func(c *commandLine) string { return setTo(&c.Rules.WordChars, "-") }},
	"-break-chars": {10, func(c *commandLine) string { return setTo(&c.Rules.BreakChars, "_é") }},
	"-join-chars":  {10, func(c *commandLine) string { return setTo(&c.Rules.JoinChars, "'.") }},
	"-distance":    {30, func(c *commandLine) string { return setTo(&c.Rules.Distance, 1+c.IntN(2)) }},
	"-metric": {25, func(c *commandLine) string {
		return chooseFrom(c, &c.Rules.Metric, automaton.Hamming, automaton.Damerau, automaton.Delta, automaton.Gamma)
	}},
	"-chars-per-error": {10, func(c *commandLine) string { return setTo(&c.Rules.CharsPerError, 4) }},
	"-ignore":          {15, func(c *commandLine) string { return chooseFrom(c, &c.Rules.Ignore, automaton.Ignore(1+c.IntN(255))) }},
	"-ignore-chars":    {8, func(c *commandLine) string { return setTo(&c.Rules.IgnoreChars, ".-7") }},
	"-alike":           {8, func(c *commandLine) string { c.Rules.Alike = plain.Leet; return "leet" }},
	"-allow":           {15, func(c *commandLine) string { c.Rules.Allow = []string{"a " + c.Patterns[0]}; return "allowed.txt" }},
	"-min-letters":     {5, func(c *commandLine) string { return setTo(&c.Rules.MinLetters, 2) }},
	"-allow-rule": {10, func(c *commandLine) string {
		return chooseFrom(c, &c.Rules.AllowRule, automaton.AllowTyped, automaton.AllowTouching, automaton.AllowTyped|automaton.AllowTouching, automaton.AllowStems)
	}},
	"-methods": {85, func(c *commandLine) string {
		for _, among := range []int{4, 21, 21, 21} { // the first four search
			c.methods |= 1 << c.IntN(among)
		}
		return c.methods.String()
	}},
	"-backend":    {35, oneOf("switch table compact")},
	"-strategy":   {35, oneOf("walk lanes sample shiftor index words backward nibble")},
	"-simd":       {30, func(*commandLine) string { return "" }},
	"-tables":     {30, oneOf("embed")},
	"-go":         {30, oneOf("1.18 1.20 1.21 1.22")},
	"-tests":      {60, oneOf("live none")},
	"-stale":      {20, oneOf("fail log")},
	"-tags":       {20, oneOf("!absent")},
	"-header":     {20, oneOf("licence.txt")},
	"-value-type": {20, oneOf("int uint16")},
	"-quiet":      {50, func(*commandLine) string { return "" }},
	"-encoding":   {20, oneOf("utf-8 windows-1252")},
}

// together are the other flags: those that say where the output goes or how a list is laid out, and those that generate nothing.
var together = strings.Fields("-name -o -package -format -column -label-column -flags-column -allow-column -pairs -delimiter -comment -skip -check -version")

// list returns the patterns and their labels in some format, and adds the flags that it needs.
func (c *commandLine) list() []byte {
	const inLines, inCSV, inJSONLines, delimited, inPairs = 0, 1, 2, 3, 4
	layouts := []struct {
		flags           map[string]string
		head, row, tail string // a row is given the pattern, the same in JSON, the label and the expression's flags
	}{
		inLines:     {nil, "", "%[1]s\t%[3]s\n", ""},
		inCSV:       {map[string]string{"-format": "csv", "-column": "what", "-label-column": "1", "-skip": "1"}, "a title\nid,what,how\n", "%[3]s,%[1]s,%[4]s\n", ""},
		inJSONLines: {map[string]string{"-format": "jsonl", "-column": "rule.text", "-label-column": "id"}, "", `{"rule": {"text": %[2]s}, "id": "%[3]s", "how": "%[4]s"}` + "\n", ""},
		delimited:   {map[string]string{"-delimiter": "=>", "-comment": "//"}, "// a comment\n", "%[1]s=>%[3]s\n", ""},
		inPairs:     {map[string]string{"-format": "go", "-pairs": ""}, "package p\n\nvar pairs = []string{\n", "\t%[2]s, %[3]q,\n", "}\n"},
	}
	shape := c.IntN(len(layouts))
	layout := layouts[shape]
	maps.Copy(c.flags, layout.flags)
	var how string
	if (shape == inCSV || shape == inJSONLines) && (c.Rules.Regexp || c.IntN(10) == 0) {
		c.flags["-flags-column"], how = "how", "i"
	}
	text := []byte(layout.head)
	for i, pattern := range c.Patterns {
		quoted, _ := json.Marshal(pattern)
		text = fmt.Appendf(text, layout.row, pattern, quoted, c.Labels[i], how)
		if how != "" {
			c.Patterns[i] = "(?" + how + ")" + pattern
		}
	}
	return append(text, layout.tail...)
}

// allowList returns the allowed phrase in some format, and adds the flags that it needs.
func (c *commandLine) allowList(name string) []byte {
	if c.IntN(2) == 0 {
		c.flags["-allow"] = name + "-allowed.txt"
		return []byte(c.Rules.Allow[0])
	}
	c.flags["-allow"], c.flags["-allow-column"] = name+"-allowed.csv", "phrase"
	return []byte("why,phrase\nharmless," + c.Rules.Allow[0] + "\n")
}

// newCommandLine has patterns that suit every strategy, so that only flags can be the reason for a refusal.
func newCommandLine(rng *rand.Rand) *commandLine {
	c, w := &commandLine{Rand: rng, flags: map[string]string{}}, writer{rng, latin[:12]}
	for i := range 6 {
		c.Patterns, c.Labels = append(c.Patterns, w.word(2, 2)+"7"+w.word(2, 3)+latin[i]), append(c.Labels, strconv.Itoa(i))
	}
	for _, flag := range slices.Sorted(maps.Keys(drawn)) {
		if rng.IntN(100) < drawn[flag].share {
			c.flags[flag] = drawn[flag].value(c)
		}
	}
	writer{rng, append(strings.Split(" .-'_éÉ", ""), latin[:12]...)}.addTexts(&c.Job, 2000)
	switch r := c.Rules; {
	case r.Regexp:
		c.Patterns[1] += `\b.+`
	case r.Wildcards:
		c.Patterns[1] += "?[a-k]"
	case r.Stems:
		c.Patterns[1] += "*"
	}
	return c
}

func (c *commandLine) arguments() (args []string) {
	for _, flag := range slices.Sorted(maps.Keys(c.flags)) {
		if args = append(args, flag); c.flags[flag] != "" {
			args = append(args, c.flags[flag])
		}
	}
	return args
}

var (
	namedFlag  = regexp.MustCompile(`(?:^|[ (])(-[a-z][a-z-]*)`)
	neededFlag = regexp.MustCompile(`(?:add|needs) -[a-z]`)
)

// namesBoth reports whether a message names two of the flags, or one and another that it needs.
func (c *commandLine) namesBoth(message string) bool {
	message, _, _ = strings.Cut(message, "\nusage:")
	message = message[strings.LastIndexByte(strings.TrimSpace(message), '\n')+1:] // after any warnings
	given := map[string]bool{}
	for _, found := range namedFlag.FindAllStringSubmatch(message, -1) {
		if _, ok := c.flags[found[1]]; ok {
			given[found[1]] = true
		}
	}
	return len(given) > 1 || len(given) == 1 && neededFlag.MatchString(message)
}

func TestFlagsInCombination(t *testing.T) {
	t.Parallel()
	dictgen := filepath.Join(t.TempDir(), "dictgen")
	if out, err := exec.Command("go", "build", "-o", dictgen, "github.com/dictgen/dictgen/cmd/dictgen").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	batch := harness.NewBatch(t)
	batch.Go = spec.DefaultGo // each command line has its own
	help, _ := batch.Command(dictgen, "-h").Output()
	listed := regexp.MustCompile(`(?m)^  (-\S+)`).FindAllStringSubmatch(string(help), -1)
	if len(listed) != len(drawn)+len(together) {
		t.Errorf("the command has %d flags, and this test knows %d", len(listed), len(drawn)+len(together))
	}
	batch.Write("licence.txt", []byte("A licence.\n"))
	refused, generated := 0, 0
	for i, lists := 0, int(setting(t, "DICTGEN_LISTS", 24, 8)); generated < lists && i < 20*lists; i++ {
		c, name := newCommandLine(newRand(t, i)), batch.NextName()
		c.Name = fmt.Sprint("draw ", i)
		batch.Write(name+".txt", c.list())
		if c.Rules.Allow != nil {
			allowed := c.allowList(name)
			batch.Write(c.flags["-allow"], allowed)
		}
		args := append(c.arguments(), "-name", name, "-o", strings.ToLower(name)+"_gen.go", "-package", "matchers", name+".txt")
		if out, err := batch.Command(dictgen, args...).CombinedOutput(); err != nil {
			if refused++; !c.namesBoth(string(out)) {
				t.Errorf("%q is refused without naming two flags: %s", args, out)
			}
			continue
		}
		if generated++; i%4 == 0 {
			if out, err := batch.Command(dictgen, append(args, "-check")...).CombinedOutput(); err != nil {
				t.Errorf("%q with -check: %s", args, out)
			}
		}
		methods := c.methods.Names()
		if c.flags["-value-type"] != "" {
			methods = append(methods, "value")
		}
		c.Edits = []probe.Edit{{Add: []string{"abc"}, Remove: c.Patterns[:1]}}
		batch.Adopt(&c.Job, c.methods, probe.Matcher{Methods: methods, Flags: strings.Join(args, " ")})
	}
	if t.Logf("%d refused, %d generated", refused, generated); refused == 0 || generated == 0 {
		t.Fatal("one outcome was never tried")
	}
	if out, err := batch.Command("go", "vet").CombinedOutput(); err != nil {
		t.Errorf("go vet: %v\n%s", err, out)
	}
	batch.Run()
}
