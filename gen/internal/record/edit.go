package record

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dictgen/dictgen/automaton"
	"github.com/dictgen/dictgen/automaton/wording"
	"github.com/dictgen/dictgen/gen/internal/planning"
	"github.com/dictgen/dictgen/gen/internal/source"
	"github.com/dictgen/dictgen/gen/spec"
	"github.com/dictgen/dictgen/templates/matcher"
)

// editable are the methods that answer for a text, and that an edited matcher has too.
const editable = planning.Scanning | planning.Pinned

const (
	editLists      = 3  // the first of matcher.Choices are for Edit
	maxEditSamples = 16 // how many of the samples are tried again on each list
	maxEditEntries = 12 // of how many patterns the labels are checked
)

// newWords are those from which the added patterns are made. They share no letter, so few lists find something in all of them.
var newWords = []string{"added", "qzjx", "7305", "жщф", "字典", "ᚠᚢᚦ"}

// badPatterns are those that some rules refuse.
var badPatterns = []string{"", "**", "\u200b", "(", `(x*)`, `(?m:^)\b`, `\B$`}

func accepts(s *spec.Spec, pattern string) bool {
	_, err := automaton.New([]string{pattern}, s.Rules)
	return err == nil
}

// An edit has what Edit and For are given, and the engine's answers for the lists that result.
type edit struct {
	added, removed []string
	refused        []string
	texts          []string
	length         int          // of the long text, or 0
	mixed          int          // how many mixed texts are tried
	lists          []editedList // as matcher.Choices has them; one is empty if its method is not generated, or it has no patterns
}

// An editedList is the template's testEditedRecording.
type editedList struct{ entries, answers, submatches []uint32 }

func (r *Recording) newEdit(engine *automaton.Matcher) (edit, error) {
	s, work := r.Spec, newEstimate(r.Spec, engine)
	word, err := wordToAdd(s, engine)
	if err != nil {
		return edit{}, err
	}
	var e edit
	lost, text := patternToRemove(s, engine, work)
	e.added, e.texts = additions(s, word, text)
	e.refused = slices.DeleteFunc(slices.Clone(badPatterns), func(pattern string) bool { return accepts(s, pattern) })
	if text != "" {
		e.texts = append(e.texts, text)
	}
	e.texts = append(e.texts, r.samples[:min(len(r.samples), maxEditSamples)]...)
	if s.Methods.Has(planning.Scanning) {
		e.length = chooseLongTexts(e.texts, work)[3].length / 2 // several lists share the budget
	}

	if s.Methods.Has(editable) {
		e.mixed = countMixedTexts(e.texts, work, 12)
	}

	all, words := slices.Concat(s.Patterns, e.added), engine.Dictionary().Words
	for kind, choice := range matcher.Choices(len(s.Patterns), len(e.added)) {
		isEdit := kind < editLists
		if isEdit && !s.Methods.Has(spec.Edit) || !isEdit && !s.Methods.Has(spec.For) {
			e.lists = append(e.lists, editedList{})
			continue
		}
		o := reference{Spec: s, calls: source.Calls(s.Methods & editable)}
		var patterns []string
		for i, number := range choice {
			switch compiled := number < len(s.Patterns); {
			case !isEdit || !compiled:
			case s.Rules.Regexp && all[number] == all[lost], !s.Rules.Regexp && slices.Equal(words[number], words[lost]):
				// Stems that differ only in their stars go together, or one would hide the loss of another.
				if kind == 0 {
					e.removed = append(e.removed, all[number])
				}
				continue
			case !s.Rules.Regexp && words[number] == nil: // a repeat never matches
				continue
			}
			patterns, o.numbers = append(patterns, all[number]), append(o.numbers, i)
		}
		if len(patterns) == 0 {
			e.lists = append(e.lists, editedList{})
			continue
		}
		if o.engine, err = automaton.New(patterns, s.Rules); err != nil {
			return edit{}, err
		}
		list := o.askEdited(e)
		list.entries = r.editedEntries(o, all, choice)
		e.lists = append(e.lists, list)
	}
	return e, nil
}

func (o reference) askEdited(e edit) (list editedList) {
	if o.Methods.Has(spec.Submatch) {
		list.submatches = o.submatches(e.texts[:min(len(e.texts), maxEditSamples/2)], e.texts)
	}
	if !o.Methods.Has(editable) {
		return list
	}
	for i := range len(e.texts) + min(e.length, 1) {
		var answers []string
		for _, text := range matcher.EditTexts(e.texts, i, e.length) {
			answers = append(answers, o.answers(text)...)
		}
		list.answers = append(list.answers, uint32(matcher.Digest(answers)))
	}
	list.answers = append(list.answers, o.mixedDigest(e.texts, e.mixed))
	return list
}

