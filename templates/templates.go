// Package templates holds the fixed code of generated files. The packages below it are not API.
package templates

import "embed"

// Files holds the Go packages in the folders matcher and internal, and the text templates of assembly in simd.
//
//go:embed matcher/*.go internal simd/*.tmpl
var Files embed.FS
