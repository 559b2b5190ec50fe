package normalized

import "github.com/dictgen/dictgen/templates/internal/occurrence"

// stillRun is copies of a cluster that leave the threads of a start as they are.
type stillRun struct {
	width, limit int
	best         int // the lowest rank that had been found
}

// isInside reports whether the cluster at an offset is one of a run's, and can be passed over.
//
//dictgen:inline
func (s *normalizer[T]) isInside(run *stillRun, at int) bool {
	return Plan.SkipsRuns && at < run.limit && (!Plan.PrefersFirst || s.best == run.best)
}

// runLimit returns how far, up to limit, the copies of the cluster text[from:to] go on.
// It leaves out the last two, since what follows the run may change how they are read.
func (s *normalizer[T]) runLimit(from, to, limit int) int {
	text, width, end := s.text, to-from, to
	for limit = min(len(text), limit+2*width); end < limit && text[end] == text[end-width]; {
		end++
	}
	return to + max(0, (end-to)/width-2)*width
}

// reportRun moves the tried threads over the copies of the cluster text[from:s.at], which
// did not change them, and reports the occurrences that end after each copy.
func (s *normalizer[T]) reportRun(from, to int, sink occurrence.Sink[T]) bool {
	for width, limit := s.at-from, s.runLimit(from, s.at, to); s.at < limit && s.tried.still; {
		if Plan.MinLetters > 0 {
			s.tried.letters += s.cluster.letters()
		}
		if s.at += width; !s.report(sink) {
			return false
		}
	}
	return true
}

// nextStart returns the start to try after one that has just been tried, like the four before it.
// If a character starts no thread that lasts, its copies start none either.
func (s *normalizer[T]) nextStart(start, last int, sink occurrence.Sink[T]) int {
	_, kind, end := kindAt(s.text, start)
	before := 2*start - end
	if !s.goesByEnd() && sink.Skips(before) {
		last = min(last, sink.From())
	} else if Plan.PrefersFirst && s.best != occurrence.Unwanted {
		return end
	}
	for _, t := range s.tried.all[:s.tried.n] {
		if t.start == before {
			return end
		}
	}
	// The start before stands for the rest only if it too has copies on both sides.
	if first := start - 5*(end-start); kind&(kindAttaches|kindOptional) != 0 || first < 0 || s.runLimit(first, first+end-start, end) < end {
		return end
	}
	return s.runLimit(start, end, last)
}
