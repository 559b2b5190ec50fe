package list

import "github.com/dictgen/dictgen/automaton/wording"

// addHalf takes the next value under Options.Pairs: a pattern, or the label of the one that waits.
func (w *walker) addHalf(n *node) error {
	pattern := w.unpaired
	if pattern == nil {
		if n.kind != stringNode {
			return w.notAString(n, "a pattern")
		}
		w.unpaired = n
		return nil
	}
	if n.kind == structNode {
		return w.notAString(n, "a label")
	}
	w.unpaired = nil
	return w.addPattern(pattern, w.appendLabel(nil, n))
}

// checkPaired fails if a pattern still waits for its label.
func (w *walker) checkPaired() error {
	if n := w.unpaired; n != nil {
		return w.errorf(int(n.line), "{-pairs} needs an even count of strings, and %s is left over; add the pattern or label that is missing, here or above", excerpt(n.text))
	}
	return nil
}

// warnOfPairs warns if unlabelled entries from an array look like pairs. It trusts a Format that is set.
func (p *parser) warnOfPairs() {
	if p.options.Pairs || p.options.Format != "" || len(p.entries)%2 != 0 {
		return
	}
	var sign string
	switch {
	case standTwoToALine(p.entries):
		sign = "the strings stand two to a line"
	case onlySecondsRepeat(p.entries):
		sign = "only every second string has repeats"
	default:
		return
	}
	p.likePairs = true
	p.warnf(p.entries[0].Line, "%s, as if %s were the label of %s, but each is read as a pattern; {give -pairs}, or %v if each is one",
		sign, excerpt(p.entries[1].Pattern), excerpt(p.entries[0].Pattern), wording.Setting("-format "+string(p.format)))
}

func standTwoToALine(entries []Entry) bool {
	const enoughLines = 3
	for i := 1; i < len(entries); i++ {
		if sameLine := entries[i].Line == entries[i-1].Line; sameLine != (i%2 == 1) {
			return false
		}
	}
	return len(entries) >= 2*enoughLines
}

// onlySecondsRepeat reports whether a tenth of the would-be labels repeat, and none of their patterns.
// It reads only the start of a long list.
func onlySecondsRepeat(entries []Entry) bool {
	const sample = 2000
	entries = entries[:min(len(entries), sample)]
	seen, repeats := map[string]bool{}, 0
	for i, e := range entries {
		if seen[e.Pattern] {
			if i%2 == 0 {
				return false
			}
			repeats++
		}
		seen[e.Pattern] = true
	}
	return repeats > 1 && 10*repeats >= len(entries)/2
}
