package nodecount

import "testing"

func TestCountYAML(t *testing.T) {
	for text, want := range map[string][3]int64{
		"- a\n- b, c # d: e":                   {2, 2, 1},
		"- w: it's\n  k: 'x: y'\n- \"\\\" [\"": {6, 6, 0},
		"a: [b, c d, {e: f}, []]":              {8, 8, 0},
		"- a: |\n    - b\n\n    c: d\n  e: f":  {5, 5, 0},
		"a: &x !t [b]":                         {3, 3, 0},
		"- a\n- b\n---\n- c":                   {2, 3, 0},
	} {
		if largest, all, comments := YAML(text); [3]int64{largest, all, comments} != want {
			t.Errorf("%q: got %d, %d and %d, want %d", text, largest, all, comments, want)
		}
	}
}

func TestCountTOML(t *testing.T) {
	for text, want := range map[string]int64{
		"a = [1,\n2, 3] # ,,\nb = 1":        5,
		`a = [",\",", '\', """,""""]`:       5,
		"a = '''\n,,,'''\nb = {c = 1}\n[d]": 5,
	} {
		if got := TOML(text); got != want {
			t.Errorf("%q: got %d, want %d", text, got, want)
		}
	}
}

// FuzzCountValues checks that counting ends, and finds at most two nodes in a byte.
func FuzzCountValues(f *testing.F) {
	f.Add("- a: |\n   b\n--- [&c 'd', {e: \"\\\"\"}] # f\ng = '''h''''")
	f.Fuzz(func(t *testing.T, text string) {
		limit := 2 * int64(len(text))
		if largest, all, _ := YAML(text); largest > all || all > limit || TOML(text) > limit {
			t.Fatalf("counts are %d, %d and %d", largest, all, TOML(text))
		}
	})
}
