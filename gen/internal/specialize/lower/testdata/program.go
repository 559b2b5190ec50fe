package main

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
)

type counter struct{ n int }

func (c *counter) next() *counter { c.n++; return c }

func upTo(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range n {
			if !yield(i) {
				return
			}
		}
	}
}

func integers(n int) (out []int) {
	for i := range n {
		n--
		i += 10
		out = append(out, i)
	}
	for b := range byte(3) {
		out = append(out, int(b-1))
	}
	var last int
	for last = range min(4, 9) - 1 {
	}
	for range -n - 1 {
		panic("no rounds")
	}
	return append(out, last)
}

func variables() (out []int) {
	var later []func() int
	for i := range 3 {
		later = append(later, func() int { return i })
	}
	for i, v := range [][1]int{{5}, {6}} {
		s := v[:]
		v, w := i, 1
		later = append(later, func() int { return s[0] + v + w + i })
	}
	for i := 0; i < 9; i++ {
		later = append(later, func() int { return i })
		if i++; i == 3 {
			continue
		}
		out = append(out, i)
	}
	for _, c := range []counter{{1}, {7}} {
		p := c.next()
		later = append(later, func() int { return p.n })
	}
	for _, f := range later {
		out = append(out, f())
	}
	return out
}

func jumps(stop int) (string, []int) {
	var seen []int
plain:
	for range 2 {
	outer:
		for i := range upTo(5) {
			for j, v := range slices.Backward([]int{1, 2, 3}) {
				switch seen = append(seen, i*v); {
				case len(seen) == stop:
					return "stopped", seen
				case i == 0:
					break
				case i == 1:
					continue outer
				case i == 2 && j == 2:
					continue
				case i == 3 && stop == 30:
					break outer
				case i == 3 && stop == 31:
					continue plain
				case i == 4:
					goto done
				}
				if j == 1 {
					break
				}
			}
		}
	}
	return "ended", seen
done:
	return "jumped", seen
}

func same[T any](v T) T { return v }

func library() {
	var numbers []int
	for i := range 100 {
		numbers = append(numbers, i*37%41)
	}
	stable := slices.Clone(numbers)
	slices.SortStableFunc(stable, func(a, b int) int { return cmp.Or(a%5-b%5, 0) })
	fmt.Println(stable, slices.Compare(stable, numbers), slices.Equal(stable, numbers), slices.Index(stable, 4))
	slices.SortFunc(numbers, cmp.Compare)
	numbers = slices.DeleteFunc(slices.Compact(numbers), func(n int) bool { return n%3 == 0 })
	fmt.Println(slices.BinarySearch(numbers, 9))
	slices.Reverse(numbers)
	fmt.Println(slices.Collect(slices.Chunk(slices.Concat(numbers, stable[:2]), 4)), slices.Contains(numbers, 3), [2]int(numbers))
	fmt.Println(cap(slices.Clip(numbers)), cap(slices.Grow(numbers, 500)) > 500, slices.ContainsFunc(numbers, func(n int) bool { return n > 39 }))
	set := map[string]bool{"b": true, "a": true}
	clone := maps.Clone(set)
	clear(set)
	clear(numbers[1:])
	fmt.Println(slices.Sorted(maps.Keys(clone)), set, numbers, max(uint8(len(numbers)), 3, 200), min(len(set), -1))
	fmt.Println(strings.CutPrefix("abc", "ab"))
	fmt.Println(strings.CutSuffix("abc", "ab"))
	var calls atomic.Int32
	var pointer atomic.Pointer[counter]
	once := sync.OnceValue(func() int32 { calls.Store(calls.Load() + 1); return calls.Load() })
	fmt.Println(once(), once(), pointer.Load() == nil)
	pointer.Store(&counter{4})
	var identity func(int) int = same
	fmt.Println(identity(pointer.Load().n))
}

func main() {
	fmt.Println(integers(3), variables())
	for _, stop := range []int{4, 30, 31, 32} {
		fmt.Println(jumps(stop))
	}
	library()
}
