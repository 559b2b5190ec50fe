package output

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/gen"
	"github.com/dictgen/dictgen/gen/spec"
)

func TestDataFiles(t *testing.T) {
	const (
		plain     = spec.Marker + "\npackage p\n"
		embedding = plain + "//go:embed \"m.bin\"\n"
		data      = spec.DataMarker + "a\r\nb\nc"
		unixData  = spec.DataMarker + "a\nb\n"

		stale    = "m.bin: the file is stale"
		leftOver = "m.bin: the file is left over"
		refused  = "m.bin: the file is not one of dictgen's data files"
	)
	for _, c := range []struct {
		name, source, have string
		want               string // empty for no data file
		outcome            string // empty for no change
	}{
		{"up to date", embedding, data, data, ""},
		{"CRLF made LF", embedding, strings.ReplaceAll(data, "\r\n", "\n"), data, stale},
		{"LF made CRLF", embedding, strings.ReplaceAll(unixData, "\n", "\r\n"), unixData, stale},
		{"cut after the marker", plain, spec.DataMarker, data, stale},
		{"cut inside the marker", embedding, data[:5], data, stale},
		{"emptied", embedding, "", data, stale},
		{"left over", plain, data, "", leftOver},
		{"emptied and left over", embedding, "", "", leftOver},
		{"the user's", embedding, "a longer text than the marker", data, refused},
		{"the user's, short", embedding, "mine", data, refused},
		{"the user's, empty", plain, "", data, refused},
		{"the user's, with a source header", embedding, plain, data, refused},
		{"the user's, not in the way", plain, plain, "", ""},
		{"the user's, empty and not in the way", plain, "", "", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			dir, folder := t.TempDir(), map[string]string{"m.go": c.source, "m.bin": c.have}
			for name, content := range folder {
				if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o666); err != nil {
					t.Fatal(err)
				}
			}
			files := []gen.File{{Name: "m.go", Content: []byte(c.source)}}
			if c.want != "" {
				files = append(files, gen.File{Name: "m.bin", Content: []byte(c.want)})
			}
			changes, err := Compare(dir, files, (&spec.Spec{File: "m.go"}).Files())
			var outcomes []string
			if err != nil {
				outcomes = append(outcomes, err.Error())
			}
			for _, change := range changes {
				outcomes = append(outcomes, change.Path+": "+change.Reason())
			}
			if len(outcomes) != min(1, len(c.outcome)) || !strings.Contains(strings.Join(outcomes, ""), c.outcome) {
				t.Fatalf("got %q, want %q", outcomes, c.outcome)
			}
			if err := Apply(t.Context(), changes); err != nil {
				t.Fatal(err)
			}
			switch c.outcome {
			case stale:
				folder["m.bin"] = c.want
			case leftOver:
				delete(folder, "m.bin")
			}
			checkFolder(t, dir, folder)
		})
	}
}
