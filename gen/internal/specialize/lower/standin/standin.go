// Package standin has what replaces the newer parts of Go's library. Each is copied into the files that need it.
//
// The stand-in for slices.Clone is SlicesClone. It is written in Go 1.18, and without any, which the user's package may hide.
package standin

import (
	"sync"
	"sync/atomic"
	"unsafe"
)

// IterSeq only tells the checker what iter.Seq is.
type IterSeq[V interface{}] = func(yield func(V) bool)

// IterSeq2 only tells the checker what iter.Seq2 is.
type IterSeq2[K, V interface{}] = func(yield func(K, V) bool)

// BuiltinMin stands in for min of ints.
func BuiltinMin(a, b int) int {
	if b < a {
		return b
	}
	return a
}

// BuiltinMinOf stands in for min.
func BuiltinMinOf[T CmpOrdered](a, b T) T {
	if b < a {
		return b
	}
	return a
}

// BuiltinMax stands in for max of ints.
func BuiltinMax(a, b int) int {
	if b > a {
		return b
	}
	return a
}

// BuiltinMaxOf stands in for max.
func BuiltinMaxOf[T CmpOrdered](a, b T) T {
	if b > a {
		return b
	}
	return a
}

// BuiltinClear stands in for clear of a slice.
func BuiltinClear[E interface{}](s []E) {
	var zero E
	for i := range s {
		s[i] = zero
	}
}

// BuiltinClearMap stands in for clear of a map.
func BuiltinClearMap[K comparable, V interface{}](m map[K]V) {
	for key := range m {
		delete(m, key)
	}
}

// CmpOrdered stands in for cmp.Ordered, without the floats.
type CmpOrdered interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr | ~string
}

// CmpCompare stands in for cmp.Compare.
func CmpCompare[T CmpOrdered](a, b T) int {
	if a < b {
		return -1
	}
	if a > b {
		return 1
	}
	return 0
}

// CmpOr stands in for cmp.Or.
func CmpOr[T comparable](values ...T) (zero T) {
	for _, v := range values {
		if v != zero {
			return v
		}
	}
	return zero
}

// SlicesIndex stands in for slices.Index.
func SlicesIndex[S ~[]E, E comparable](s S, v E) int {
	for i := range s {
		if s[i] == v {
			return i
		}
	}
	return -1
}

// SlicesIndexFunc stands in for slices.IndexFunc.
func SlicesIndexFunc[S ~[]E, E interface{}](s S, f func(E) bool) int {
	for i := range s {
		if f(s[i]) {
			return i
		}
	}
	return -1
}

// SlicesContains stands in for slices.Contains.
func SlicesContains[S ~[]E, E comparable](s S, v E) bool {
	for i := range s {
		if s[i] == v {
			return true
		}
	}
	return false
}

// SlicesContainsFunc stands in for slices.ContainsFunc.
func SlicesContainsFunc[S ~[]E, E interface{}](s S, f func(E) bool) bool {
	return SlicesIndexFunc(s, f) >= 0
}

// SlicesEqual stands in for slices.Equal.
func SlicesEqual[S ~[]E, E comparable](a, b S) bool {
	if len(a) != len(b) {
		return false
	}
	for i := range a {
		if a[i] != b[i] {
			return false
		}
	}
	return true
}

// SlicesCompare stands in for slices.Compare.
func SlicesCompare[S ~[]E, E CmpOrdered](a, b S) int {
	for i := 0; i < len(a) && i < len(b); i++ {
		if a[i] != b[i] {
			return CmpCompare(a[i], b[i])
		}
	}
	return CmpCompare(len(a), len(b))
}

// SlicesClone stands in for slices.Clone.
func SlicesClone[S ~[]E, E interface{}](s S) S { return append(s[:0:0], s...) }

// SlicesClip stands in for slices.Clip.
func SlicesClip[S ~[]E, E interface{}](s S) S { return s[:len(s):len(s)] }

// SlicesGrow stands in for slices.Grow.
func SlicesGrow[S ~[]E, E interface{}](s S, n int) S {
	if n -= cap(s) - len(s); n > 0 {
		s = append(s[:cap(s)], make(S, n)...)[:len(s)]
	}
	return s
}

// SlicesConcat stands in for slices.Concat.
func SlicesConcat[S ~[]E, E interface{}](parts ...S) (all S) {
	for _, part := range parts {
		all = append(all, part...)
	}
	return all
}

// SlicesReverse stands in for slices.Reverse.
func SlicesReverse[S ~[]E, E interface{}](s S) {
	for i, j := 0, len(s)-1; i < j; i, j = i+1, j-1 {
		s[i], s[j] = s[j], s[i]
	}
}

// SlicesCompact stands in for slices.Compact.
func SlicesCompact[S ~[]E, E comparable](s S) S {
	kept := s[:0]
	for _, v := range s {
		if len(kept) == 0 || v != kept[len(kept)-1] {
			kept = append(kept, v)
		}
	}
	return kept
}

// SlicesDeleteFunc stands in for slices.DeleteFunc.
func SlicesDeleteFunc[S ~[]E, E interface{}](s S, drop func(E) bool) S {
	kept := s[:0]
	for _, v := range s {
		if !drop(v) {
			kept = append(kept, v)
		}
	}
	return kept
}

