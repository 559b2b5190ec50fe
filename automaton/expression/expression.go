// Package expression reads the patterns of a list as regular expressions.
//
// Package regexp/syntax parses them, and they mean what they do there. But that
// package follows the Go release's Unicode and cannot fold ASCII alone, so every
// character and class is first spelled out as the set that it stands for.
//
// It serves dictgen's other packages, and is not API.
package expression

import (
	"errors"
	"fmt"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/automaton/wording"
)

// An Expression is a pattern, parsed.
type Expression struct {
	Tree    *Node
	Source  string        // the pattern for package regexp, with folding and Unicode classes spelled out
	Fold    alphabet.Fold // the widest folding that applies to any part
	Lazy    bool          // a repeat asks for its shortest match
	Empty   bool          // it can match an empty span
	Grouped string        // like Source, but with its capturing groups kept
}

// An Op is a kind of node.
type Op uint8

// The kinds. A sequence of nothing matches the empty text, and an empty set matches no text.
const (
	Chars Op = iota
	Sequence
	Choice
	Repeat
	Assert
)

// Unbounded is the Max of a repeat that has no upper limit.
const Unbounded = -1

// A Node is part of an expression.
type Node struct {
	Op       Op
	Set      ucd.Set // of Chars, in letters as [alphabet.Decode] gives them
	Parts    []*Node
	Min, Max int            // of a Repeat
	Lazy     bool           // of a Repeat that prefers fewer
	Needs    syntax.EmptyOp // of an Assert
}

// maxList bounds the memory that the engine needs, which compiles each expression by itself.
const maxList = 100_000

// ParseList parses every pattern of a list. It returns an [*alphabet.PatternError] for an invalid
// pattern and, unless allowEmpty is set, for one that can match an empty span.
func ParseList(patterns []string, fold alphabet.Fold, allowEmpty bool) ([]*Expression, error) {
	if len(patterns) > maxList {
		return nil, &alphabet.PatternError{Pattern: maxList, Err: fmt.Errorf("a list may have %d expressions; split it among several matchers", maxList)}
	}
	list := make([]*Expression, len(patterns))
	for i, pattern := range patterns {
		var err error
		if list[i], err = Parse(pattern, fold); err == nil && list[i].Empty && !allowEmpty {
			err = errEmpty
		}
		if err != nil {
			return nil, &alphabet.PatternError{Pattern: i, Err: err}
		}
	}
	return list, nil
}

var errEmpty = wording.Errorf("the expression can match the empty text, so it has no span to report; make some part of it required, " +
	"as + does in the place of *, or choose only among {-methods contains,which,lookup,labels}{| (for automaton.New, set Options.EmptySpans)}")

// AfterOne returns the source of an expression with any one character before it.
func AfterOne(source string) string { return "(?s:.)(?:" + source + ")" }

// Parse reads one pattern. Its error says what to do about it.
func Parse(pattern string, fold alphabet.Fold) (*Expression, error) {
	if err := checkSyntax(pattern); err != nil {
		return nil, explained(err)
	}
	s := speller{rest: pattern, folds: []alphabet.Fold{fold}}
	source, err := s.spell()
	if err != nil {
		return nil, err
	}
	tree, err := syntax.Parse(source, syntax.Perl)
	if err == nil {
		_, err = syntax.Parse(AfterOne(source), syntax.Perl) // this form is compiled too, and may pass the parser's limits
	}
	if err != nil {
		return nil, explained(err)
	}
	e := &Expression{Source: source, Grouped: s.grouped.String(), Fold: s.widest}
	e.Tree = e.convert(tree)
	e.Empty = slices.ContainsFunc(Contexts, e.Tree.Nullable)
	return e, nil
}

const errLookBehind syntax.ErrorCode = "unsupported look-behind"

// explained adds a remedy to an error of the parser.
func explained(err error) error {
	bad, ok := errors.AsType[*syntax.Error](err)
	if !ok {
		return err
	}
	// The parser takes a look-behind for a group with a bad name.
	if bad.Code == syntax.ErrInvalidNamedCapture && (strings.HasPrefix(bad.Expr, "(?<=") || strings.HasPrefix(bad.Expr, "(?<!")) {
		bad = &syntax.Error{Code: errLookBehind, Expr: bad.Expr[:len("(?<=")]}
	}
	remedy := `correct it, or put a \ before a character that is meant as it is`
	switch bad.Code {
	case syntax.ErrInvalidPerlOp, errLookBehind, syntax.ErrInvalidEscape:
		remedy = "rewrite it in Go's syntax, which has no look-around and no back-references"
	case syntax.ErrInvalidNamedCapture:
		remedy = "name the group with ASCII letters, digits and _, as in (?P<key_1>, or drop the name"
	case syntax.ErrInvalidRepeatSize:
		remedy = "keep each count, and the product of nested ones, within 1,000"
	case syntax.ErrInvalidUTF8:
		remedy = `write \x{FFFD}, which matches any invalid byte`
	case syntax.ErrLarge, syntax.ErrNestingDepth:
		return fmt.Errorf("the expression is not valid: %s; split it into several", bad.Code)
	}
	return fmt.Errorf("the expression is not valid: %s: %s; %s", bad.Code, ucd.Quote(fmt.Sprintf("%.40s", bad.Expr)), remedy)
}

