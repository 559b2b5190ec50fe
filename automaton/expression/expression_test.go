package expression

import (
	"maps"
	"regexp"
	"regexp/syntax"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/dictgen/dictgen/automaton/alphabet"
	"github.com/dictgen/dictgen/automaton/ucd"
)

func needsSameUnicode(t testing.TB) {
	if unicode.Version != ucd.Version {
		t.Skipf("package regexp has Unicode %s", unicode.Version)
	}
}

func TestEveryNamedClass(t *testing.T) {
	needsSameUnicode(t)
	names := slices.Concat([]string{"Any", "ascii", "Assigned", "lowercase letter"},
		slices.Collect(maps.Keys(unicode.Categories)), slices.Collect(maps.Keys(unicode.Scripts)), slices.Collect(maps.Keys(unicode.CategoryAliases)))
	for _, name := range names {
		for _, pattern := range []string{`\p{` + name + `}`, `(?i)\p{` + name + `}`, `(?i)[^\P{` + name + `}]`} {
			want, err := syntax.Parse(pattern, syntax.Perl)
			if err != nil {
				continue
			}
			if got, err := Parse(pattern, alphabet.FoldNone); err != nil || !slices.Equal(got.Tree.Set, chars(classSet(want)).Set) {
				t.Errorf("%s is not the parser's set (%v)", pattern, err)
			}
		}
	}
}

func TestEveryScriptUnderEveryGo(t *testing.T) {
	for name := range unicode.Scripts {
		script := ucd.Named(name)
		if script == nil {
			continue // it is newer than dictgen's Unicode
		}
		for _, pattern := range []string{`\p{` + name + `}`, `[\P{^` + strings.ToLower(name) + `}]`} {
			if got, err := Parse(pattern, alphabet.FoldNone); err != nil || !slices.Equal(got.Tree.Set, chars(script).Set) {
				t.Errorf("%s is not its script (%v)", pattern, err)
			}
		}
	}
}

func TestFolds(t *testing.T) {
	for _, c := range []struct {
		pattern string
		fold    alphabet.Fold
		yes, no string
	}{
		{`key`, alphabet.FoldASCII, "KEY", "\u212aey"},
		{`é[^k]`, alphabet.FoldASCII, "é\u212a", "éK Éx"},
		{`k(?i)k`, alphabet.FoldASCII, "K\u212a", "\u212ak"},
		{`k(?-i:k)k`, alphabet.FoldASCII, "KkK", "kKk"},
		{`k\W`, alphabet.FoldUnicode, "\u212a.", "kſ"},
	} {
		e, err := Parse(c.pattern, c.fold)
		if err != nil {
			t.Fatal(err)
		}
		if re := regexp.MustCompile(e.Source); !re.MatchString(c.yes) || re.MatchString(c.no) {
			t.Errorf("%+v: it is read as %s", c, e.Source)
		}
	}
}

func TestErrors(t *testing.T) {
	for pattern, want := range map[string]string{
		`a*`: "empty text", `\b`: "empty text", `x|$`: "empty text", ``: "empty text", `(a`: "missing closing )",
		`a(?=b)`: "look-around", `(a)\1`: "back-references", `a{1001}`: "1,000", "a\xff": "FFFD",
		`(?<!a)b`: `look-behind: "(?<!"`, `(?<=a)b>`: `look-behind: "(?<="`, `(?P<a-b>c)`: "name the group",
		`\p{Garay}`: `"Garay" is no script`, `[\P{^White_Space}]`: `"White_Space" is no script`, `(\p{Old_Italic}`: `p{Old_Italic}"`,
	} {
		if _, err := ParseList([]string{pattern}, alphabet.FoldNone, false); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", pattern, err, want)
		}
	}
}

func TestLazy(t *testing.T) {
	for pattern, want := range map[string]bool{`a+?`: true, `(?U)a+`: true, `(?U)a+?`: false, `a{2}?`: false, `a\*?`: false} {
		if e, err := Parse(pattern, alphabet.FoldNone); err != nil || e.Lazy != want {
			t.Errorf("%s: want %t (%v)", pattern, want, err)
		}
	}
}

// FuzzSpelling checks that an expression means the same when it is spelled out.
func FuzzSpelling(f *testing.F) {
	needsSameUnicode(f)
	for _, pattern := range []string{
		`(?i)[^\W\d]k`, `a(?i)*b|(?-i:c)s`, `[]a-][^]^]`, `[[:^upper:][:x]`, `(?i)\Qs.\E+\Qk`, `a*\Q\E?k`, `\x41\x{e9}\101\0`, `x{01}y{,2}z{1,}`,
		`(?P<n>\pN|\P{^Greek})`, `(?is-m:.$)`, `[\d-z\--a]`, `\\p{1001}`, `\Q\p{x\E+}`,
	} {
		f.Add(pattern, "aAk\u212asſ.]-x{01}y{,2}zé\x00λ1\n")
	}
	f.Fuzz(func(t *testing.T, pattern, text string) {
		e, err := Parse(pattern, alphabet.FoldNone)
		original, invalid := regexp.Compile(pattern)
		if err == nil && invalid != nil && maskClassNames(pattern) != pattern {
			t.Skip("package regexp lacks a script")
		}
		if (invalid != nil) != (err != nil && !strings.Contains(err.Error(), "empty text")) {
			t.Fatalf("%q gives %v, and in package regexp %v", pattern, err, invalid)
		}
		if err != nil {
			return
		}
		spelled := regexp.MustCompile(e.Source)
		if got, want := spelled.FindAllString(text, -1), original.FindAllString(text, -1); !slices.Equal(got, want) {
			t.Errorf("%q, as %q, finds %q in %q, want %q", pattern, e.Source, got, text, want)
		}
	})
}