// editedEntries returns a digest, as the template's testEditedEntries makes it, and then the numbers that it covers.
// Those are of patterns that repeat no other, so that it is plain whose labels they keep.
func (r *Recording) editedEntries(o reference, all []string, choice []int) []uint32 {
	repeated := map[int]bool{}
	seen := map[string]int{}
	for i, pattern := range all {
		if first, ok := seen[pattern]; ok {
			repeated[i], repeated[first] = true, true
		}
		seen[pattern] = i
	}
	if len(r.Labels) > 0 && !r.Rules.Regexp {
		if both, err := automaton.New(all, r.Rules); err == nil {
			for i, first := range both.Dictionary().Repeats {
				repeated[i], repeated[first] = true, true
			}
		}
	}
	numbers, entries := []uint32{0}, []string(nil)
	for place, i := range o.numbers {
		number := choice[i]
		compiled := number < len(r.Patterns)
		if repeated[number] || compiled && len(numbers) > maxEditEntries {
			continue
		}
		numbers, entries = append(numbers, uint32(i)), append(entries, all[number])
		var label string
		var labels []string
		if compiled && len(r.Labels) > 0 {
			label, labels = r.Labels[number], r.LabelsOf(number)
		}
		if len(r.Labels) > 0 {
			entries = append(entries, label)
		}
		if r.Methods.Has(spec.Labels) {
			entries = append(entries, fmt.Sprintf("%x", labels))
		}
		if names := r.captures.names; r.Methods.Has(spec.Submatch) {
			entries = append(entries, fmt.Sprint(o.engine.SubexpIndex(place, "digits"), o.engine.SubexpIndex(place, names[len(names)-1])))
		}
	}
	numbers[0] = uint32(matcher.Digest(entries))
	return numbers
}

// additions returns patterns that overlap each other and the start of a compiled one's text, and texts for them.
// The last pattern is unusual: it holds an emoji or, as an expression, all the syntax that bears on case.
func additions(s *spec.Spec, word, compiled string) (patterns, texts []string) {
	if s.Rules.Regexp {
		unusual := `(?:^|\b|)\Qq.\E(?P<digits>[^j]|[^\x00-@\[-\x{10FFFF}]7|[é-üz]8)(?-i:w)((?i)k)v`
		return []string{word, word + `-(?P<digits>\d+)|(~)~`, `\b` + word + `\b.*?;`, `^=+$`, unusual},
			[]string{word, word + "-42 ~~", word + " 1; 2;", "==", "Q.éwKV", "q.Z8w\u212av q.Jwkv q.A7wkv q.aWkv"}
	}
	letters, start := strings.Split(word, ""), strings.Split(compiled, "")
	first, last, head := letters[0], letters[len(letters)-1], strings.Join(start[:min(len(start), 4)], "")
	unusual := "\U0001f9ff" + word + "  한\xff"
	candidates := []string{word, word + head + "k", last + head, first + word + "é", word}
	if s.Rules.Stems {
		candidates = append(candidates, "*k"+word+"*")
	}
	patterns = slices.DeleteFunc(append(candidates, unusual), func(pattern string) bool { return !accepts(s, pattern) })
	return patterns, []string{word, word + compiled, word + head + "k", first + first + word + "é " + strings.ToUpper(last+head), "ak" + word + "s", unusual}
}

// wordToAdd prefers one in which the list finds nothing, so that every method shows the addition.
func wordToAdd(s *spec.Spec, engine *automaton.Matcher) (string, error) {
	usable := slices.DeleteFunc(slices.Clone(newWords), func(word string) bool { return !accepts(s, word) })
	if len(usable) == 0 {
		return "", wording.Errorf("the rules drop every word that the test of Edit or For could add; give fewer {-ignore-chars}, or {-tests none|set Spec.Tests to NoTests}")
	}
	return usable[max(0, slices.IndexFunc(usable, func(word string) bool { return !engine.Contains([]byte(word)) }))], nil
}

// patternToRemove returns the shortest that is found in its own text, since no other lies inside it to hide its loss.
// The text is empty if the engine is too slow for it.
func patternToRemove(s *spec.Spec, engine *automaton.Matcher, work estimate) (pattern int, text string) {
	if s.Rules.Regexp {
		if text = example(s, 0, 0); len(text) > maxBytes || work.ofVariants(text) > budget {
			text = ""
		}
		return 0, text
	}
	words := engine.Dictionary().Words
	pattern = -1
	for i, word := range words {
		if word == nil || text != "" && len(word) >= len(words[pattern]) {
			continue
		}
		own := s.Patterns[i]
		if s.Rules.Stems {
			own = matcher.WithoutStars(own, false)
		}
		if len(own) <= maxBytes && work.ofVariants(own) <= budget && engine.Contains([]byte(own)) {
			pattern, text = i, own
		} else if pattern < 0 {
			pattern = i
		}
	}
	return pattern, text
}
