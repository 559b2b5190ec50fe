package matcher

// For the patterns that are added at run time.
var (
	unfoldedBits       uint32 // those in which the cases of ASCII differ, if they are equal
	bytesPerLetter     int    // at most
	foldsFrom, foldsTo []int
	foldCount          int
)
