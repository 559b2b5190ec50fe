// Package setting gives values to the settings of the template.
//
// A setting is named by its address, so one that is misspelt or of another type does not build.
// One that is given twice is an error of [Binder.Err]. One that is missing is an error of the
// specializer, if the generated code needs it.
package setting

import (
	"errors"
	"fmt"
	"maps"
	"strconv"

	"github.com/dictgen/dictgen/automaton/ucd"
	"github.com/dictgen/dictgen/gen/internal/pack"
	"github.com/dictgen/dictgen/templates/matcher"
)

// A Binder holds settings twice: as values, with which the template runs in place, and as source.
type Binder struct {
	*matcher.Settings
	Tables *pack.Set
	Owners map[string]string // for each generated name, the template folder that has claimed it
	Extra  []string          // declarations that have no template; they are written if the code names them

	given map[any]*Source // by the setting's address
	err   error
}

// Source is what a generated file has in the place of a setting.
type Source struct {
	Code  string                    // for the setting itself
	Index func(index string) string // for an entry of it
	Table *pack.Table               // a table that is stored when it is first indexed
	Len   int
}

// New returns a binder with nothing given.
func New(tables *pack.Set) *Binder {
	return &Binder{Settings: new(matcher.Settings), Tables: tables, Owners: map[string]string{}, given: map[any]*Source{}}
}

// Fork returns a binder for another file. It has the settings of b, and can be given more.
func (b *Binder) Fork() *Binder {
	fork := *b
	fork.given, fork.Extra = maps.Clone(b.given), nil
	return &fork
}

// Err reports the settings that were given twice.
func (b *Binder) Err() error { return b.err }

// Source returns the source of the setting at an address, or nil if none was given.
func (b *Binder) Source(address any) *Source { return b.given[address] }

// Name returns what a declaration of the template is called in the generated file. If a setting's
// source uses that name, the specializer writes the declaration.
func (b *Binder) Name(declared string) string { return b.Tables.Name.Private(declared) }

// Give gives a setting its value and its source.
func Give[T any](b *Binder, setting *T, value T, source Source) {
	if b.given[setting] != nil {
		b.err = errors.Join(b.err, fmt.Errorf("a setting of type %T is given twice, which is a fault in dictgen", value))
	}
	*setting, b.given[setting] = value, &source
}

// Flag gives a bool.
func (b *Binder) Flag(setting *bool, value bool) {
	Give(b, setting, value, Source{Code: strconv.FormatBool(value)})
}

// Int gives a number that is written in decimal.
func (b *Binder) Int(setting *int, value int) {
	Give(b, setting, value, Source{Code: strconv.Itoa(value)})
}

// Hex gives a number that is written in hexadecimal.
func Hex[T ~int | ~int32 | ~uint8 | ~uint32 | ~uint64](b *Binder, setting *T, value T) {
	Give(b, setting, value, Source{Code: fmt.Sprintf("%#x", value)})
}

// Text gives a string.
func (b *Binder) Text(setting *string, value string) {
	Give(b, setting, value, Source{Code: ucd.Quote(value)})
}

// Code gives statements.
func (b *Binder) Code(setting *matcher.Code, code string) {
	Give(b, setting, matcher.Code(code), Source{Code: code})
}

// Column gives a table of numbers, which are not negative. The result can be given a style.
func (b *Binder) Column(setting *[]int, values []int) *pack.Table {
	return giveTable(b, setting, values, b.Tables.Column(values))
}

// Words gives a table of words.
func (b *Binder) Words(setting *[]uint64, values []uint64) *pack.Table {
	return giveTable(b, setting, values, b.Tables.Words(values))
}

// Texts gives a table of strings.
func (b *Binder) Texts(setting *[]string, values []string) *pack.Table {
	return giveTable(b, setting, values, b.Tables.Texts(values))
}

func giveTable[T any](b *Binder, setting *[]T, values []T, table *pack.Table) *pack.Table {
	Give(b, setting, values, Source{Table: table, Len: len(values)})
	return table
}
