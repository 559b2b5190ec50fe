package matcher

import "testing"

func TestEditRefusesOnlyStars(t *testing.T) {
	hasStems = true
	defer func() { hasStems = false }()
	for _, stars := range [][]string{{"*"}, {"**"}} {
		_, added := Dict.Edit(stars, nil)
		_, removed := Dict.Edit(nil, stars)
		if added == nil || removed == nil {
			t.Errorf("for %q, the errors are %v and %v", stars, added, removed)
		}
	}
}
