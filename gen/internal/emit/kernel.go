package emit

import (
	"bytes"
	"errors"
	"strings"
	"text/template"

	"github.com/dictgen/dictgen/gen/internal/filter"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/templates"
)

// rareInAMillion is few enough matches for a kernel, which loses more by a wrong guess than portable code, to branch on them.
const rareInAMillion = 1000

// A kernel is what the templates of assembly see.
type kernel struct {
	Name      source.Name
	Grams     *block
	Nibbles   filter.Nibbles
	Permutes  *filter.Permutes
	PassesFew bool
}

// addKernels adds, for each architecture that has a kernel, its assembly and
// the Go that declares it, and then the file that stands in for them elsewhere.
func (m *Matcher) addKernels(e *emitter) error {
	k := kernel{Name: e.tables.Name, Nibbles: e.Filter.Nibbles, Permutes: e.Filter.Permutes, PassesFew: e.Filter.PassesFew() && e.Filter.Confirmed < rareInAMillion}
	arches, family, elsewhere := []string{"amd64", "arm64"}, "nibbles", "!(amd64 || arm64)"
	if k.Nibbles == nil {
		k.Grams, arches, family, elsewhere = e.block, arches[:1], "grams", "!amd64"
	} else {
		e.Code("gramTable", "nil")
	}
	for _, arch := range arches {
		// A suffix does not do for the architecture: the go command reads a name only up to its first dot.
		header := source.Header(e.Spec, arch+" && gc && !purego")
		if err := m.addKernelCalls(e, arch, header); err != nil {
			return err
		}
		code, err := k.assembly(family + "_" + arch)
		if err != nil {
			return err
		}
		m.Files = append(m.Files, File{"_" + arch + ".s", specialize.Result{Content: append([]byte(header+"\n"), code...)}})
	}
	return m.addKernelCalls(e, "purego", source.Header(e.Spec, elsewhere+" || !gc || purego"))
}

func (m *Matcher) addKernelCalls(e *emitter, arch, header string) error {
	e.Bools(map[string]bool{"onAMD64": arch == "amd64", "onARM64": arch == "arm64"})
	for _, name := range []string{"dictKernel", "dictWideKernel", "dictCPUID", "dictSavedRegisters"} {
		e.Assembly(name)
	}
	roots := []string{"dictProbeVector", "dictBestKernel"}
	if e.Filter.Permutes != nil {
		roots = append(roots, "dictProbeWide")
	}
	code, err := specialize.File(specialize.Request{
		Name: e.tables.Name, Heading: header, Package: e.Package, Hidden: e.Hidden, Role: "Kernel",
		Parts: []specialize.Part{{Files: []string{"kernel.go"}, Bindings: e.Bindings}}, Roots: roots,
	})
	if err != nil {
		return err
	}
	code.Content, err = renameImports(code.Content, map[string]string{
		"os": e.tables.Name.Private("PackageOS"), "strings": e.tables.Name.Private("PackageStrings"),
	})
	m.Files = append(m.Files, File{"_" + arch + ".go", *code})
	return err
}

func (k kernel) assembly(name string) ([]byte, error) {
	set, err := template.New("").Funcs(template.FuncMap{
		"add":  func(a, b int) int { return a + b },
		"mul":  func(a, b int) int { return a * b },
		"name": k.Name.Private,
	}).ParseFS(templates.Files, "simd/*.tmpl")
	if err != nil {
		return nil, err
	}
	var code bytes.Buffer
	err = set.ExecuteTemplate(&code, name+".tmpl", k)
	if strings.HasSuffix(name, "amd64") {
		err = errors.Join(err, set.ExecuteTemplate(&code, "permutes_amd64.tmpl", k), set.ExecuteTemplate(&code, "cpuid_amd64.tmpl", k))
	}
	return bytes.ReplaceAll(code.Bytes(), []byte("\r\n"), []byte("\n")), err
}
