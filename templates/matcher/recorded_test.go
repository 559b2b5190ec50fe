package matcher

import (
	"strings"
	"testing"
)

// TestDictRecorded compares Dict with what dictgen's generic engine
// answered when this file was generated.
func TestDictRecorded(t *testing.T) {
	if embedded {
		dictTestDataFiles(t)
	} else if hasTables {
		if !t.Run("tables", func(t *testing.T) { dictTestTables(t) }) {
			return // a search might panic
		}
	}
	if hasLists {
		t.Run("lists", dictTestLists)
	}
	if hasNumbers {
		t.Run("patterns", dictTestPatterns)
	}
	if hasValues {
		t.Run("values", dictTestEachValue)
	}
	if hasEdit {
		t.Run("edit", dictTestEdit)
	}
	if sweeps {
		t.Run("each", dictTestEach)
	}
	if vector {
		best := dictLevel()
		defer dictCPU.Store(best)
		for i, name := range []string{"portable", "vector", "wide"}[:best] {
			dictCPU.Store(int32(i + 1))
			t.Run(name, dictTestTexts)
		}
	} else if readsTexts {
		t.Run("texts", dictTestTexts)
	}
}

// dictTestRecording is all that depends on the list.
type dictTestRecording struct {
	lists    []string // the digest of each file
	tables   []uint64 // the sum of each
	entries  uint64   // the digest of the patterns and labels
	samples  []string // texts that match or are allowed
	answers  []uint32 // for each sample, the digest of every method's answers for its variants
	long     []dictTestLong
	groups   []uint32 // the digests of the answers for all patterns
	rough    bool     // those say only whether the first method finds anything
	patterns []string
	allowed  []string
	examples []string // for each expression, a text that it matches

	added       []string // by the edit
	removed     []string
	editTexts   []string // the samples for the edited matcher
	editAnswers []uint32
}

// dictTestLong names a long text, and has the digest of the engine's answers for it.
type dictTestLong struct {
	length, edge int
	digest       uint64
}

func dictTestTexts(t *testing.T) {
	samples := dictTestRecorded.samples
	for i, want := range dictTestRecorded.answers {
		texts := dictTestVariants(samples, i)
		var answers []string
		for _, text := range texts {
			answers = append(answers, dictTestAnswers(t, text)...)
		}
		if uint32(dictTestDigest(answers)) != want {
			t.Fatalf("the answers for %.200q are not the recorded ones: %.200q", texts, answers)
		}
	}
	if searches {
		for _, long := range dictTestRecorded.long {
			if dictTestDigest(dictTestAnswers(t, dictTestLongText(samples, long.length, long.edge))) != long.digest {
				t.Errorf("the answers for the text of %d bytes, with edges at every %d, are not the recorded ones", long.length, long.edge)
			}
		}
	}
}

// BenchmarkDict times the first method on texts that are made of the samples.
func BenchmarkDict(b *testing.B) {
	if embedded {
		dictTestDataFiles(b)
		b.ResetTimer()
	}
	var m DictMatcher
	b.ReportAllocs()
	if !searches {
		for i := range b.N {
			leadCall(dictTestRecorded.samples[i%len(dictTestRecorded.samples)])
		}
	} else {
		text := dictTestLongText(dictTestRecorded.samples, 1<<18, 4096)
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
