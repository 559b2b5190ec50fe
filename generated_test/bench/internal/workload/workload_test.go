package workload

import "testing"

func TestCountsSolvesOnlyWhatIsNotStated(t *testing.T) {
	w := Workload{Patterns: []string{"a", "aa"}, Text: []byte("aa"), Fold: "none"}
	if c, err := w.Counts([]string{"overlapping"}); err != nil || c.Count("overlapping") != 3 {
		t.Errorf("with nothing stated: got %v, %v; want 3 matches", c, err)
	}
	w.stated = &answers{9, 8, 7} // no search finds these
	c, err := w.Counts([]string{"overlapping", "longest"})
	if err != nil || (answers{c.Count("overlapping"), c.Count("longest"), c.Lines()}) != *w.stated {
		t.Errorf("stated kinds: got %v, %v; want %v", c, err, *w.stated)
	}
	w.stated = &answers{3, 1, 1}
	if c, err := w.Counts([]string{"longest", "first"}); err != nil || c.Count("first") != 2 {
		t.Errorf("an unstated kind: got %v, %v; want 2 matches", c, err)
	}
}
