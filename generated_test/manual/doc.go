// Package manual tests the README and the pages in docs. It checks their links,
// and it follows the README, the tutorial and the recipes as a reader would.
//
// In those three pages, the language of a fenced block says what to do with it:
//
//   - In a console block, a line that starts with "$ " is a command for sh.
//     The lines up to the next command are its output, with standard error.
//     Durations, and line numbers in generated tests, may differ.
//   - An sh block installs dictgen or runs these tests, so it is not run here.
//     The script .ci/install-ways checks the ways to install.
//   - Any other block is a whole file, if the text before it ends with the
//     file's name in backquotes and a colon.
//   - If the text ends otherwise, the block is an excerpt. Each of its lines
//     must be in the file that the text's last link points to.
package manual
