// Package builtin replaces min and max in a package that declares those names for itself.
package builtin

// Lesser stands in for Go's min, which this package hides.
func Lesser(a, b int) int {
	if b < a {
		return b
	}
	return a
}

// Greater stands in for Go's max, which this package hides.
func Greater(a, b int) int {
	if b > a {
		return b
	}
	return a
}
