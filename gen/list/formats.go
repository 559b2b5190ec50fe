package list

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

type format string

const (
	formatLines format = "lines"
	formatRaw   format = "raw"
	formatCSV   format = "csv"
	formatTSV   format = "tsv"
	formatJSON  format = "json"
)

var formats = []format{formatLines, formatRaw, formatCSV, formatTSV, formatJSON}

func (o Options) formatFor(path string) format {
	if o.Format != "" {
		return format(strings.ToLower(o.Format))
	}
	if f := format(extension(path)); slices.Contains(formats, f) {
		return f
	}
	return formatLines
}

// extension returns path's extension in lower case, without the dot.
func extension(path string) string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
}

func (o Options) checkFormatName() error {
	if o.Format != "" && !slices.Contains(formats, format(strings.ToLower(o.Format))) {
		return fmt.Errorf("-format %s is unknown; use lines, raw, csv, tsv or json", excerpt(o.Format))
	}
	return nil
}
