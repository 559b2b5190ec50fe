package suite

import (
	"bytes"
	"io"

	"github.com/dictgen/dictgen/generated_test/bench/internal/matcher"
	"github.com/dictgen/dictgen/generated_test/bench/internal/measure"
	"github.com/dictgen/dictgen/generated_test/bench/internal/report"
	"github.com/dictgen/dictgen/generated_test/bench/internal/workload"
)

// planMethods measures what is built on the search.
func planMethods(p *plan) {
	planScanAndWords(p)
	planLookup(p)
	planReplace(p)
	planEdit(p)
	planStreamMemory(p)
}

func withMethods(w workload.Workload, methods ...string) matcher.Spec {
	spec := specFor(w, "longest")
	spec.Methods = methods
	return spec
}

// plainReader hides WriteTo, through which Scan could search the text in place.
type plainReader struct{ io.Reader }

func planScanAndWords(p *plan) {
	table := p.table("Scan and -words", "MB/s on the whole text with `-match longest`. `Scan` reads from a plain `io.Reader`.",
		"workload", "All", "Scan", "-words", "Scan / All", "-words / All")
	for _, w := range p.workloads {
		p.row(w.Name, func() func() error {
			plain, stream := p.need(specFor(w, "longest")), p.need(withMethods(w, "stream"))
			wholeWords := p.need(specFor(w, "longest", "-words"))
			return func() error {
				right, err := w.Solve()
				if err != nil {
					return err
				}
				all := iterate(plain, w.Text, right.Count("longest"))
				words := iterate(wholeWords, w.Text, right.WholeWords().Count("longest"))
				scan := &measure.Trial{Name: stream.Key, Want: all.Want, Size: all.Size,
					Pass: func() int { return stream.Scan(plainReader{bytes.NewReader(w.Text)}) }}
				if err := measure.Race(p.Time, all, scan, words); err != nil {
					return err
				}
				table.Add(w.Name, report.Number(all.Speed()), report.Number(scan.Speed()), report.Number(words.Speed()),
					report.Ratio(scan.Speed()/all.Speed()), report.Ratio(words.Speed()/all.Speed()))
				return nil
			}
		})
	}
}