// SlicesBinarySearch stands in for slices.BinarySearch.
func SlicesBinarySearch[S ~[]E, E CmpOrdered](s S, v E) (int, bool) {
	return SlicesBinarySearchFunc(s, v, CmpCompare[E])
}

// SlicesBinarySearchFunc stands in for slices.BinarySearchFunc.
func SlicesBinarySearchFunc[S ~[]E, E, T interface{}](s S, v T, compare func(E, T) int) (int, bool) {
	low, high := 0, len(s)
	for low < high {
		if middle := low + (high-low)/2; compare(s[middle], v) < 0 {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low, low < len(s) && compare(s[low], v) == 0
}

// SlicesSort stands in for slices.Sort.
func SlicesSort[S ~[]E, E CmpOrdered](s S) { SlicesSortStableFunc(s, CmpCompare[E]) }

// SlicesSortFunc stands in for slices.SortFunc.
func SlicesSortFunc[S ~[]E, E interface{}](s S, compare func(a, b E) int) {
	SlicesSortStableFunc(s, compare)
}

// SlicesSortStableFunc stands in for slices.SortStableFunc.
func SlicesSortStableFunc[S ~[]E, E interface{}](s S, compare func(a, b E) int) {
	const run = 12 // sorted by insertion, and then merged
	for i := range s {
		for j := i; j%run > 0 && compare(s[j], s[j-1]) < 0; j-- {
			s[j], s[j-1] = s[j-1], s[j]
		}
	}
	var spare S
	for width := run; width < len(s); width *= 2 {
		for start := 0; start+width < len(s); start += 2 * width {
			spare = append(spare[:0], s[start:start+width]...)
			for left, right, to := 0, start+width, start; left < width; to++ {
				if right < len(s) && right < start+2*width && compare(s[right], spare[left]) < 0 {
					s[to], right = s[right], right+1
				} else {
					s[to], left = spare[left], left+1
				}
			}
		}
	}
}

// SlicesCollect stands in for slices.Collect.
func SlicesCollect[E interface{}](seq func(yield func(E) bool)) (all []E) {
	seq(func(v E) bool {
		all = append(all, v)
		return true
	})
	return all
}

// SlicesSorted stands in for slices.Sorted.
func SlicesSorted[E CmpOrdered](seq func(yield func(E) bool)) []E {
	all := SlicesCollect(seq)
	SlicesSort(all)
	return all
}

// SlicesBackward stands in for slices.Backward.
func SlicesBackward[S ~[]E, E interface{}](s S) func(yield func(int, E) bool) {
	return func(yield func(int, E) bool) {
		for i := len(s) - 1; i >= 0; i-- {
			if !yield(i, s[i]) {
				return
			}
		}
	}
}

// SlicesChunk stands in for slices.Chunk.
func SlicesChunk[S ~[]E, E interface{}](s S, n int) func(yield func(S) bool) {
	return func(yield func(S) bool) {
		for start := 0; start < len(s); start += n {
			if end := start + BuiltinMin(n, len(s)-start); !yield(s[start:end:end]) {
				return
			}
		}
	}
}

// MapsKeys stands in for maps.Keys.
func MapsKeys[M ~map[K]V, K comparable, V interface{}](m M) func(yield func(K) bool) {
	return func(yield func(K) bool) {
		for key := range m {
			if !yield(key) {
				return
			}
		}
	}
}

// MapsClone stands in for maps.Clone.
func MapsClone[M ~map[K]V, K comparable, V interface{}](m M) M {
	if m == nil {
		return nil
	}
	clone := make(M, len(m))
	for key, v := range m {
		clone[key] = v
	}
	return clone
}

// StringsCutPrefix stands in for strings.CutPrefix.
func StringsCutPrefix(s, prefix string) (string, bool) {
	if len(s) >= len(prefix) && s[:len(prefix)] == prefix {
		return s[len(prefix):], true
	}
	return s, false
}

// StringsCutSuffix stands in for strings.CutSuffix.
func StringsCutSuffix(s, suffix string) (string, bool) {
	if n := len(s) - len(suffix); n >= 0 && s[n:] == suffix {
		return s[:n], true
	}
	return s, false
}

// SyncOnceValue stands in for sync.OnceValue, for a function that does not panic.
func SyncOnceValue[T interface{}](f func() T) func() T {
	var once sync.Once
	var v T
	return func() T {
		once.Do(func() { v = f() })
		return v
	}
}

// AtomicInt32 stands in for atomic.Int32.
type AtomicInt32 struct{ v int32 }

func (x *AtomicInt32) Load() int32 { return atomic.LoadInt32(&x.v) }

func (x *AtomicInt32) Store(v int32) { atomic.StoreInt32(&x.v, v) }

// AtomicPointer stands in for atomic.Pointer.
type AtomicPointer[T interface{}] struct{ v atomic.Value }

func (x *AtomicPointer[T]) Load() *T {
	p, _ := x.v.Load().(*T)
	return p
}

func (x *AtomicPointer[T]) Store(p *T) { x.v.Store(p) }

// UnsafeStringData stands in for unsafe.StringData. A string starts with the address of its bytes.
func UnsafeStringData(s string) *byte { return *(**byte)(unsafe.Pointer(&s)) }
