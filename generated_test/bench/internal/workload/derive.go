package workload

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
)

// Derive makes workloads from the Go installation's files. They are the same
// on every run with one version of Go.
func Derive() ([]Workload, error) {
	root, err := goRoot()
	if err != nil {
		return nil, err
	}
	prose, err1 := concatenate(root, "src/testdata/Isaac.Newton-Opticks.txt")
	code, err2 := concatenate(root, "src/net/http/[r-t]*.go")
	library, err3 := concatenate(root, "src/runtime/*.go", "src/go/*/*.go", "src/net/*.go")
	digits, err4 := concatenate(root, "src/compress/testdata/pi.txt", "src/compress/testdata/e.txt")
	if err := errors.Join(err1, err2, err3, err4); err != nil {
		return nil, fmt.Errorf("no workloads in the Go installation, so give -corpus: %w", err)
	}
	words := extract(library, ` ([a-z]{7,20})\b`)
	words = append(words, extract(prose, `\b([A-Za-z]{7,20})\b`)...)
	cyrillic := toCyrillic(prose)
	return []Workload{
		{Name: "one-word", Patterns: []string{"Refrangibility"}, Text: prose, Fold: "none"},
		{Name: "phrases-5", Patterns: sample(extract(prose, `\b([A-Z][a-z]{5,} [A-Z][a-z]{5,})\b`), 5), Text: prose, Fold: "none"},
		{Name: "frequent-words", Patterns: mostFrequent(extract(prose, `\b([a-z]{2,4})\b`), 40), Text: prose, Fold: "none"},
		{Name: "words-100", Patterns: sample(words, 100), Text: prose, Fold: "none"},
		{Name: "words-5000", Patterns: sample(words, 5000), Text: prose, Fold: "none"},
		{Name: "identifiers", Patterns: sample(extract(library, `[ .(]([a-zA-Z][a-z]+[A-Z]\w+)`), 8000), Text: code, Fold: "none"},
		{Name: "common-factor", Patterns: sample(extract(code, `\b(\w+Header\w*)`), 50), Text: code, Fold: "none"},
		{Name: "folded-keywords", Patterns: sample(extract(library, `\t([a-z]{3,10}) `), 200), Text: code, Fold: "ascii"},
		{Name: "cyrillic", Patterns: sample(extract(cyrillic, ` ([а-я]{6,})`), 500), Text: cyrillic, Fold: "unicode"},
		{Name: "digits", Patterns: sample(extract(digits[:len(digits)/20], `(\d{12})`), 500), Text: digits, Fold: "none"},
		{Name: "messages", Patterns: sample(extract(library, `(?:throw|panic|New)\("([ -!#-~]{12,})"\)`), 500), Text: code, Fold: "none", ByLine: true},
	}, nil
}

// GoSource returns the Go files of a package of the Go installation, joined.
func GoSource(pkg string) ([]byte, error) {
	root, err := goRoot()
	if err != nil {
		return nil, err
	}
	return concatenate(root, "src/"+pkg+"/*.go")
}

func goRoot() (fs.FS, error) {
	out, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return nil, fmt.Errorf("go env GOROOT: %w", err)
	}
	return os.DirFS(strings.TrimSpace(string(out))), nil
}

func concatenate(root fs.FS, globs ...string) ([]byte, error) {
	var all []byte
	for _, glob := range globs {
		names, _ := fs.Glob(root, glob) // the only error is a malformed glob
		if len(names) == 0 {
			return nil, fmt.Errorf("%s: %w", glob, fs.ErrNotExist)
		}
		for _, name := range names {
			data, err := fs.ReadFile(root, name)
			if err != nil {
				return nil, err
			}
			all = append(all, data...)
		}
	}
	return all, nil
}

// extract returns the first group of each match of expr.
func extract(text []byte, expr string) []string {
	var found []string
	for _, m := range regexp.MustCompile(expr).FindAllSubmatch(text, -1) {
		found = append(found, string(m[1]))
	}
	return found
}

// sample picks at most n distinct strings, the same ones each time.
func sample(all []string, n int) []string {
	distinct := slices.Compact(slices.Sorted(slices.Values(all)))
	rand.New(rand.NewPCG(1, uint64(n))).Shuffle(len(distinct), func(i, j int) {
		distinct[i], distinct[j] = distinct[j], distinct[i]
	})
	return distinct[:min(n, len(distinct))]
}

func mostFrequent(all []string, n int) []string {
	counts := map[string]int{}
	for _, s := range all {
		counts[s]++
	}
	ranked := slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(counts[b]-counts[a], strings.Compare(a, b))
	})
	return ranked[:min(n, len(ranked))]
}

// toCyrillic swaps the alphabet, since Go ships no long text in a two-byte script.
func toCyrillic(text []byte) []byte {
	return bytes.Map(func(r rune) rune {
		switch {
		case 'a' <= r && r <= 'z':
			return r - 'a' + 'а'
		case 'A' <= r && r <= 'Z':
			return r - 'A' + 'А'
		}
		return r
	}, text)
}
