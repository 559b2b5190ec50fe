package spec_test

import (
	"flag"
	"fmt"
	"log"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/gen/spec"
)

// Validate finds settings that do not combine, before any list has been read.
func ExampleSpec_Validate() {
	s := spec.Spec{Name: "Commands", Package: "cli", Rules: automaton.Options{Distance: 1}, Methods: spec.Lookup | spec.Edit}
	fmt.Println(s.Validate())
	s.Methods = spec.Lookup
	fmt.Println(s.Validate())
	// Output:
	// Edit in Spec.Methods does not combine with Options.Distance; drop one of them
	// <nil>
}

// Options gives package automaton the rules of a generated matcher, to try a list without generating it.
func ExampleSpec_Options() {
	s := spec.Spec{Patterns: []string{`^\d*$`}, Rules: automaton.Options{Regexp: true}, Methods: spec.Contains}
	m, err := automaton.New(s.Patterns, s.Options())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Contains([]byte("2024")), m.Contains(nil), m.Contains([]byte("abc")))
	// Output:
	// true true false
}

func ExampleSpec_MatcherFile() {
	s := spec.Spec{Name: "StopWords"}
	fmt.Println(s.MatcherFile(), s.Companion(spec.DataSuffix))
	s.File = "stop.go"
	fmt.Println(s.MatcherFile(), s.Companion("_test.go"))
	// Output:
	// stopwords_dict.go stopwords_dict.bin
	// stop.go stop_test.go
}

// With a ValueType, each label is a Go expression. Value says which names it needs from the package.
func ExampleSpec_Value() {
	s := spec.Spec{ValueType: "Permission"}
	v, err := s.Value("Read|Write")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(v.Code, v.Names)
	// Output:
	// Read | Write [Read Write]
}

// The settings implement flag.Value, so a generator of your own can take the command's flags.
func ExampleMethods_Set() {
	var s spec.Spec
	flags := flag.NewFlagSet("mygen", flag.ContinueOnError)
	flags.Var(&s.Methods, "methods", "the methods to generate")
	flags.Var(&s.Go, "go", "the oldest Go that must build them")
	fmt.Println(s.Methods, s.Go)

	if err := flags.Parse([]string{"-methods", "replace,stream", "-go", "1.21"}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Methods, s.Go)
	// Output:
	// contains,find,all,count 1.23
	// replace,stream 1.21
}
