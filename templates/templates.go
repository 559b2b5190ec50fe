// Package templates holds the fixed code of generated files, a file for each concern.
//
// Templates are written for a matcher named Dict. Before they are parsed, that
// word and the start of each name like DictMatch or dictStep give way to the
// user's name. They have no package clause and no imports, and may declare more
// than a matcher needs: the generator keeps what the chosen methods reach.
package templates

import "embed"

// Files holds the folders matcher, simd and test.
//
//go:embed */*.tmpl
var Files embed.FS
