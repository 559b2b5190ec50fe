package workload

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
)

// A Source is a text that lists are drawn from.
type Source struct {
	Name  string
	text  []byte
	words func() [][]int // their spans
}

// wordPattern cuts text without spaces, such as Chinese or DNA, into pieces.
var wordPattern = regexp.MustCompile(`\p{Han}{2,4}|[\pL\pN]{3,16}`)

func newSource(name string, text []byte) Source {
	return Source{name, text, sync.OnceValue(func() [][]int { return wordPattern.FindAllIndex(text, -1) })}
}

// Sources returns each text of a corpus folder. Without one, it returns those of the derived workloads.
func Sources(corpus string) (sources []Source, err error) {
	if corpus == "" {
		derived, err := Derive()
		names := map[string]string{"one-word": "prose", "identifiers": "code", "cyrillic": "cyrillic", "digits": "digits"}
		for _, w := range derived {
			if name := names[w.Name]; name != "" {
				sources = append(sources, newSource(name, w.Text))
			}
		}
		return sources, err
	}
	files, err := os.ReadDir(filepath.Join(corpus, "texts"))
	for _, f := range files {
		if name, ok := strings.CutSuffix(f.Name(), ".txt"); ok {
			text, err := LoadText(corpus, name)
			if err != nil {
				return nil, err
			}
			sources = append(sources, newSource(name, text))
		}
	}
	return sources, err
}

// A Draw asks for a number of a text's words, or of its phrases: three words of one line, and what stands between them.
type Draw struct {
	Source
	Count   int
	Phrases bool
}

func (d Draw) String() string {
	if d.Phrases {
		return fmt.Sprintf("%s-phrases-%d", d.Name, d.Count)
	}
	return fmt.Sprintf("%s-words-%d", d.Name, d.Count)
}

// Workload draws the same distinct patterns each time, and fewer if the text has no more.
func (d Draw) Workload() Workload {
	words, more := d.words(), 0
	if d.Phrases {
		more = 2
	}
	var all []string
	for i := more; i < len(words); i++ {
		if span := d.text[words[i-more][0]:words[i][1]]; !bytes.ContainsAny(span, "\r\n") {
			all = append(all, string(span))
		}
	}
	return Workload{Name: d.String(), Patterns: sample(all, d.Count), Text: d.text, Fold: "none"}
}
