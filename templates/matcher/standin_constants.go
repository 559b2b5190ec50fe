package matcher

// These constants keep their names in a generated file, and get the plan's values.
const (
	dictMinSpan   = 1   // no occurrence has fewer bytes
	dictMaxSpan   = 32  // no occurrence has more bytes
	dictAllowSpan = 32  // no allowed phrase has more bytes
	dictContext   = 112 // text further than this from an occurrence has no bearing on it
	dictDistance  = 1   // the most errors in an occurrence
	dictBand      = 1   // the most letters that it has more or fewer than its pattern
	dictReach     = 64  // the filter reads fewer bytes than this past the last start that it is asked about
	dictShort     = 192 // a text no longer than this is filtered in a padded copy
	dictLane      = 256 // the length of a lane in bytes
)
