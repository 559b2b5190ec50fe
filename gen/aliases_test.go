package gen_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"reflect"
	"regexp"
	"testing"

	"github.com/dictgen/dictgen/gen"
)

// The tool go doc does not show the fields of an alias, so its comment must list them.
func TestAliasesDescribeTheirFields(t *testing.T) {
	comments := map[string]string{}
	for _, path := range []string{"factors.go", "prepare.go", "report.go"} {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ParseComments)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range file.Decls {
			if d, ok := declaration.(*ast.GenDecl); ok && d.Tok == token.TYPE {
				comments[d.Specs[0].(*ast.TypeSpec).Name.Name] = d.Doc.Text()
			}
		}
	}
	var factors gen.FactorSurvey
	var near gen.NearSurvey
	for alias, types := range map[string][]reflect.Type{
		"Expression":   {reflect.TypeFor[gen.Expression]()},
		"FactorSurvey": {reflect.TypeOf(factors), reflect.TypeOf(factors.Shared).Elem()},
		"NearSurvey":   {reflect.TypeOf(near), reflect.TypeOf(near.Pairs).Elem(), reflect.TypeOf(near.Repetitions).Elem()},
		"Remarks":      {reflect.TypeFor[gen.Remarks]()},
		"Remark":       {reflect.TypeFor[gen.Remark]()},
		"Mention":      {reflect.TypeFor[gen.Mention]()},
	} {
		for _, described := range types {
			for field := range described.Fields() {
				if field.IsExported() && !regexp.MustCompile(`\n\t(\w+, )?`+field.Name+`\b.* // `).MatchString(comments[alias]) {
					t.Errorf("the comment of %s does not describe the field %s", alias, field.Name)
				}
			}
		}
	}
}
