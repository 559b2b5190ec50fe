package specialize

import (
	"go/ast"
	"go/types"
	"maps"
	"slices"
	"strings"
	"testing"
)

// checkedTemplate returns the real template, with every package checked.
func checkedTemplate(t *testing.T) *template {
	t.Helper()
	template, err := loadTemplate()
	if err != nil {
		t.Fatal(err)
	}
	for folder := range template.files {
		if _, err := template.Import(templatePath + folder); err != nil {
			t.Fatal(err)
		}
	}
	return template
}

// A name that stays unresolved would be neither renamed nor bound.
func TestTheTemplateResolvesWithoutAToolchain(t *testing.T) {
	template := checkedTemplate(t)
	for _, files := range template.files {
		for _, file := range files {
			for id, isMember := range identifiers(file) {
				if _, defines := template.info.Defs[id]; !defines && !isMember && id.Name != "_" && template.info.Uses[id] == nil {
					t.Errorf("%s: %q", template.positions.Position(id.Pos()), id.Name)
				}
			}
		}
	}
}

func TestNoFunctionTestsOverFiveSettings(t *testing.T) {
	template := checkedTemplate(t)
	isSetting := map[types.Object]bool{}
	for _, pkg := range template.packages {
		if plan := pkg.Scope().Lookup("Plan"); plan != nil {
			addSettings(isSetting, plan.Type())
		}
	}
	if len(isSetting) == 0 {
		t.Fatal("no settings were found")
	}
	for function, d := range template.declarations {
		tested := map[string]bool{}
		for _, condition := range conditions(d.Decl) {
			for node := range ast.Preorder(condition) {
				if s, ok := node.(*ast.SelectorExpr); ok && isSetting[template.info.Uses[s.Sel]] {
					tested[types.ExprString(s)] = true
				}
			}
		}
		if len(tested) > 5 {
			t.Errorf("%s: %s tests %s", template.pathOf(d.Pos()), function.Name(), strings.Join(slices.Sorted(maps.Keys(tested)), ", "))
		}
	}
}

// Code that names a table would have a function of that name written too, for settings that may be missing.
func TestNoTableHasTheNameOfAFunction(t *testing.T) {
	template := checkedTemplate(t)
	functions := map[string]bool{}
	for object := range template.declarations {
		if f, ok := object.(*types.Func); ok && f.Signature().Recv() == nil {
			functions[strings.ToUpper(f.Name()[:1])+f.Name()[1:]] = true
		}
	}
	for _, pkg := range template.packages {
		if plan := pkg.Scope().Lookup("Plan"); plan != nil {
			for field := range plan.Type().Underlying().(*types.Struct).Fields() {
				if _, isTable := field.Type().(*types.Slice); isTable && functions[field.Name()] {
					t.Errorf("%s.%s", pkg.Name(), field.Name())
				}
			}
		}
	}
}

// addSettings adds the fields of a struct of settings. Tables are data, and do not count.
func addSettings(set map[types.Object]bool, settings types.Type) {
	for field := range settings.Underlying().(*types.Struct).Fields() {
		switch field.Type().Underlying().(type) {
		case *types.Struct:
			addSettings(set, field.Type())
		case *types.Basic:
			set[field] = true
		}
	}
}

// conditions returns those of the if, for and switch statements in a declaration.
func conditions(decl ast.Decl) (found []ast.Expr) {
	for node := range ast.Preorder(decl) {
		switch node := node.(type) {
		case *ast.IfStmt:
			found = append(found, node.Cond)
		case *ast.ForStmt:
			found = append(found, node.Cond)
		case *ast.SwitchStmt:
			found = append(found, node.Tag)
		case *ast.CaseClause:
			found = append(found, node.List...)
		}
	}
	return slices.DeleteFunc(found, func(e ast.Expr) bool { return e == nil })
}
