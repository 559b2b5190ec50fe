package lint

import "fmt"

// maxShown is how many messages of one kind are shown, before the rest are only counted.
const maxShown = 10

// Messages words the first of n findings as "place: text", and then counts the rest. The kind is a plural noun phrase.
func Messages(n int, kind, remedy string, describe func(i int) (place, text string)) (messages []string) {
	for i := range min(n, maxShown+1) {
		place, text := describe(i)
		if i == maxShown {
			text = fmt.Sprintf("%s from here on: %d more than shown; %s", kind, n-i, remedy)
		}
		messages = append(messages, place+": "+text)
	}
	return messages
}
