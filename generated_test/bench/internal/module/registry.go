package module

import (
	"bytes"
	"context"
	"embed"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"text/template"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
)

//go:embed *.tmpl
var templateFiles embed.FS

var templates = template.Must(template.ParseFS(templateFiles, "*.tmpl"))

// BuildRunner generates the matchers and links them with the suites.
// It returns the command that starts the result.
func (m Module) BuildRunner(ctx context.Context, specs []matcher.Spec, tags string) (*exec.Cmd, error) {
	if err := m.buildForcing(ctx, specs); err != nil {
		return nil, err
	}
	matchers := make([]*matcher.Matcher, len(specs))
	errs := make([]error, len(specs))
	slots := make(chan struct{}, runtime.GOMAXPROCS(0))
	var wg sync.WaitGroup
	for i, spec := range specs {
		wg.Go(func() {
			slots <- struct{}{}
			matchers[i], errs[i] = m.addMatcher(ctx, spec)
			<-slots
		})
	}
	wg.Wait()
	for _, err := range errs {
		if err != nil {
			return nil, err // the others mostly repeat it
		}
	}
	matchers = slices.DeleteFunc(matchers, func(m *matcher.Matcher) bool { return m == nil })
	if err := render(m, "runner/main.go", "registry.tmpl", matchers); err != nil {
		return nil, err
	}
	runner := filepath.Join(m.Dir, "runner.exe")
	if _, err := run(m.goCommand(ctx, "build", "-tags", tags, "-o", runner, "./runner")); err != nil {
		return nil, err
	}
	return exec.CommandContext(ctx, runner), nil
}

// addMatcher returns nil for a refusal that spec allows.
func (m Module) addMatcher(ctx context.Context, spec matcher.Spec) (*matcher.Matcher, error) {
	if spec.Baseline != "" {
		var err error
		if m.Dictgen, err = locate(spec.Baseline); err != nil {
			return nil, fmt.Errorf("-baseline: %w", err)
		}
	}
	if spec.Stride > 0 {
		m.Dictgen = m.forcing(spec.Stride)
	}
	tests := "none"
	if spec.WithTest {
		tests = "recorded"
	}
	flags := append([]string{"-tests", tests}, spec.Args()...)
	if len(spec.Allow) > 0 {
		name := "allowed/" + spec.Key() + ".raw" // outside the package, so that it does not count as source
		if err := m.write(name, []byte(strings.Join(spec.Allow, "\n"))); err != nil {
			return nil, err
		}
		flags = append(flags, "-allow", "../../"+name)
	}
	p, err := m.Generate(ctx, spec.Key(), slices.Values(spec.Patterns), flags...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && exit.ExitCode() == 1 && spec.MayRefuse {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	has := map[string]bool{"all": len(spec.Methods) == 0, "contains": len(spec.Methods) == 0}
	for _, method := range spec.Methods {
		has[method] = true
	}
	return &matcher.Matcher{Key: spec.Key(), SourceSize: p.SourceSize, GenerateCPU: p.Generation.CPU},
		render(m, p.dir+"/calls.go", "calls.tmpl", has)
}

func render[T map[string]bool | []*matcher.Matcher](m Module, file, templateName string, data T) error {
	var source bytes.Buffer
	if err := templates.ExecuteTemplate(&source, templateName, data); err != nil {
		return err
	}
	return m.write(file, source.Bytes())
}
