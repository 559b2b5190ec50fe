package matcher

// dictLesser stands in for Go's min, which this package hides.
func dictLesser(a, b int) int {
	if b < a {
		return b
	}
	return a
}

// dictGreater stands in for Go's max, which this package hides.
func dictGreater(a, b int) int {
	if b > a {
		return b
	}
	return a
}
