// Package normalized is the normalizing search, which compares a text with the patterns in its plain form.
// It follows the rules of words and of allowed phrases itself.
//
// A literal search of the text's skeleton finds the candidates: the offsets at which an occurrence may start.
// From each of them, threads read on through the sorted plain forms of the list, a cluster at a time.
package normalized

import (
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
)

// Settings are those of this package.
type Settings struct {
	WholeWords, HasAllow, ReadsStems, FoldsCase bool
	RepeatsLetters, StretchesSpaces             bool
	Stretches                                   bool // either of those
	SkipsRuns                                   bool // the copies of a character that changes no thread are not read
	PrefersFirst, PrefersEarliest               bool
	ByEnd                                       bool // matches are picked by their ends
	DropsEscapes                                bool
	HasOptional                                 bool   // some character may be read or dropped
	Touching                                    bool   // an allowed phrase refuses every occurrence that it overlaps
	Refusable                                   bool   // the sink refuses occurrences, for phrases that it finds as typed
	Barriers                                    bool   // and it refuses any that touches one
	TakesEmoji                                  bool   // an edit can change which emoji are kept
	Emoji                                       string // those of the list, in order
	OptionalLetters                             string // what a skeleton has for the characters that may be read or dropped
	MinLetters                                  int
	Streams, TakesEdits                         bool

	HasAlike     bool // some character may stand for another
	KeepsMarks   bool // the keys have marks
	SortsMarks   bool // and some that can change places
	MarksSpell   bool // a mark's plain form is one of their letters
	StartsOnMark bool // a key may match a text that starts with a mark
	SplitsHangul bool
	KeepsInvalid bool // a key has bytes that are not UTF-8

	// The keys have four sections, each in order: the allowed phrases that may start in mid-word,
	// those that may not, and the same two for the patterns. These say where the last three begin.
	BoundPhrases, FreePatterns, BoundPatterns int

	Threads      int // the most that are alive at once
	SpareThreads int // how many of them are for added patterns

	SkeletonWidth int  // the most bytes that a character's skeleton has
	CopiesASCII   bool // every character of ASCII is its own skeleton, but for its case
	PlainASCII    bool // and stands for nothing else
	HasPairs      bool // the list is mostly letters of two bytes
	AlignsPairs   bool // both that and CopiesASCII, so most characters are as wide as their skeletons
	PlainPairs    bool // and the skeleton of such a letter is its plain form
	HeadBytes     int  // every key is longer than this, which is at most 7
	FindsHeads    bool // that many bytes are looked up at once
	LongHeads     bool // they are at least four

	// OptionalBytes is 1 for the first bytes of the characters that may be read or dropped.
	OptionalBytes []int

	// Two ranges of characters of two bytes are their own skeletons. Each byte of OwnLeads is their first byte, but for
	// its lowest bit. Each byte of the others carries the low seven bits of a character to 128, from that bound on.
	OwnLeads, OwnFirst, OwnEnd, NextOwnFirst, NextOwnEnd uint64

	// Keys gives the plain forms of any allowed phrases, and then of the patterns.
	Keys []string
	// KeyOwners gives twice the pattern of each key, plus one if it must end a word.
	KeyOwners []int
	// SkeletonBytes gives the skeleton of each character of ASCII, or 255 if it is dropped.
	SkeletonBytes []int
	// SkeletonPairs gives the skeleton of each character of two bytes, if that is a letter of the list and as long.
	SkeletonPairs []int

	CharLimit     rune // the characters from this on have LastCharClass
	LastCharClass int
	// CharPages gives the page for each 256 characters.
	CharPages []int
	// CharBlocks gives the block for each 8 characters, in pages of 64.
	CharBlocks []int
	// CharClasses gives the classes of characters, in blocks of 8.
	CharClasses []int
	// Kinds gives the kind of each class of characters, as of Unicode 15.0.0.
	Kinds []int
	// Forms gives the plain form of each class, end to end.
	Forms []int
	// FormStarts gives where each plain form begins.
	FormStarts []int
	// Meanings gives the letters that each class may also stand for, end to end.
	Meanings []int
	// MeaningStarts gives where those of each class begin.
	MeaningStarts []int
	// Standards gives, for a class of look-alikes, one more than the letter that a skeleton has.
	Standards []int
}

