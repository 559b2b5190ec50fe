// Package matcher is the fixed code of every generated matcher and its test, written
// for a matcher named Dict. It is not API: dictgen reads its source, and rewrites it.
//
// The files named standin_* declare what a plan fills in. The generator puts in
// their values, folds away the branches that are then dead, keeps what the chosen
// methods reach, and gives each name that starts with dict or Dict the user's
// name instead. So that the result compiles and reads well:
//
//   - A name without that prefix never reaches a generated file. It is a stand-in,
//     or a function that comes down to one expression and is written in place.
//   - A condition that a stand-in can decide has no side effect.
//   - A variable is declared in the branch that uses it.
//   - A loop over a list of outputs is entered with a node, and followed by a return.
//
// The files of an automaton are written once for each that a matcher has, with its
// role in the names: dictStep gives dictAllowStep.
package matcher
