// Package templates holds the fixed code of generated files. The packages below it are not API.
package templates

import "embed"

// Files holds the folders matcher, which is a Go package, and simd, which has text templates of assembly.
//
//go:embed matcher/*.go simd/*.tmpl
var Files embed.FS
