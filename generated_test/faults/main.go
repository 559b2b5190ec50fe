// Faults plants faults in a generated matcher, one at a time, and lists those that its generated test misses.
//
//	go run ./generated_test/faults examples/keywords/keywords_dict.go
//
// A fault changes one comparison, adds one to a constant, or changes one entry of a table. The matcher is
// compiled once, with a switch for each fault. A fault that survives the test is then tried on many more
// texts, beside the matcher without it. The exit code is 1 if any survivor changes an answer there.
//
// The matcher's package must import only the standard library, and have its tables in source.
package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: faults NAME_dict.go")
	}
	wrong, err := run(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	if wrong > 0 {
		os.Exit(1)
	}
}

// run returns how many faults survive the test and change an answer.
func run(matcher string) (wrong int, err error) {
	dir, err := os.MkdirTemp("", "faults")
	if err != nil {
		return 0, err
	}
	defer os.RemoveAll(dir)
	faults, err := compileFaults(dir, matcher)
	if err != nil {
		return 0, err
	}
	recorded, compared := test{dir: dir, name: "Recorded$"}, test{dir: dir, name: "^TestFaultChangesNoAnswer$"}
	for _, t := range []*test{&recorded, &compared} {
		if err := t.calibrate(); err != nil {
			return 0, err
		}
	}
	survivors := 0
	for i, f := range faults {
		if _, err := recorded.with(i + 1); err != nil {
			continue
		}
		survivors++
		fmt.Println(f)
		if output, err := compared.with(i + 1); err != nil {
			wrong++
			fmt.Printf("\tthis changes an answer (%v): %.400s\n", err, output)
		}
	}
	fmt.Printf("%d faults planted, %d survived, %d of those changed an answer\n", len(faults), survivors, wrong)
	return wrong, nil
}

// compileFaults compiles the tests of the matcher's package, with the faults, into dir.
func compileFaults(dir, matcher string) ([]fault, error) {
	if err := os.CopyFS(dir, os.DirFS(filepath.Dir(matcher))); err != nil {
		return nil, err
	}
	code, faults, err := plant(matcher)
	if err != nil {
		return nil, err
	}
	comparison, err := comparingTest(strings.TrimSuffix(matcher, ".go") + "_test.go")
	if err != nil {
		return nil, err
	}
	for name, content := range map[string]string{filepath.Base(matcher): code, "fault_test.go": comparison, "go.mod": "module faulty\n\ngo 1.26\n"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o666); err != nil {
			return nil, err
		}
	}
	compile := exec.Command("go", "test", "-c", "-vet=off", "-o", program)
	compile.Dir, compile.Stderr = dir, os.Stderr
	return faults, compile.Run()
}

const program = "faulty.exe"

// A test is one of those in the compiled program.
type test struct {
	dir, name string
	limit     time.Duration // a fault that makes it take longer has made a loop endless
}

func (t *test) calibrate() error {
	t.limit = 10 * time.Minute
	start := time.Now()
	if output, err := t.with(0); err != nil {
		return fmt.Errorf("with no fault, the test %s fails: %w\n%s", t.name, err, output)
	}
	t.limit = 2*time.Second + 20*time.Since(start)
	return nil
}

// with runs the test with one fault, or with none for 0.
func (t *test) with(fault int) ([]byte, error) {
	ctx, cancel := context.WithTimeout(context.Background(), t.limit)
	defer cancel()
	cmd := exec.CommandContext(ctx, filepath.Join(t.dir, program), "-test.failfast", "-test.run="+t.name)
	cmd.Dir, cmd.Env = t.dir, append(os.Environ(), fmt.Sprint("FAULT=", fault))
	return cmd.CombinedOutput()
}
