package prefilter

import (
	"bytes"
	"errors"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"path"
	"strings"
	"text/template"

	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates"
)

// rareInAMillion is few enough matches for a kernel, which loses more by a wrong guess than portable code, to branch on them.
const rareInAMillion = 1000

// A kernel is what the templates of assembly see.
type kernel struct {
	Name      source.Name
	Grams     *block
	Nibbles   Nibbles
	FDR       *FDR
	Permutes  *Permutes
	PassesFew bool
}

// HasKernel reports whether f, which may be nil, has a first stage in assembly.
func (f *Prefilter) HasKernel(simd bool) bool {
	return simd && f != nil && (f.Grams != nil || f.Nibbles != nil)
}

// KernelFiles returns, for each architecture that has a kernel, its assembly and the Go that
// declares it, and then the file that stands in for them elsewhere. [Bind] must have been called.
func (f *Prefilter) KernelFiles(s *spec.Spec, b *setting.Binder) (files []specialize.File, err error) {
	k := kernel{Name: b.Tables.Name, Nibbles: f.Nibbles, FDR: f.FDR, Permutes: f.Permutes, PassesFew: f.PassesFew() && f.Confirmed < rareInAMillion}
	arches, family, elsewhere := []string{"amd64", "arm64"}, "nibbles", "!(amd64 || arm64)"
	if k.FDR != nil {
		arches, family, elsewhere = arches[:1], "fdr", "!amd64"
	} else if k.Nibbles == nil {
		k.Grams, arches, family, elsewhere = f.block, arches[:1], "grams", "!amd64"
	}
	for _, arch := range arches {
		// A suffix does not do for the architecture: the go command reads a name only up to its first dot.
		header := source.Header(s, arch+" && gc && !purego")
		calls, err := f.kernelCalls(s, b.Fork(), arch, header)
		if err != nil {
			return nil, err
		}
		code, err := k.assembly(family + "_" + arch)
		if err != nil {
			return nil, err
		}
		files = append(files, *calls, specialize.File{Suffix: "_" + arch + ".s", Content: append([]byte(header+"\n"), code...)})
	}
	calls, err := f.kernelCalls(s, b.Fork(), "purego", source.Header(s, elsewhere+" || !gc || purego"))
	if err != nil {
		return nil, err
	}
	return append(files, *calls), nil
}

// kernelCalls returns the Go file that declares and calls the kernels of one architecture.
func (f *Prefilter) kernelCalls(s *spec.Spec, b *setting.Binder, arch, header string) (*specialize.File, error) {
	b.Flag(&b.Prefilter.OnAMD64, arch == "amd64")
	b.Flag(&b.Prefilter.OnARM64, arch == "arm64")
	roots := []string{"prefilter.runKernel", "prefilter.bestKernel"}
	if f.Permutes != nil {
		roots = append(roots, "prefilter.runWideKernel")
	}
	file, err := specialize.Write(specialize.Request{
		Heading: header, Package: s.Package, Hidden: s.Hidden, Role: "Kernel", Binder: b, Roots: roots,
		Writes:   func(file string) bool { return strings.HasPrefix(path.Base(file), "kernel") },
		Assembly: []string{"prefilter.kernel", "prefilter.wideKernel", "prefilter.CPUID", "prefilter.savedRegisters"},
	})
	if err != nil {
		return nil, err
	}
	file.Suffix = "_" + arch + ".go"
	file.Content, err = renameImports(file.Content, map[string]string{"os": b.Name("PackageOS"), "strings": b.Name("PackageStrings")})
	return file, err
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

// renameImports imports packages under other names, which leaves their own to the user's package.
// The code must use those for nothing else.
func renameImports(code []byte, names map[string]string) ([]byte, error) {
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, "", code, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	for node := range ast.Preorder(file) {
		if id, ok := node.(*ast.Ident); ok && names[id.Name] != "" {
			id.Name = names[id.Name]
		}
	}
	for _, spec := range file.Imports {
		if name := names[strings.Trim(spec.Path.Value, `"`)]; name != "" {
			spec.Name = &ast.Ident{NamePos: spec.Pos(), Name: name}
		}
	}
	var out bytes.Buffer
	err = format.Node(&out, positions, file)
	return out.Bytes(), err
}
