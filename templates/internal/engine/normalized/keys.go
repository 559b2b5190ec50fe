package normalized

// keyAt returns a key. Those of the added patterns follow those of the list.
//
//dictgen:inline
func keyAt(added *Added, i int) string {
	if Plan.TakesEdits && i >= len(Plan.Keys) {
		return added.keys[i-len(Plan.Keys)].text
	}
	return Plan.Keys[i]
}

// keyOwner returns twice the number of a key's pattern, plus one if it must end a word.
//
//dictgen:inline
func keyOwner(added *Added, i int) int {
	if Plan.TakesEdits && i >= len(Plan.Keys) {
		return added.keys[i-len(Plan.Keys)].owner
	}
	return Plan.KeyOwners[i]
}

//dictgen:inline
func isPhrase(i int) bool { return Plan.HasAllow && i < Plan.FreePatterns }

// narrowKeys returns those of the keys from low up to high that have a byte at a depth.
func narrowKeys(added *Added, low, high, depth int, next byte) (int, int) {
	want := int(next)
	first, last := keyByte(keyAt(added, low), depth), keyByte(keyAt(added, high-1), depth)
	if want < first || want > last {
		return 0, 0
	}
	if first < want {
		low = firstKeyAfter(added, low+1, high-1, depth, want-1)
	}
	if last > want {
		high = firstKeyAfter(added, low, high-1, depth, want)
	}
	return low, high
}

// firstKeyAfter returns the first key from low on, or else high, whose byte at a depth is greater than a value.
func firstKeyAfter(added *Added, low, high, depth, value int) int {
	for low < high {
		if middle := (low + high) >> 1; keyByte(keyAt(added, middle), depth) > value {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return low
}

func keyByte(key string, at int) int {
	if at < len(key) {
		return int(key[at])
	}
	return -1
}
