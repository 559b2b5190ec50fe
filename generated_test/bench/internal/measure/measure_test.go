package measure

import (
	"math"
	"testing"
)

func TestWrongCounts(t *testing.T) {
	wrong := Trial{Pass: func() int { return 1 }, Want: 2}
	if err := Race(0, &wrong); err == nil {
		t.Error("a wrong matcher did not fail the race")
	}
	wrong.Peer = true
	if err := Race(0, &wrong, nil); err != nil || !math.IsNaN(wrong.Speed()) {
		t.Errorf("a wrong peer gave error %v and speed %v, want neither", err, wrong.Speed())
	}
}
