package lint

import "github.com/dictgen/dictgen/automaton/wording"

// maxShown is how many messages of one kind are shown, before the rest are only counted.
const maxShown = 10

// Messages returns the first few of n findings as "place: text", and then one message that counts
// the rest and gives the remedy for them. The kind is a plural noun phrase, and the remedy is a format for [wording.Errorf].
func Messages(n int, kind, remedy string, describe func(i int) (place string, text error)) (messages []error) {
	for i := range min(n, maxShown+1) {
		place, text := describe(i)
		if i == maxShown {
			text = wording.Errorf("%s from here on: %d more than shown; "+remedy, kind, n-i)
		}
		messages = append(messages, wording.Errorf("%s: %v", place, text))
	}
	return messages
}
