package prefilter

import (
	"bytes"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"path"
	"strings"
	"text/template"

	"github.com/dictgen/dictgen/gen/internal/byteset"
	"github.com/dictgen/dictgen/gen/internal/setting"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/internal/specialize"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates"
)

// rareInAMillion is the rate of matches below which a kernel branches on its candidates. It is
// stricter than for portable code, since a kernel loses more by a mispredicted branch.
const rareInAMillion = 1000

// A kernel is what the templates of assembly see.
type kernel struct {
	Name      source.Name
	Grams     *block
	Nibbles   Nibbles
	FDR       *FDR
	Permutes  *Permutes
	PassesFew bool
	Sets      []uint64

	family string // of the first stage; empty if that has no kernel
}

// HasKernel reports whether f, which may be nil, has a first stage in assembly.
func (f *Prefilter) HasKernel(simd bool) bool {
	return simd && f != nil && (f.Grams != nil || f.Nibbles != nil)
}

// KernelFiles returns, for each architecture that has a kernel, its assembly and the Go that
// declares it, and then the file that stands in for them elsewhere.
// The kernels are those of a prefilter and of some sets, either of which may be nil. Both must have been bound.
func KernelFiles(s *spec.Spec, b *setting.Binder, f *Prefilter, sets *byteset.Table) (files []specialize.File, err error) {
	k := kernel{Name: b.Tables.Name}
	if !sets.Empty() {
		k.Sets = sets.Nibbles()
	}
	arches, elsewhere := []string{"amd64", "arm64"}, "!(amd64 || arm64)"
	if f.HasKernel(s.SIMD) {
		k.family, k.Nibbles, k.FDR, k.Permutes, k.PassesFew = "nibbles", f.Nibbles, f.FDR, f.Permutes, f.PassesFew() && f.Survivors < rareInAMillion
		if k.FDR != nil {
			k.family, arches, elsewhere = "fdr", arches[:1], "!amd64"
		} else if k.Nibbles == nil {
			k.family, k.Grams, arches, elsewhere = "grams", f.block, arches[:1], "!amd64"
		}
	}
	for _, arch := range arches {
		// The build line must name the architecture too. The file's suffix may not count, since the
		// go command reads a name only up to its first dot.
		header := source.Header(s, arch+" && gc && !purego")
		calls, err := k.calls(s, b.Fork(), arch, header)
		if err != nil {
			return nil, err
		}
		code, err := k.assembly(arch)
		if err != nil {
			return nil, err
		}
		files = append(files, *calls, specialize.File{Suffix: "_" + arch + ".s", Content: append([]byte(header+"\n"), code...)})
	}
	calls, err := k.calls(s, b.Fork(), "purego", source.Header(s, elsewhere+" || !gc || purego"))
	if err != nil {
		return nil, err
	}
	return append(files, *calls), nil
}

// calls returns the Go file that declares and calls the kernels of one architecture.
func (k kernel) calls(s *spec.Spec, b *setting.Binder, arch, header string) (*specialize.File, error) {
	b.Flag(&b.Prefilter.OnAMD64, arch == "amd64")
	b.Flag(&b.Prefilter.OnARM64, arch == "arm64")
	if b.Source(&b.Prefilter.ByPermutes) == nil { // there is no prefilter, but the check of the processor asks
		b.Flag(&b.Prefilter.ByPermutes, false)
	}
	var roots []string
	if k.family != "" {
		roots = append(roots, "prefilter.runKernel")
	}
	roots = append(roots, "prefilter.bestKernel")
	if k.Sets != nil {
		roots = append(roots, "byteset.runMaskKernel")
	}
	if k.Permutes != nil {
		roots = append(roots, "prefilter.runWideKernel")
	}
	file, err := specialize.Write(specialize.Request{
		Heading: header, Package: s.Package, Hidden: s.Hidden, Role: "Kernel", Binder: b, Roots: roots,
		Writes:   func(file string) bool { return strings.HasPrefix(path.Base(file), "kernel") },
		Assembly: []string{"prefilter.kernel", "prefilter.wideKernel", "prefilter.CPUID", "prefilter.savedRegisters", "byteset.maskKernel"},
	})
	if err != nil {
		return nil, err
	}
	file.Suffix = "_" + arch + ".go"
	file.Content, err = renameImports(file.Content, map[string]string{"os": b.Name("PackageOS"), "strings": b.Name("PackageStrings")})
	return file, err
}

func (k kernel) assembly(arch string) ([]byte, error) {
	set, err := template.New("").Funcs(template.FuncMap{
		"add":  func(a, b int) int { return a + b },
		"mul":  func(a, b int) int { return a * b },
		"name": k.Name.Private,
	}).ParseFS(templates.Files, "simd/*.tmpl")
	if err != nil {
		return nil, err
	}
	var code bytes.Buffer
	var parts []string
	if k.family != "" {
		parts = append(parts, k.family)
	} else {
		code.WriteString("#include \"textflag.h\"\n")
	}
	if k.Sets != nil {
		parts = append(parts, "sets")
	}
	if arch == "amd64" {
		parts = append(parts, "permutes", "cpuid")
	}
	for _, part := range parts {
		if err := set.ExecuteTemplate(&code, part+"_"+arch+".tmpl", k); err != nil {
			return nil, err
		}
	}
	return bytes.ReplaceAll(code.Bytes(), []byte("\r\n"), []byte("\n")), nil
}

// renameImports imports packages under other names, so that the user's package may declare the
// usual ones. The code must not use the usual names for anything else.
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
