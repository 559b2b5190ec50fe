// Package input reads bytes and characters from a text of either type.
package input

// Settings are those of this package.
type Settings struct {
	FoldsASCII bool // the cases of an ASCII letter are equal
}

// Plan has their values.
var Plan Settings

// Code is a setting that holds Go statements.
type Code string

// Text can be searched.
type Text interface{ string | []byte }

// Data holds the data file, in a matcher that embeds its tables.
var Data string
