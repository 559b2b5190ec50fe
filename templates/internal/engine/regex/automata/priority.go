package automata

import "github.com/dictgen/dictgen/templates/internal/input"

const roomForMostSteps = 1 << 13

// threadList holds the instructions that read next, in order of priority.
type threadList struct {
	readers [roomForMostSteps]uint16
	count   int
	visited [roomForMostSteps/64 + 1]uint64
}

// follow adds the readers that an instruction leads to. It stops if it reaches a match, and reports that.
func (t *threadList) follow(base, step, context int) bool {
	if t.visited[step/64]>>(step%64)&1 != 0 {
		return false
	}
	t.visited[step/64] |= 1 << (step % 64)
	switch operation, next := Plan.StepOperations[base+step], Plan.NextSteps[base+step]; operation & 3 {
	case 0:
		t.readers[t.count], t.count = uint16(step), t.count+1
		return false
	case 1:
		return t.follow(base, next, context) || t.follow(base, operation>>2, context)
	case 2:
		return operation>>2>>context&1 != 0 && t.follow(base, next, context)
	}
	return true
}

// runThreads returns the end of the match that package regexp takes at a start, or [NoEnd], and how far it read.
func runThreads[T input.Text](a int, text T, at int) (end, read int) {
	var live threadList
	var taken [roomForMostSteps]uint16
	base, sets, size := Plan.ProgramStarts[a], Plan.SetBases[a], Plan.SetSizes[a]
	end, taken[0] = NoEnd, uint16(Plan.ProgramStarts[a+1]-base-1)
	for count := 1; count > 0; {
		live.count, live.visited = 0, [roomForMostSteps/64 + 1]uint64{}
		for _, step := range taken[:count] {
			if live.follow(base, int(step), sideAt(text, at-1)<<2|sideAt(text, at)) {
				end = at
				break // the threads after a match are of no use
			}
		}
		if at == len(text) {
			return end, at + 1
		}
		symbol, next := symbolAt(a, text, at)
		count, at = 0, next
		for _, step := range live.readers[:live.count] {
			position := Plan.StepOperations[base+int(step)] >> 2
			takers := sets + (2+symbol)*size + position/64
			taken[count] = uint16(Plan.NextSteps[base+int(step)])
			count += int(Plan.PositionSets[takers] >> (position % 64) & 1)
		}
	}
	return end, at
}
