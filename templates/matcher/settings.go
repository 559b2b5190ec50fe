package matcher

import (
	"github.com/dictgen/dictgen/templates/internal/api"
	"github.com/dictgen/dictgen/templates/internal/byteset"
	"github.com/dictgen/dictgen/templates/internal/engine"
	"github.com/dictgen/dictgen/templates/internal/engine/ahocorasick"
	"github.com/dictgen/dictgen/templates/internal/engine/approximate"
	"github.com/dictgen/dictgen/templates/internal/engine/approximate/suffixes"
	"github.com/dictgen/dictgen/templates/internal/engine/classrun"
	"github.com/dictgen/dictgen/templates/internal/engine/dafsa"
	"github.com/dictgen/dictgen/templates/internal/engine/dynamic"
	"github.com/dictgen/dictgen/templates/internal/engine/interpreted"
	"github.com/dictgen/dictgen/templates/internal/engine/literal"
	"github.com/dictgen/dictgen/templates/internal/engine/normalized"
	"github.com/dictgen/dictgen/templates/internal/engine/regex"
	"github.com/dictgen/dictgen/templates/internal/engine/regex/automata"
	"github.com/dictgen/dictgen/templates/internal/engine/series"
	"github.com/dictgen/dictgen/templates/internal/engine/wholeword"
	"github.com/dictgen/dictgen/templates/internal/groups"
	"github.com/dictgen/dictgen/templates/internal/input"
	"github.com/dictgen/dictgen/templates/internal/list"
	"github.com/dictgen/dictgen/templates/internal/machine"
	"github.com/dictgen/dictgen/templates/internal/occurrence"
	"github.com/dictgen/dictgen/templates/internal/overlay"
	"github.com/dictgen/dictgen/templates/internal/perfect"
	"github.com/dictgen/dictgen/templates/internal/prefilter"
	"github.com/dictgen/dictgen/templates/internal/prefilter/backward"
	"github.com/dictgen/dictgen/templates/internal/rules"
	"github.com/dictgen/dictgen/templates/internal/selection"
	"github.com/dictgen/dictgen/templates/internal/stream"
	"github.com/dictgen/dictgen/templates/internal/within"
	"github.com/dictgen/dictgen/templates/internal/wordchar"
)

// Settings has those of every package, in the order that a generated file has their code.
type Settings struct {
	Test        TestSettings
	API         api.Settings
	Groups      groups.Settings
	Within      within.Settings
	Perfect     perfect.Settings
	Stream      stream.Settings
	Selection   selection.Settings
	Rules       rules.Settings
	Overlay     overlay.Settings
	Engine      engine.Settings
	Dynamic     dynamic.Settings
	Interpreted interpreted.Settings
	Regex       regex.Settings
	Automata    automata.Settings
	ClassRun    classrun.Settings
	Normalized  normalized.Settings
	Approximate approximate.Settings
	Suffixes    suffixes.Settings
	Series      series.Settings
	Literal     literal.Settings
	WholeWord   wholeword.Settings
	DAFSA       dafsa.Settings
	AhoCorasick ahocorasick.Settings
	Prefilter   prefilter.Settings
	Backward    backward.Settings
	ByteSet     byteset.Settings
	Machine     machine.Settings
	WordChar    wordchar.Settings
	List        list.Settings
	Occurrence  occurrence.Settings
	Input       input.Settings
}

// The generator cannot import the template's packages, so it has these names for their types.
type (
	Machine = machine.Machine
	Classes = machine.Classes
	Letters = machine.Letters
	Code    = input.Code
	Goal    = occurrence.Goal
)

// The goals of a search.
const (
	EachMatch, OnePattern             = occurrence.EachMatch, occurrence.OnePattern
	AnyPattern, EachPattern, EachSpan = occurrence.AnyPattern, occurrence.EachPattern, occurrence.EachSpan
)
