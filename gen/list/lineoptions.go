package list

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dictgen/dictgen/automaton/wording"
)

// anySpace is the delimiter that stands for a run of white space.
const anySpace = "space"

// checkLineOptions validates Delimiter, Comment and Skip, and refuses options that do not apply to
// Format.
func (o Options) checkLineOptions() error {
	if err := errors.Join(checkMark("-delimiter", o.Delimiter), checkMark("-comment", o.Comment)); err != nil {
		return err
	}
	switch {
	case o.Skip < 0:
		return wording.Errorf("{-skip} %d is negative; give the number of lines to drop", o.Skip)
	case o.Comment != strings.TrimSpace(o.Comment):
		return wording.Errorf("{-comment} %s starts or ends with white space; give the mark alone", excerpt(o.Comment))
	case o.Comment != "" && o.Comment == strings.TrimSpace(o.Delimiter):
		return wording.Errorf("{-comment} and {-delimiter} are both %s; give only one of them", excerpt(o.Comment))
	case o.Format == "": // each list's name gives its format
		return nil
	}
	f := o.formatFor("")
	format := wording.Setting("-format " + string(f))
	if unused := o.unusedLineOptions(f); len(unused) > 0 {
		return wording.Errorf("%s does not apply to %s; remove it", wording.Setting(unused[0]), format)
	}
	if o.FlagsColumn != "" && (f == formatRaw || f == formatDomains) {
		return wording.Errorf("{-flags-column} does not apply to %s; remove it", format)
	}
	if f == formatCSV || f == formatTSV {
		return o.checkTableDelimiter()
	}
	return nil
}

func checkMark(flag, mark string) error {
	switch {
	case strings.ContainsAny(mark, "\r\n\"") || !utf8.ValidString(mark):
		return wording.Errorf("%s %s holds a line end, a double quote or bytes that are not UTF-8; give a mark without them", wording.Setting(flag), excerpt(mark))
	case len(mark) > 2 && mark[0] == '\'' && mark[len(mark)-1] == '\'':
		return wording.Errorf("%s %s has single quotes, which {go generate passes on|are read} as text; write %[1]s %[3]s", wording.Setting(flag), excerpt(mark), excerpt(mark[1:len(mark)-1]))
	}
	return nil
}

func (o Options) checkTableDelimiter() error {
	if d := o.Delimiter; len(d) > 1 || d != "" && unicode.In(rune(d[0]), unicode.Letter, unicode.Digit) {
		return wording.Errorf("{-delimiter} %s cannot separate the cells of a table; give a tab or one ASCII sign such as |, or {use -format lines}", excerpt(d))
	}
	return nil
}

// unusedLineOptions returns the flag of each option that is set and does not apply to f.
func (o Options) unusedLineOptions(f format) (flags []string) {
	splits := f == formatLines || f == formatCSV || f == formatTSV
	if o.Delimiter != "" && !splits {
		flags = append(flags, "-delimiter")
	}
	if o.Comment != "" && f != formatLines {
		flags = append(flags, "-comment")
	}
	if o.Skip > 0 && !splits && f != formatRaw && f != formatDomains {
		flags = append(flags, "-skip")
	}
	if o.Pairs && !f.hasPaths() {
		flags = append(flags, "-pairs")
	}
	return flags
}

// warnOfUnusedLineOptions only warns, since the options may be meant for another list too.
func (p *parser) warnOfUnusedLineOptions() {
	for _, flag := range p.options.unusedLineOptions(p.format) {
		p.warnf(noLine, "%s does not apply to a %s list, so this one is read without it; remove the {flag|option} unless another list needs it", wording.Setting(flag), p.format)
	}
}

// skipLines drops the lines that Options.Skip asks for. Cut says where a line ends.
func (p *parser) skipLines(text string, cut func(string) (line, rest string)) (string, error) {
	for range p.options.Skip {
		if _, text = cut(text); text == "" {
			return "", p.errorf(noLine, "{-skip} %d drops every line of the list; give a smaller number", p.options.Skip)
		}
	}
	return text, nil
}
