package suite

import (
	"bytes"
	"errors"
	"fmt"
	"log"
	"regexp"
	"strings"

	"github.com/dictgen/dictgen/generated_test/bench/internal/hyperscan"
	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// regexpShare is how much of a text package regexp gets: it would need minutes for the whole.
const regexpShare = 24 << 10

func planRegexps(p *plan) {
	if p.Corpus != "" {
		planRegexpSets(p)
	}
	planHostileRegexps(p)
}

func planRegexpSets(p *plan) {
	table := p.table("Regular expressions",
		fmt.Sprintf("MB/s of `Contains` on each user agent, and of `Which` on the Go files of net/http, beside the literal list of the same name. "+
			"Package regexp gets the first %d KB, on which dictgen is checked against it; the joined expression can only say whether any matches.", regexpShare>>10),
		"set", "dictgen", "-simd", "literal list", "regexp loop", "joined regexp", "Hyperscan", "dictgen / literal", "dictgen / loop", "source KB", "generate CPU ms")
	crawlers, secrets := p.pick("crawlers", "messages"), p.pick("secret-keywords", "folded-keywords")
	var err error
	secrets.Text, err = workload.GoSource("net/http")
	for i, literal := range []workload.Workload{crawlers, secrets} {
		name, set, failed := []string{"crawlers", "secrets"}[i], literal, error(nil)
		set.Name, set.Fold = name+"-regexps", "none"
		set.Patterns, failed = workload.LoadRegexps(p.Corpus, name)
		p.err = errors.Join(p.err, err, failed)
		p.row(name, func() func() error {
			need := func(w workload.Workload, flags ...string) *matcher.Matcher {
				spec := specFor(w, "longest", flags...)
				spec.Methods = []string{map[bool]string{true: "contains", false: "which"}[w.ByLine]}
				return p.need(spec)
			}
			matchers := []*matcher.Matcher{need(set, "-regexp"), need(set, "-regexp", "-simd"), need(literal)}
			return func() error { return raceRegexps(p, table, set, matchers) }
		})
	}
}

// regexpTask returns the pass of a generated matcher over w.
func regexpTask(m *matcher.Matcher, w workload.Workload) func() int {
	if lines := w.Lines(); w.ByLine {
		return func() int { return m.Contains(lines) }
	}
	return func() int { return m.Which(w.Text) }
}

func raceRegexps(p *plan, table *report.Table, w workload.Workload, matchers []*matcher.Matcher) error {
	trials := make([]*measure.Trial, 6)
	for i, m := range matchers {
		if m != nil {
			trials[i] = counted(m.Key, len(w.Text), regexpTask(m, w))
		}
	}
	if p.Peers {
		part := w
		part.Text = w.Text[:bytes.LastIndexByte(w.Text[:regexpShare], '\n')]
		trials[3] = &measure.Trial{Name: "regexp", Pass: regexpPass(part, w.Patterns), Want: regexpTask(matchers[0], part)(), Size: len(part.Text)}
		trials[4] = counted("joined", len(part.Text), regexpPass(part, []string{"(?:" + strings.Join(w.Patterns, ")|(?:") + ")"}))
		trials[5] = hyperscanRegexps(w, trials[0].Want)
	}
	if err := measure.Race(p.Time, trials...); err != nil {
		return err
	}
	var cells []report.Cell
	for _, t := range trials {
		cells = append(cells, report.Number(t.Speed()))
	}
	table.Add(w.Name, append(cells, report.Ratio(trials[0].Speed()/trials[2].Speed()), report.Ratio(trials[0].Speed()/trials[3].Speed()),
		report.KB(matchers[0].SourceSize), report.Milliseconds(matchers[0].GenerateCPU))...)
	return nil
}

func regexpPass(w workload.Workload, patterns []string) func() int {
	var all []*regexp.Regexp
	for _, pattern := range patterns {
		all = append(all, regexp.MustCompile(pattern))
	}
	texts := [][]byte{w.Text}
	if w.ByLine {
		texts = w.Lines()
	}
	return func() (count int) {
		for _, text := range texts {
			for _, re := range all {
				if re.Match(text) {
					if count++; w.ByLine {
						break
					}
				}
			}
		}
		return count
	}
}

func hyperscanRegexps(w workload.Workload, want int) *measure.Trial {
	db, err := hyperscan.CompileRegexps(w.Patterns)
	if err != nil {
		log.Printf("%s: Hyperscan: %v", w.Name, err)
		return nil
	}
	t := &measure.Trial{Name: "Hyperscan", Pass: func() int { return db.Count(w.Text) }, Want: want, Size: len(w.Text), Peer: true}
	if w.ByLine {
		var lengths []uint32
		for _, line := range w.Lines() {
			lengths = append(lengths, uint32(len(line)))
		}
		t.Pass = func() int { return db.CountLines(w.Text, lengths) }
	}
	return t
}

func planHostileRegexps(p *plan) {
	const size = 32 << 10
	table := p.table("Hostile text for expressions",
		fmt.Sprintf("MB/s on 4n = %d KB. Growth is the time for 4n bytes over the time for n: 4 is linear, 16 quadratic.", size>>10),
		"expression, text", "Which", "Which growth", "All", "All growth", "matches")
	for i, c := range []struct {
		pattern string
		run
	}{
		{`key.*=\d`, run{"its literal, repeated", "", "key", ""}},
		{`\w+@mail\.org\d`, run{"a long start", "", "a", "@mail.org"}},
		{`(?i)token[\w ]{0,20}=\w{32}`, run{"near misses", "", "token=" + strings.Repeat("0", 31) + " ", ""}},
		{`[ab]*a[ab]{30}c`, run{"every state alive", "", "ab", "\nc"}},
		{`ab[^\n]*c|bd`, run{"a match behind many starts", "", "ab", "d"}},
		{`ab(?:.*c)?`, run{"matches that might go on", "", "ab", ""}},
	} {
		name := fmt.Sprintf("`%s`, %s", strings.ReplaceAll(c.pattern, "|", `\|`), c.name)
		p.row(name, func() func() error {
			m := p.need(matcher.Spec{List: fmt.Sprint("hostile-", i), Patterns: []string{c.pattern}, Flags: []string{"-regexp"}, Methods: []string{"all", "which"}})
			return func() error {
				var trials []*measure.Trial
				for _, text := range [][]byte{c.text(size), c.text(size / 4)} {
					trials = append(trials, counted(m.Key, len(text), func() int { return m.Which(text) }), iterateCounted(m, text))
				}
				if err := measure.Race(p.Time, trials...); err != nil {
					return err
				}
				growth := func(i int) report.Cell { return report.Number(4 * trials[i+2].Speed() / trials[i].Speed()) }
				table.Add(name, report.Number(trials[0].Speed()), growth(0), report.Number(trials[1].Speed()), growth(1), report.Count(trials[1].Want))
				return nil
			}
		})
	}
}
