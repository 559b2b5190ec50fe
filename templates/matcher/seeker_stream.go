package matcher

import "unicode/utf8"

const (
	dictMostHeld = 1<<20 + 16 // an open match, and what must be seen of the text after it
	dictTooWide  = "an open match in the stream is over 1 MiB long, which is the limit"
)

// held returns the first offset in the window that the search still needs.
func (w *dictStream) held() int {
	s := &w.seeker
	at := s.next
	if (loops || ordersByEnd) && s.tried.n > 0 {
		at = min(at, s.at)
	}
	if ordersByEnd {
		for _, t := range s.tried.all[:s.tried.n] {
			at = min(at, t.start)
		}
	}
	return at
}

func (w *dictStream) overfull() bool { return len(w.search.text)-w.held() >= dictMostHeld }

// widen returns the free end of the window, having slid it, or made it larger, if that is short.
func (w *dictStream) widen() []byte {
	s, text, drop := &w.seeker, w.search.text, w.held()
	room := min(dictReadSize, dictMostHeld-(len(text)-drop))
	if cap(text)-len(text) >= room {
		return text[len(text):][:room]
	}
	if wholeWords {
		last, at := s.roleBefore(drop)
		before, _ := s.roleBefore(at)
		s.earlier = [2]int{last, before}
	}
	if rest := text[drop:]; 2*len(rest)+room > cap(text) {
		text = append(make([]byte, 0, 3*len(rest)+dictReadSize), rest...)
	} else {
		text = append(text[:0], rest...)
	}
	w.search.text, w.offset, w.search.from = text, w.offset+drop, w.search.from-drop
	s.text, s.slid, s.next = text[:len(s.text)-drop], s.slid || drop > 0, s.next-drop
	// Those that only look back stop at 0, so that they cannot wrap.
	if s.from = max(0, s.from-drop); hasAllow {
		s.reach = max(0, s.reach-drop)
	}
	if loops || ordersByEnd {
		s.at = max(0, s.at-drop)
	}
	if merges && s.pending.End != 0 {
		s.pending.Start, s.pending.End = s.pending.Start-drop, s.pending.End-drop
	}
	if ordersByEnd {
		for i := range s.tried.n {
			if s.tried.all[i].start -= drop; hasAllow {
				s.tried.all[i].reach -= drop
			}
		}
	}
	return text[len(text):][:room]
}

// seek yields the matches that no further input can change.
func (w *dictStream) seek(last bool) bool {
	s, text := &w.seeker, w.search.text
	if !last {
		// What is held is read again each time, so much of it waits for a share more.
		if waiting := len(s.text) - w.held(); waiting > 1<<10 && len(text)-len(s.text) < waiting/8 && !w.overfull() {
			return true
		}
		for at := max(0, len(text)-utf8.UTFMax); at < len(text); at++ {
			if !utf8.FullRune(text[at:]) {
				text = text[:at]
			}
		}
	}
	s.text, s.partial, s.starved = text, !last, false
	going := s.run(w.search.yield) || s.starved
	if w.search.from = max(w.held(), s.from); last {
		w.search.from = len(text)
	}
	return going
}
