package prefilter

import (
	"bytes"
	"encoding/binary"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/gen/internal/doublearray"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/gen/spec"
)

var roomy = pack.Size{Source: 1 << 20, Data: 1 << 20}

// randomList returns patterns that all hold an @, and their dictionary with the cases of ASCII folded.
func randomList(t *testing.T, count, shortest int) ([]string, *alphabet.Dictionary) {
	random := rand.New(rand.NewPCG(uint64(count), uint64(shortest)))
	patterns := pack.Values(count, func(int) string {
		text := pack.Values(shortest+random.IntN(8), func(int) byte { return byte('a' + random.IntN(26)) })
		text[random.IntN(shortest)] = '@'
		return string(text)
	})
	dict, err := alphabet.Spell(patterns, alphabet.Rules{Fold: alphabet.FoldASCII})
	if err != nil {
		t.Fatal(err)
	}
	return patterns, dict
}

func passesNibbles(n Nibbles, text []byte) bool {
	buckets := byte(0xFF)
	for _, test := range n {
		buckets &= test.Low[text[test.Offset]&15] & test.High[text[test.Offset]>>4]
	}
	return buckets != 0
}

// refusal returns the part of f that refuses the start of text, if any does.
func refusal(f *Prefilter, text []byte) string {
	word := func(at int) uint64 { return binary.LittleEndian.Uint64(text[at:]) }
	if g := f.Grams; g != nil {
		for first := range g.Stride {
			buckets := uint32(1)<<g.Buckets - 1
			for at := first; at < g.Window; at += g.Stride {
				buckets &= g.Table[g.index(word(at))] >> ((g.Window - 1 - at) * g.Buckets)
			}
			if buckets == 0 {
				return "grams"
			}
		}
	}
	if x := f.Factor; x != nil && !bytes.Contains(text[x.Nearest:x.Farthest+len(x.Text)], []byte(x.Text)) {
		return "factor"
	}
	if o := f.Oracle; o != nil {
		edges := o.States[len(o.States)-1]
		for _, b := range slices.Backward(text[:o.Window]) {
			at := slices.IndexFunc(edges, func(e doublearray.Edge) bool { return int(e.Symbol) == o.Classes[b] })
			if at < 0 {
				return "oracle"
			}
			edges = o.States[edges[at].To]
		}
	}
	for at := 0; f.Leap != nil && at < f.Leap.Stride; at++ {
		if bits, pair := f.Leap.locate(word(at)&f.SecondStage.Mask, word(at+8)&f.SecondStage.Mask); *bits&pair != pair {
			return "leap"
		}
	}
	if !passesNibbles(f.Nibbles, text) {
		return "nibbles"
	}
	if k := f.FDR; k != nil && (k.Short == nil || !passesNibbles(k.Short, text)) {
		for first := range k.Stride {
			refused := byte(0)
			for at := first; at < fdrWindow; at += k.Stride {
				refused |= byte(k.table[k.index(word(at))] >> ((fdrWindow - 1 - at) * fdrBuckets))
			}
			if refused == 0xFF {
				return "FDR"
			}
		}
	}
	if p := f.Permutes; p != nil && !slices.ContainsFunc(p.buckets, func(sets []uint64) bool {
		return !slices.Contains(pack.Values(len(sets), func(i int) uint64 { return sets[i] >> (text[p.Offsets[i]] % 64) & 1 }), 0)
	}) {
		return "permutes"
	}
	if !f.SecondStage.passes(text) {
		return "second stage"
	}
	return ""
}

func TestNoTrueStartIsRefused(t *testing.T) {
	for _, size := range [][2]int{{3, 2}, {40, 5}, {600, 4}, {30, 18}, {10, 90}} {
		patterns, dict := randomList(t, size[0], size[1])
		var all []*Prefilter
		for _, strategy := range []spec.Strategy{spec.Sample, spec.ShiftOr, spec.Index, spec.Nibble, spec.Backward} {
			if f := Best(dict, Options{Folded: true, SIMD: strategy == spec.Nibble, Strategy: strategy, MaxSize: roomy}); f != nil {
				all = append(all, f)
			}
		}
		c := chooser{prefixes: prefixesOf(dict, true, maxPrefix)}
		for _, shape := range c.shapes() {
			for _, shape.Vector = range []bool{false, true} {
				shape.IndexBits = 12
				if g := newGrams(c.prefixes, shape); g != nil {
					all = append(all, &Prefilter{Grams: g, SecondStage: all[0].SecondStage})
				}
			}
		}
		c.model = newModel(c.prefixes)
		for _, split := range c.lengthSplits() {
			for _, k := range c.fdrShapes(split) {
				k.IndexBits = 11
				k.fill(split.long)
				all = append(all, &Prefilter{FDR: k.halved(), SecondStage: all[0].SecondStage})
			}
		}
		for _, pattern := range patterns {
			text := append([]byte(pattern), bytes.Repeat([]byte("Z\xff "), 16)...)
			for _, text := range [][]byte{text, append(bytes.ToUpper([]byte(pattern)), make([]byte, 48)...)} {
				for i, f := range all {
					if part := refusal(f, text); part != "" {
						t.Fatalf("list %v, prefilter %d: %q is refused by its %s", size, i, text, part)
					}
				}
			}
		}
	}
}

func TestChoiceIsStable(t *testing.T) {
	for _, simd := range []bool{false, true} {
		_, dict := randomList(t, 60, 5)
		options := Options{Folded: true, SIMD: simd, MaxSize: roomy}
		if first := Best(dict, options); first == nil || !reflect.DeepEqual(first, Best(dict, options)) {
			t.Errorf("with SIMD %v, one list gives no prefilter or two different ones", simd)
		}
	}
}
