package matcher

// dictClass returns the class of a character. Equal blocks of 64 are stored once.
func dictClass(letter rune) int {
	if letter >= classLimit {
		return lastClass
	}
	return classBlocks[classIndex[int(letter)>>6]<<6|int(letter)&63]
}
