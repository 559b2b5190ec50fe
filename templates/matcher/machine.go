package matcher

// dictRead takes the automaton over the letter at an offset, and returns its next state and offset.
func dictRead[T dictText](text T, state, at int) (int, int) {
	if byChars {
		letter, width := dictDecode(text, at)
		return dictStep(state, letter), at + width
	}
	return dictStep(state, letterType(text[at])), at + 1
}

// dictHolds reports whether the automaton accepts the whole of text.
func dictHolds[T dictText](text T) bool {
	state := startState
	for at := 0; at < len(text) && state != 0; {
		state, at = dictRead(text, state, at)
	}
	return dictAccepts(state)
}

// dictUnfinished returns the start of the longest ending of text[from:] that more input could complete.
func dictUnfinished(text []byte, from int) int {
	return back(text, len(text), dictOpen(dictLastState(text, from)))
}

func dictLastState(text []byte, from int) (state int) {
	for at := max(from, back(text, len(text), longestWord)); at < len(text); {
		state, at = dictRead(text, state, at)
	}
	return state
}

// dictStep returns the state that follows state on a letter.
func dictStep(state int, letter letterType) int {
	if inCode {
		// A state with no case for the letter leaves it to its fallback.
		return switchStates(state, letter)
	}
	if !inRecords {
		return transitions[classOf(letter)+state]
	}
	// A state is the offset of its record, which starts with its kind, a capital if it accepts:
	//
	//	d: a target for each class
	//	l: a fallback, a count, and then that many classes and their targets
	//	c: a fallback and one class, whose target is the next record
	//	o: the same, and that record follows its output
	class := classOf(letter)
	for {
		kind, body := records[state]|0x20, state+(1+openWidth)
		if kind == 'd' {
			return unpack(targetWidth, records, body+targetWidth*class)
		}
		first := unpack(classWidth, records, body+targetWidth)
		classes := body + (targetWidth + classWidth)
		if kind != 'l' {
			if first == class {
				return classes + outputWidth*dictOneIf(kind == 'o')
			}
		} else if i := findClass(classes, first, class); i < first {
			return unpack(targetWidth, records, classes+classWidth*first+targetWidth*i)
		}
		state = unpack(targetWidth, records, body)
	}
}

func findClass(at, count, class int) int {
	if classWidth == 1 {
		return dictFindByte(records, at, count, class)
	}
	return dictFindClass(at, count, class)
}

// dictFindClass returns the place of class among the count at an offset, which are in order, or count.
func dictFindClass(at, count, class int) int {
	for low, high := 0, count; low < high; {
		middle := (low + high) / 2
		if found := unpack(classWidth, records, at+classWidth*middle); found == class {
			return middle
		} else if found < class {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return count
}

// dictAccepts reports whether state accepts.
func dictAccepts(state int) bool {
	if inRecords {
		return records[state] < 'a'
	}
	return state >= firstAccepting
}

// dictOutput returns the first node in the list of what ends in an accepting state, the longest first.
func dictOutput(state int) int {
	if inRecords {
		return unpack(outputWidth, records, state-outputWidth)
	}
	return outputs[state-firstAccepting]
}

// dictOpen returns the most letters that an unfinished pattern has used in state.
func dictOpen(state int) int {
	if inRecords {
		return unpack(openWidth, records, state+1)
	}
	return opens[state]
}

func classOf(letter letterType) int {
	if byChars {
		return dictClass(letter)
	}
	return byteClasses[int(letter)]
}

// back returns the offset that is some letters before end.
func back[T dictText](text T, end, letters int) int {
	if byChars {
		return dictBack(text, end, letters)
	}
	return end - letters
}

// letterStart returns the start of the letter at an offset, which may be negative.
func letterStart[T dictText](text T, at int) int {
	if byChars {
		return dictCharStart(text, at)
	}
	return max(0, at)
}
