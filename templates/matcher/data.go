package matcher

// dictData holds the data file, in a matcher that embeds its tables.
var dictData string
