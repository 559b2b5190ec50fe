package main

import "testing"

func TestDefaultName(t *testing.T) {
	for path, want := range map[string]string{
		"stop-words.txt":       "StopWords",
		"lists/HTTP verbs.CSV": "HTTPVerbs",
		"bad_words.en.txt":     "BadWordsEn",
		"keywords":             "Keywords",
		".hidden":              "Hidden",
		"2fa-codes.txt":        "List2faCodes",
		"слова.txt":            "Слова",
		"敏感词.txt":              "List敏感词",
		"cafe\u0301.txt":       "Café",
		"---.txt":              "Patterns",
		"-":                    "Patterns",
		"/dev/fd/63":           "Patterns",
	} {
		if got := defaultName(path); got != want {
			t.Errorf("defaultName(%q) = %q, want %q", path, got, want)
		}
	}
}

func TestDefaultPackage(t *testing.T) {
	for _, c := range []struct{ dir, env, want string }{
		{"a/filter", "", "filter"},
		{"word_lists", "", "word_lists"},
		{"My Word-Filter", "", "mywordfilter"},
		{"2024", "", "dict2024"},
		{"go", "", "dictgo"},
		{"_", "", "dict"},
		{"filter", "other", "filter"},
		{".", "other", "other"},
		{".", "other_test", "other"},
	} {
		t.Setenv("GOPACKAGE", c.env)
		if got := defaultPackage(c.dir); got != c.want {
			t.Errorf("defaultPackage(%q) with GOPACKAGE=%q is %q, want %q", c.dir, c.env, got, c.want)
		}
	}
}
