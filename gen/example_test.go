package gen_test

import (
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/list"
	"github.com/dictgen/dictgen/gen/spec"
)

// This example writes a matcher and its test for a list that a program has computed.
func ExampleGenerate() {
	dir, err := os.MkdirTemp("", "pets")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)

	out, err := gen.Generate(spec.Spec{
		Name:     "Pets",
		Package:  "pets",
		Patterns: []string{"cat", "dog", "guinea pig"},
		Rules:    automaton.Options{Fold: automaton.FoldASCII, Words: true},
		Methods:  spec.Contains | spec.All,
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, file := range out.Files {
		if err := os.WriteFile(filepath.Join(dir, file.Name), file.Content, 0o666); err != nil {
			log.Fatal(err)
		}
		fmt.Println(file.Name)
	}
	// Output:
	// pets_dict.go
	// pets_dict_test.go
}

// This example does what the command does: it reads a list, checks it, and generates its matcher.
func ExamplePrepare() {
	pets, err := list.Read("pets.txt", strings.NewReader("cat\ndog\ncat\n"), list.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, warning := range pets.Warnings {
		fmt.Println(warning)
	}
	s := spec.Spec{Name: "Pets", Package: "pets"}
	prepared, err := gen.Prepare(&s, gen.Input{
		Lists: []*list.List{pets},
		Warn:  func(warning error) { fmt.Println(warning) },
	})
	if err != nil {
		log.Fatal(err)
	}
	out, err := gen.Generate(s)
	if err != nil {
		log.Fatal(prepared.Locate(err))
	}
	fmt.Println(out.Files[0].Name)
	// Output:
	// pets.txt:3: "cat" repeats "cat" at pets.txt:1 and never matches; remove it
	// pets_dict.go
}

// Generate knows only the number of a bad pattern. Locate gives its file and line.
func ExamplePrepared_Locate() {
	words, err := list.Read("words.txt", strings.NewReader("# Commands\nstatus\nls\n"), list.Options{})
	if err != nil {
		log.Fatal(err)
	}
	s := spec.Spec{Name: "Words", Package: "words", Rules: automaton.Options{Distance: 2}}
	prepared, err := gen.Prepare(&s, gen.Input{Lists: []*list.List{words}})
	if err != nil {
		log.Fatal(err)
	}
	_, err = gen.Generate(s)
	fmt.Println(err)
	fmt.Println(prepared.Locate(err))
	// Output:
	// pattern 1: at distance 2 a pattern this short matches any text; remove it, lower Options.Distance, or set Options.CharsPerError
	// words.txt:3: at distance 2 a pattern this short matches any text; remove it, lower Options.Distance, or set Options.CharsPerError
}

// This example finds a rule that an earlier one keeps from ever matching.
func ExamplePrepared_Remarks() {
	routes, err := list.Read("routes.txt", strings.NewReader("/api\n/static\n/api/users\n"), list.Options{})
	if err != nil {
		log.Fatal(err)
	}
	s := spec.Spec{Name: "Routes", Package: "routes", Rules: automaton.Options{Match: automaton.First}}
	prepared, err := gen.Prepare(&s, gen.Input{Lists: []*list.List{routes}})
	if err != nil {
		log.Fatal(err)
	}
	remarks, err := prepared.Remarks()
	if err != nil {
		log.Fatal(err)
	}
	for _, r := range remarks.Never {
		fmt.Println(r.Mention, "always loses to", r.Other)
	}
	// Output:
	// "/api/users" at routes.txt:3 always loses to "/api" at routes.txt:1
}

func ExampleFactors() {
	survey := gen.Factors([]string{"access_token", "refresh_token", "token_id"}, automaton.Options{}, 1)
	fmt.Printf("every pattern holds %q\n", survey.Common)
	for _, f := range survey.Shared {
		fmt.Printf("%d patterns hold %q\n", f.Count, f.Text)
	}
	// Output:
	// every pattern holds "token"
	// 2 patterns hold "_token"
}

// This example finds the commands that one typing error would confuse.
func ExampleNear() {
	commands := []string{"start", "stop", "stat", "step", "help"}
	survey, err := gen.Near(commands, automaton.Options{Distance: 1}, 0)
	if err != nil {
		log.Fatal(err)
	}
	for _, pair := range survey.Pairs {
		fmt.Println(commands[pair.First], commands[pair.Second])
	}
	// Output:
	// start stat
	// stop step
}
