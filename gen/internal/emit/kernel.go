package emit

import (
	"bytes"

	"github.com/dictgen/dictgen/gen/internal/source"
)

// addKernels adds, for each architecture that has a kernel, its assembly and
// the Go that declares it, and then the file that stands in for them elsewhere.
func (m *Matcher) addKernels(v *view) error {
	templates := v.Set.Name.Templates("simd", funcs)
	add := func(suffix, constraint string, parts ...string) (err error) {
		var code bytes.Buffer
		for _, part := range parts {
			if err := templates.ExecuteTemplate(&code, part+".tmpl", v.Filter); err != nil {
				return err
			}
		}
		header := source.Header(v.Spec, constraint)
		content := append([]byte(header+"\n"), code.Bytes()...)
		if suffix[len(suffix)-1] != 's' {
			content, err = m.goFile(v.Spec, "Kernel", header, code.Bytes())
		}
		m.Files = append(m.Files, File{suffix, content})
		return err
	}
	// A suffix does not do for the architecture: the go command reads a name only up to its first dot.
	const amd64, arm64 = "amd64 && gc && !purego", "arm64 && gc && !purego"
	type file struct {
		suffix, constraint string
		parts              []string
	}
	files := []file{
		{"_amd64.go", amd64, []string{"call", "cpu_amd64"}},
		{"_amd64.s", amd64, []string{"grams_amd64", "cpuid_amd64"}},
		{"_purego.go", "!amd64 || !gc || purego", []string{"purego"}},
	}
	if v.Filter.Nibbles != nil {
		files[1].parts[0], files[2].constraint = "nibbles_amd64", "!(amd64 || arm64) || !gc || purego"
		files = append(files, file{"_arm64.go", arm64, []string{"call", "cpu_arm64"}}, file{"_arm64.s", arm64, []string{"nibbles_arm64"}})
	}
	for _, f := range files {
		if err := add(f.suffix, f.constraint, f.parts...); err != nil {
			return err
		}
	}
	return nil
}
