package matcher

// The automaton.
var (
	hasMachine, anchored, byChars bool
	yesOrNo, numbered             bool // what it was minimized for
	inCode, inRecords             bool // its back end, if that is not a table
	acceptingBias                 uint64
	wideStates                    bool // a state has more than 15 bits
	inLanes                       bool

	startState, firstAccepting, longestWord int
	transitions, outputs, opens             []int
	numbers, lengths, links                 []int // by node of a list of outputs

	records                                         string
	openWidth, targetWidth, classWidth, outputWidth int

	byteClasses, classIndex, classBlocks []int
	classLimit                           rune
	lastClass                            int
)

// The acyclic automaton, which a search restarts at each offset.
var (
	hasPairs           bool // the patterns have letters of two bytes
	restarts, hasTails bool
	leftmost, holds    bool // how matches are picked: at once, or later
	reorders, inSweeps bool // how overlapping ones are put in order

	cells                 []uint64
	ranked                []int
	classMask, rankMask   uint64
	rankShift, stateShift int
)

const acceptBit, mostHeld, mostSuffixes, walkStateShift = 1 << 8, 64, 8, 24

// The scan by words.
var (
	wordKeys                              []uint64
	wordSalts, wordNumbers                []int
	wordMultiplier                        uint64
	wordBucketShift, wordSlotShift        int
	byTokens, hasPhrases, wordsSalted     bool
	tokenBytes, phraseBytes, phraseStarts []int
)

// These are toggled in the numbers that strings hold.
const flip1, flip2, flip3, flip4 = 0x40, 0x4040, 0x404040, 0x40404040

type (
	letterType = rune // or byte
)

// switchStates stands for the code of the states.
func switchStates(state int, letter letterType) int { return transitions[classOf(letter)+state] }

// The other automata are the same code again.

var (
	allowByChars             bool
	allowLengths, allowLinks []int
)

var (
	dictAllowStep       func(state int, letter byte) int
	dictAllowAccepts    func(state int) bool
	dictAllowOutput     func(state int) int
	dictAllowLastState  func(text []byte, from int) int
	dictAllowUnfinished func(text []byte, from int) int
)

func dictAllowRead[T dictText](text T, state, at int) (int, int) {
	return dictAllowStep(state, text[at]), at + 1
}
func dictTermClass(letter rune) int                  { return dictClass(letter) }
func dictIsPrefixHolds[T dictText](text T) bool      { return dictHolds(text) }
func dictIsSuffixHolds[T dictText](text T) bool      { return dictHolds(text) }
func dictIsFactorHolds[T dictText](text T) bool      { return dictHolds(text) }
func dictIsSubsequenceHolds[T dictText](text T) bool { return dictHolds(text) }
