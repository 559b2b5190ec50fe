package list

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton/wording"
)

type format string

const (
	formatLines format = "lines"
	formatRaw   format = "raw"
	formatCSV   format = "csv"
	formatTSV   format = "tsv"
	formatJSON  format = "json"
	formatJSONL format = "jsonl"
	formatYAML  format = "yaml"
	formatTOML  format = "toml"
	formatGo    format = "go"

	formatDomains format = "domains"
)

var formats = []format{formatLines, formatRaw, formatCSV, formatTSV, formatJSON, formatJSONL, formatYAML, formatTOML, formatGo, formatDomains}

var otherExtensions = map[string]format{"yml": formatYAML, "ndjson": formatJSONL}

func (f format) hasPaths() bool {
	return f == formatJSON || f == formatJSONL || f == formatYAML || f == formatTOML || f == formatGo
}

func (o Options) formatFor(path string) format {
	if o.Format != "" {
		return format(strings.ToLower(o.Format))
	}
	if f := format(extension(path)); f != formatDomains && slices.Contains(formats, f) { // no extension means domains
		return f
	}
	if f, ok := otherExtensions[extension(path)]; ok {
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
		return wording.Errorf("{-format} %s is unknown; use lines, raw, csv, tsv, json, jsonl, yaml, toml, go or domains", excerpt(o.Format))
	}
	return nil
}
