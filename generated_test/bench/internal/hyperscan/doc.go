// Package hyperscan binds the Hyperscan library in block mode, under the build
// tag hyperscan. It is a package of its own because cgo excludes Go assembly.
//
// Matches are counted in C, so a pass crosses from Go only once.
package hyperscan
