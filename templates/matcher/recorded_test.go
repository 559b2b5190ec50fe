package matcher

import (
	"fmt"
	"strings"
	"testing"
)

// TestDictRecorded compares Dict with what dictgen's generic engine
// answered when this file was generated.
func TestDictRecorded(t *testing.T) {
	if hasLists {
		t.Run("lists", dictTestLists)
	}
	if hasTables {
		t.Run("tables", dictTestTables)
	}
	if hasNumbers {
		t.Run("patterns", dictTestPatterns)
	}
	if !vector {
		t.Run("texts", dictTestTexts)
	} else {
		able := dictVector()
		defer dictCPU.Store(dictCPU.Load())
		dictCPU.Store(1)
		t.Run("portable", dictTestTexts)
		if able {
			dictCPU.Store(2)
			t.Run("vector", dictTestTexts)
		}
	}
}

// A dictTestSample is a text that matches or is allowed, and the engine's answers for it.
type dictTestSample struct {
	text   string
	want   string // how the first method's answer begins
	digest uint64 // of every method's answers for the variants of text
}

// A dictTestLong names a long text, and has the digest of the engine's answers for it.
type dictTestLong struct {
	length, edge int
	digest       uint64
}

func dictTestSampleTexts() (texts []string) {
	for _, sample := range dictTestSamples {
		texts = append(texts, sample.text)
	}
	return texts
}

func dictTestTexts(t *testing.T) {
	samples := dictTestSampleTexts()
	for i, sample := range dictTestSamples {
		if got := dictTestAnswers(t, sample.text)[0]; fmt.Sprintf("%.60s", got) != sample.want {
			t.Fatalf(leadMethod+"(%.200q) = %.200q, want %q", sample.text, got, sample.want)
		}
		texts := dictTestVariants(samples, i)
		var answers []string
		for _, text := range texts {
			answers = append(answers, dictTestAnswers(t, text)...)
		}
		if dictTestDigest(answers) != sample.digest {
			t.Fatalf("the answers for %.200q are not the recorded ones: %.200q", texts, answers)
		}
	}
	if searches {
		for _, long := range dictTestLongTexts {
			if dictTestDigest(dictTestAnswers(t, dictTestLongText(samples, long.length, long.edge))) != long.digest {
				t.Errorf("the answers for the text of %d bytes, with edges at every %d, are not the recorded ones", long.length, long.edge)
			}
		}
	}
}

// BenchmarkDict times the first method on texts that are made of the samples.
func BenchmarkDict(b *testing.B) {
	var m DictMatcher
	b.ReportAllocs()
	if !searches {
		for i := range b.N {
			leadCall(dictTestSamples[i%len(dictTestSamples)].text)
		}
	} else {
		text := dictTestLongText(dictTestSampleTexts(), 1<<18, 4096)
		b.SetBytes(int64(len(text)))
		b.ResetTimer()
		for range b.N {
			switch {
			case hasAll:
				for range m.AllString(text) {
				}
			case streams:
				for range m.Scan(strings.NewReader(text)) {
				}
			case hasReplace:
				m.ReplaceString(text, func(DictMatch) string { return "" })
			case hasWhich:
				m.WhichString(text, new(DictSet))
			case hasMask:
				m.MaskString(text, '*')
			case hasCount:
				m.CountString(text)
			default:
				for at := 0; at < len(text); at += 128 { // in pieces, as it stops at a match
					leadCall(text[at : at+128])
				}
			}
		}
	}
}
