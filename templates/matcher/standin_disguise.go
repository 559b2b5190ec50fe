package matcher

// The rules of disguise.
var (
	disguised, hasAlike, hasSelection bool
	repeatsLetters, stretchesSpaces   bool
	loops                             bool // either of those
	ordersByEnd                       bool // matches are picked by their ends
	readsStems, takesEdits            bool
)

// What the list can reach.
var (
	keepsMarks, sortsMarks bool // its plain forms have marks, and some that can change places
	marksSpell             bool // a mark's plain form is one of its letters
	startsOnMark           bool // a pattern may match a text that starts with a mark
	splitsHangul           bool
	keepsInvalid           bool // it has bytes that are not UTF-8

	charKinds, pieceStarts, pieces []int // by class of character
	meaningStarts, meanings        []int
	sketchLetters                  []int
)

func dictPlainClass(letter rune) int { return dictClass(letter) }

// The keys are the plain forms of the allowed phrases and then of the patterns. Of each, those that
// may start in mid-word come before the others, and within such a section they are in order.
var (
	plainKeys                         []string
	keyOwners                         []int
	boundPhrases, firstKey, boundKeys int
	keyCount, spareThreads            int
)

const mostThreads, sketchWidth = 64, 8

// The sketch.
var (
	copiesASCII     bool // every character of ASCII is its own sketch, but for its case
	skims           bool // and stands for nothing else
	leaps, leapsFar bool
	leap            int // the bytes, up to 7, after which no key has ended
	sketchBytes     []int

	sketchesPairs bool // the list is mostly letters of two bytes
	sketchPairs   []int
)
