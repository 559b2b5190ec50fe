// Package interpreted searches with package regexp for the expressions that are given at run time.
package interpreted

import (
	"errors"
	"regexp"
	"regexp/syntax"

	"github.com/dictgen/dictgen/templates/internal/groups"
)

// Settings are those of this package.
type Settings struct {
	FoldsASCII, FoldsUnicode bool
	Longest                  bool // an expression has its longest span
	ChecksEnds               bool // and that is the longest which cuts no word
	Ruled                    bool // the sink may refuse a span
	Resumes                  bool // a search may start after the start of the text
	AllowsEmpty              bool
	Streams                  bool
}

// Plan has their values.
var Plan Settings

// Expression is one that was given at run time.
type Expression struct {
	Number int
	Source string
	Pinned groups.Pinned

	whole   finder
	partial finder // also matches where the text ends inside a match
}

// finder is an expression, ready to be searched for from any offset.
type finder struct {
	plain    *regexp.Regexp
	afterOne *regexp.Regexp // takes one character of context before the match
}

// Compile returns the expression of a pattern.
func Compile(pattern string, number int) (*Expression, error) {
	flags := syntax.Perl
	if Plan.FoldsUnicode {
		flags |= syntax.FoldCase
	}
	tree, err := syntax.Parse(pattern, flags)
	if Plan.FoldsASCII && err == nil {
		tree, err = syntax.Parse(foldASCII(pattern), flags)
	}
	if err != nil {
		return nil, err
	}
	if !Plan.AllowsEmpty && mayBeEmpty(tree) {
		return nil, errors.New("the expression can match the empty text, so it has no span to report; make some part of it required")
	}
	x := &Expression{Number: number, Source: tree.String()}
	if x.whole, err = newFinder(x.Source); Plan.Streams && err == nil {
		x.partial, err = newFinder(orEnd(tree).String())
	}
	return x, err
}

func newFinder(source string) (f finder, err error) {
	if f.plain, err = compileSource(source); Plan.Resumes && err == nil {
		f.afterOne, err = compileSource("(?s:.)(?:" + source + ")")
	}
	return f, err
}

//dictgen:inline
func compileSource(source string) (*regexp.Regexp, error) {
	if !Plan.Longest {
		return regexp.Compile(source)
	}
	re, err := regexp.Compile(source)
	if err == nil {
		re.Longest()
	}
	return re, err
}

// mayBeEmpty reports whether an expression matches an empty span between any two characters.
func mayBeEmpty(tree *syntax.Regexp) bool {
	program, _ := syntax.Compile(tree.Simplify()) // it never fails
	sides := [4]rune{' ', 'a', '\n', -1}
	for context := range 16 {
		holds, seen := syntax.EmptyOpContext(sides[context/4], sides[context%4]), map[uint32]bool{}
		for stack := []uint32{uint32(program.Start)}; len(stack) > 0; stack = stack[1:] {
			step := &program.Inst[stack[0]]
			switch {
			case seen[stack[0]]:
			case step.Op == syntax.InstMatch:
				return true
			case step.Op == syntax.InstAlt:
				stack = append(stack, step.Out, step.Arg)
			case step.Op == syntax.InstNop || step.Op == syntax.InstCapture || step.Op == syntax.InstEmptyWidth && syntax.EmptyOp(step.Arg)&^holds == 0:
				stack = append(stack, step.Out)
			}
			seen[stack[0]] = true
		}
	}
	return false
}

// orEnd returns an expression in which each character and assertion may also be the end of the text.
// A match of it that reaches the end is one that more input could change.
func orEnd(tree *syntax.Regexp) *syntax.Regexp {
	parts := tree.Sub
	if tree.Op == syntax.OpLiteral && len(tree.Rune) > 1 {
		for _, letter := range tree.Rune {
			parts = append(parts, &syntax.Regexp{Op: syntax.OpLiteral, Flags: tree.Flags, Rune: []rune{letter}})
		}
		tree = &syntax.Regexp{Op: syntax.OpConcat}
	}
	if len(parts) == 0 {
		return &syntax.Regexp{Op: syntax.OpAlternate, Sub: []*syntax.Regexp{tree, {Op: syntax.OpEndText}}}
	}
	changed := &syntax.Regexp{Op: tree.Op, Flags: tree.Flags, Min: tree.Min, Max: tree.Max}
	for _, part := range parts {
		changed.Sub = append(changed.Sub, orEnd(part))
	}
	return changed
}
