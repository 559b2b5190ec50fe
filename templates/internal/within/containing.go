package within

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/list"
	"github.com/dictgen/dictgen/templates/internal/selection"
)

// Containing narrows the sorted suffixes of the patterns down to those that start with part.
func Containing[T input.Text](part T, set *selection.Set) {
	low, high := 0, len(Plan.Suffixes)
	if input.Plan.FoldsASCII {
		var piece [64]byte
		for at, depth, n := 0, 0, 0; at < len(part) && low < high; depth += n {
			n, at = foldPiece(&piece, part, at)
			low, high = narrowSuffixes(low, high, depth, piece[:n])
		}
	} else {
		low, high = narrowSuffixes(low, high, 0, part)
	}
	for i := low; i < high; i++ {
		entry := Plan.Suffixes[i]
		selection.Include(set, int(entry>>Plan.OffsetBits))
	}
}

// narrowSuffixes returns those of the suffixes from low up to high that have a piece of text at a depth.
func narrowSuffixes[T input.Text](low, high, depth int, piece T) (first, end int) {
	for first, end = low, high; first < end; {
		if middle := (first + end) >> 1; suffixPart(middle, depth, len(piece)) < string(piece) {
			first = middle + 1
		} else {
			end = middle
		}
	}
	for step := 1; step > 0; {
		if end+step <= high && suffixPart(end+step-1, depth, len(piece)) == string(piece) {
			end, step = end+step, 2*step
		} else {
			step /= 2
		}
	}
	return first, end
}

// suffixPart returns up to n bytes of the ith suffix, from a depth on.
func suffixPart(i, depth, n int) string {
	entry := Plan.Suffixes[i]
	rest := foldedForm(int(entry >> Plan.OffsetBits))[int(entry&Plan.OffsetMask)+depth:]
	return rest[:min(n, len(rest))]
}

//dictgen:inline
func foldedForm(pattern int) string {
	if Plan.HasForms {
		return Plan.Forms[pattern]
	}
	return list.Plan.Patterns[pattern]
}
