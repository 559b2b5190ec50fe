// Package matcher gathers the settings of the template, and is the template of a matcher's test. It is not API.
//
// The template is the packages under templates/internal. They are ordinary Go, and run as they stand once
// their settings have values. To write a matcher, the generator puts in the values, folds away the branches
// that are then dead, and joins what the chosen methods reach into one file. Each name there starts with
// the matcher's: Decode becomes keywordsDecode. A name that two packages declare also gets the package's.
//
// # Settings
//
// A package's settings are the fields of its variable Plan. What becomes of one depends on its type:
//
//   - A bool, a number or a string is written in place. With the tag `const:""` it is a named constant.
//   - A slice is a table, which may only be indexed or measured. The field gives it its name and comment.
//   - A struct holds more settings. A function that takes a pointer to one is written once for each that
//     it is given, without that parameter: machine.Step(&Plan.Allow, ...) calls keywordsAllowStep.
//   - An [input.Code] replaces the statement that passes it to a function. In place, that function does the job.
//   - A constant named roomForX gives way to the setting X. It is for the lengths of arrays, and in place is a bound.
//
// # Joins
//
// A variable whose type is an interface of package occurrence gets the type of what is assigned to it, so a
// generated file dispatches nothing at run time. Each such variable may be given values of one type only.
//
// A function with the directive //dictgen:inline is written in place if the settings reduce it to one expression.
// If they leave more, it is still written in place where its call is a statement or is returned, and no names clash.
// A function that returns an interface must reduce to one expression.
//
// # What is dropped
//
// A field, variable or parameter that nothing uses is dropped, with the values that are given for it in
// literals and calls. That needs a field on a line of its own, and a parameter with a type of its own.
// So that the result compiles and reads well:
//
//   - A condition that a setting can decide, and a value that may be dropped, have no side effect.
//   - A loop over a list of outputs is entered with a node, and followed by a return.
//   - A comment names a declaration only as its first word, or in brackets.
//
// The template is modern Go. The comment of package gen/internal/specialize/lower says what -go can rewrite.
package matcher
