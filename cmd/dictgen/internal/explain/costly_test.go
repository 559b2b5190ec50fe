package explain

import (
	"slices"
	"testing"

	"github.com/dictgen/dictgen/gen"
)

func TestCostliest(t *testing.T) {
	for _, c := range []struct {
		name            string
		times, percents []int
	}{
		{"one stands out", []int{100, 800, 100}, []int{80}},
		{"two do", []int{300, 50, 50, 500, 50, 50}, []int{50, 30}},
		{"all are alike", []int{900, 1000, 1100}, nil},
		{"alone in its list", []int{5000}, nil},
		{"under half of the time", []int{400, 100, 100, 100, 100, 100, 100}, nil},
		{"the list is fast", []int{50, 1, 1}, nil},
		{"no time at all", []int{0, 0}, nil},
	} {
		var costs []expressionCost
		for _, time := range c.times {
			costs = append(costs, expressionCost{Expression: gen.Expression{Time: time}})
		}
		var percents []int
		for _, one := range costliest(costs) {
			percents = append(percents, one.Percent)
		}
		if !slices.Equal(percents, c.percents) {
			t.Errorf("%s: got %v, want %v", c.name, percents, c.percents)
		}
	}
}
