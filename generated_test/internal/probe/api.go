package probe

import (
	"slices"
	"strings"
)

// checkAPI checks that the matcher has exactly the chosen methods, and knows its list.
func (t trial) checkAPI(chosen []string) {
	has := func(names ...string) bool {
		return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(chosen, name) })
	}
	var got, want []string
	for _, name := range chosen {
		switch name {
		case "stream":
			want = append(want, "scan")
		case "submatch":
			want = append(want, name, name+"string", "subexpindex")
		case "labels", "edit", "for":
			want = append(want, name)
		case "value": // it comes with Label
		default:
			want = append(want, name, name+"string")
		}
	}
	if has("stream") && has("replace") {
		want = append(want, "replacewriter")
	}
	if has("find", "all", "which", "lookup", "prefix", "suffix", "replace", "stream", "labels", "edit", "for", "complete", "containing", "classify", "submatch") {
		want = append(want, "len", "pattern")
		if len(t.Labels) > 0 {
			want = append(want, "label")
		}
		if has("value") {
			want = append(want, "value")
		}
	}
	for m := range t.matcher.Type().Methods() {
		got = append(got, strings.ToLower(m.Name))
	}
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(got, want) {
		t.Errorf("the methods are %v, want %v", got, want)
	}
	if size := t.matcher.Type().Size(); size != 0 {
		t.Errorf("the matcher takes %d bytes", size)
	}

	if length, ok := method[func() int](t.matcher, "Len"); ok && length() != len(t.Patterns) {
		t.Fatalf("Len() = %d, want %d", length(), len(t.Patterns))
	}
	for name, list := range map[string][]string{"Pattern": t.Patterns, "Label": t.Labels} {
		if get, ok := method[func(int) string](t.matcher, name); ok {
			for i, want := range list {
				if got := get(i); got != want {
					t.Fatalf("%s(%d) = %.80q, want %.80q", name, i, got, want)
				}
			}
		}
	}
}