var assertions = map[syntax.Op]syntax.EmptyOp{
	syntax.OpBeginLine: syntax.EmptyBeginLine, syntax.OpEndLine: syntax.EmptyEndLine,
	syntax.OpBeginText: syntax.EmptyBeginText, syntax.OpEndText: syntax.EmptyEndText,
	syntax.OpWordBoundary: syntax.EmptyWordBoundary, syntax.OpNoWordBoundary: syntax.EmptyNoWordBoundary,
}

var counts = map[syntax.Op][2]int{syntax.OpStar: {0, Unbounded}, syntax.OpPlus: {1, Unbounded}, syntax.OpQuest: {0, 1}}

func (e *Expression) convert(re *syntax.Regexp) *Node {
	n := &Node{Op: Sequence}
	for _, sub := range re.Sub {
		n.Parts = append(n.Parts, e.convert(sub))
	}
	switch re.Op {
	case syntax.OpLiteral:
		for _, letter := range re.Rune {
			n.Parts = append(n.Parts, chars(literalSet(letter, re.Flags)))
		}
	case syntax.OpCharClass, syntax.OpAnyChar, syntax.OpAnyCharNotNL, syntax.OpNoMatch:
		return chars(classSet(re))
	case syntax.OpAlternate:
		return &Node{Op: Choice, Parts: n.Parts}
	case syntax.OpStar, syntax.OpPlus, syntax.OpQuest, syntax.OpRepeat:
		if n.Op, n.Min, n.Max = Repeat, re.Min, re.Max; re.Op != syntax.OpRepeat {
			n.Min, n.Max = counts[re.Op][0], counts[re.Op][1]
		}
		n.Lazy = re.Flags&syntax.NonGreedy != 0 && n.Min != n.Max
		e.Lazy = e.Lazy || n.Lazy
		return n
	case syntax.OpConcat, syntax.OpCapture, syntax.OpEmptyMatch:
	default:
		return &Node{Op: Assert, Needs: assertions[re.Op]}
	}
	return SequenceOf(n.Parts)
}

// SequenceOf returns the sequence of parts, with nested sequences flattened. A single part is
// returned as it is.
func SequenceOf(parts []*Node) *Node {
	n := &Node{Op: Sequence}
	for _, part := range parts {
		if part.Op == Sequence {
			n.Parts = append(n.Parts, part.Parts...)
		} else {
			n.Parts = append(n.Parts, part)
		}
	}
	if len(n.Parts) == 1 {
		return n.Parts[0]
	}
	return n
}

// chars returns a node that matches one character of set. Package regexp reads an invalid byte as
// U+FFFD, so the node matches invalid bytes exactly when set holds that.
func chars(set ucd.Set) *Node {
	if set.Has(unicode.ReplacementChar) {
		return &Node{Set: ucd.Union(set, surrogates)}
	}
	return &Node{Set: ucd.Union(set.Complement(), surrogates).Complement()}
}

// Nullable reports whether n matches the empty span in a context.
func (n *Node) Nullable(c Context) bool {
	switch n.Op {
	case Sequence:
		return !slices.ContainsFunc(n.Parts, func(part *Node) bool { return !part.Nullable(c) })
	case Choice:
		return slices.ContainsFunc(n.Parts, func(part *Node) bool { return part.Nullable(c) })
	case Repeat:
		return n.Min == 0 || n.Parts[0].Nullable(c)
	}
	return n.Op == Assert && c.Holds()&n.Needs != 0
}

// Optional reports whether n matches the empty span in every context.
func (n *Node) Optional() bool {
	return !slices.ContainsFunc(Contexts, func(c Context) bool { return !n.Nullable(c) })
}

// Assertions returns every assertion that occurs in n.
func (n *Node) Assertions() (used syntax.EmptyOp) {
	n.Walk(func(n *Node) { used |= n.Needs })
	return used
}

// Walk calls visit with n and each node below it.
func (n *Node) Walk(visit func(*Node)) {
	visit(n)
	for _, part := range n.Parts {
		part.Walk(visit)
	}
}