// Plan has their values.
var Plan Settings

const (
	roomForThreads       = 256
	roomForSkeletonWidth = 128
)

// normalizer finds the occurrences in disguised text. It tries each candidate in order, and reads on from
// there in plain form. Its methods return false if the sink did, or if they need more of a stream.
//
// A run of one letter has many starts and no limit. So the threads of the starts that have been tried are
// taken along, and a later start gives up where it joins one of them: it could find nothing new.
type normalizer[T input.Text] struct {
	text    T
	goal    occurrence.Goal
	added   *Added
	inner   *normalizer[T] // searches between the allowed phrases
	whole   T              // of which the text of that search is the start
	origin  int            // the text before this has slid away in part
	partial bool           // more text may follow
	starved bool           // and is needed
	slid    bool           // text came before
	earlier [2]int         // the roles of its last two visible clusters, the last first

	next  int // the starts before this have been tried
	reach int // the end of the allowed phrases that have started
	best  int // the lowest rank that has been found at the start that is being tried

	at       int       // how far tried has been taken
	tried    threadSet // of the starts before next
	ahead    threadSet // the same, further on
	own      threadSet // of the start that is being tried
	cluster  cluster
	spelling [4 * 64]byte
}

// New returns a search of text for the patterns of the list, and for any added ones.
// It leaves out some occurrences that lie inside others of their pattern.
//
//dictgen:inline
func New[T input.Text](text T, goal occurrence.Goal, added *Added) occurrence.Engine[T] {
	if Plan.Touching {
		return &normalizer[T]{
			text: text, whole: text, added: added, cluster: cluster{emoji: emojiOf(added)},
			inner: &normalizer[T]{whole: text, goal: goal, added: added, cluster: cluster{emoji: emojiOf(added)}},
		}
	}
	if Plan.TakesEmoji {
		return &normalizer[T]{text: text, goal: goal, added: added, cluster: cluster{emoji: emojiOf(added)}}
	}
	return &normalizer[T]{text: text, goal: goal, added: added}
}

// Advance reads all the text that it has, whatever the limit.
//
//dictgen:inline
func (s *normalizer[T]) Advance(limit int, sink occurrence.Sink[T]) bool {
	if !Plan.Touching {
		return s.trySpan(sink)
	}
	if !s.trySpan(sink) {
		return false
	}
	if s.isPartial() {
		return s.searchInside(s.settled(), true, sink)
	}
	return s.searchInside(len(s.text), false, sink)
}

// trySpan tries the starts from s.next on.
func (s *normalizer[T]) trySpan(sink occurrence.Sink[T]) bool {
	if !Plan.Streams {
		return s.tryAll(sink) && (s.isOuter() || sink.Settle(len(s.text)))
	}
	if !s.tryAll(sink) {
		return s.starved
	}
	s.next = len(s.text)
	return s.partial || s.isOuter() || sink.Settle(len(s.text))
}

// tryAll tries the candidates, and the start of the text if a mark there can start a key. A skeleton has no marks.
//
//dictgen:inline
func (s *normalizer[T]) tryAll(sink occurrence.Sink[T]) bool {
	return (!Plan.StartsOnMark || s.next != 0 || len(s.text) == 0 || s.try(0, sink)) && s.tryCandidates(sink) && s.catchUp(len(s.text), sink)
}

func (s *normalizer[T]) AtStart(sink occurrence.Sink[T]) bool {
	if Plan.Touching {
		return s.Advance(len(s.text), sink)
	}
	if Plan.HasAllow {
		s.lookForPhrases(0, true, sink)
	}
	return s.lookForPatterns(0, true, sink)
}

// AtEnd reads the whole text, since an occurrence may be of any length.
func (s *normalizer[T]) AtEnd(sink occurrence.Sink[T]) bool { return s.Advance(len(s.text), sink) }

//dictgen:inline
func (s *normalizer[T]) goesByEnd() bool { return Plan.ByEnd && !s.isOuter() && s.goal.Picks() }

//dictgen:inline
func (s *normalizer[T]) hasAdded() bool { return Plan.TakesEdits && s.added != nil }

// carriesThreads reports whether the threads of a start live on after it has been tried.
//
//dictgen:inline
func carriesThreads() bool { return Plan.Stretches || Plan.ByEnd }
