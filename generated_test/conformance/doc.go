// Package conformance tests generated matchers against the generic engine.
// docs/testing.md describes its settings.
package conformance
