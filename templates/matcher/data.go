package matcher

// dictData holds the data file, in a matcher that embeds its tables.
//
//lint:ignore U1000 only the tables that the generator writes read it
var dictData string
