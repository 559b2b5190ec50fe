package specialize

import (
	"go/ast"
	"go/token"
	"go/types"
	"reflect"
	"strconv"
	"strings"

	"github.com/dictgen/dictgen/gen/internal/setting"
)

// A reference is a setting, or a struct of them.
type reference struct {
	value  reflect.Value
	folder string
	infix  string // the names of the fields that lead to it
	tag    reflect.StructTag
	field  types.Object
}

func infixOf(field reflect.StructField) string {
	if field.Anonymous {
		return ""
	}
	return field.Name
}

func (j *joiner) planOf(pkg *types.Package) *reference {
	folder := folderOf(pkg.Path())
	return &reference{value: j.values.Field(j.settingsOf(folder)), folder: folder}
}

func (r *reference) member(field types.Object) *reference {
	f, _ := r.value.Type().FieldByName(field.Name())
	return &reference{r.value.FieldByIndex(f.Index), r.folder, r.infix + infixOf(f), f.Tag, field}
}

// setting returns what an expression refers to, or nil if that is no setting.
func (w *rewriter) setting(expr ast.Expr) *reference {
	switch expr := ast.Unparen(expr).(type) {
	case *ast.UnaryExpr:
		if expr.Op == token.AND {
			return w.setting(expr.X)
		}
	case *ast.SelectorExpr:
		object := w.info.Uses[expr.Sel]
		if owner := w.setting(expr.X); owner != nil && object != nil {
			return owner.member(object)
		}
		return w.setting(expr.Sel)
	case *ast.Ident:
		object := w.info.Uses[expr]
		if !isPackageLevel(object) {
			return w.fixed[object]
		}
		name, stands := strings.CutPrefix(strings.Replace(object.Name(), "RoomFor", "roomFor", 1), "roomFor")
		if !stands {
			name, stands = w.declarations[object].directive("setting")
		}
		if stands {
			field, _, _ := types.LookupFieldOrMethod(object.Pkg().Scope().Lookup("Plan").Type(), true, object.Pkg(), name)
			return w.planOf(object.Pkg()).member(field)
		}
		if object.Name() == "Plan" {
			return w.planOf(object.Pkg())
		}
	}
	return nil
}

// isGroup reports whether r is a struct of settings, and so no value.
func (w *rewriter) isGroup(r *reference) bool {
	return r != nil && r.value.Kind() == reflect.Struct && w.source(r) == nil
}

func (w *rewriter) source(r *reference) *setting.Source {
	return w.Binder.Source(r.value.Addr().Interface())
}

func (w *rewriter) missing(r *reference, at ast.Node) value {
	return w.fault(at.Pos(), "the setting %s of %s is missing", r.infix, r.folder)
}

// settingValue returns what is written for a setting.
func (w *rewriter) settingValue(r *reference, at ast.Node) value {
	source := w.source(r)
	if source == nil || source.Code == "" {
		return w.missing(r, at)
	}
	if _, named := r.tag.Lookup("const"); !named {
		return finished(w.mention(source.Code))
	}
	name := w.Binder.Name(w.suffix(r.folder, r.infix))
	if out := w.claim(instance{r.field.Pos(), strings.TrimSuffix(r.infix, r.field.Name())}); out != nil {
		out.text = "const " + name + " = " + source.Code
		if doc, isSentence := w.fieldDoc(r); isSentence {
			out.text = "// " + name + " " + doc + "\n" + out.text
		} else if doc != "" {
			out.text += " // " + doc
		}
	}
	return primary(name)
}

// fieldDoc returns the comment of a setting. If that is a sentence about the setting, its name is cut off.
func (w *rewriter) fieldDoc(r *reference) (doc string, isSentence bool) {
	field, owner := w.fields[r.field], &rewriter{joiner: w.joiner, pkg: r.field.Pkg()}
	doc = strings.ReplaceAll(strings.TrimSpace(field.Doc.Text()+field.Comment.Text()), "\n", "\n// ")
	return strings.CutPrefix(owner.comments("//" + doc)[2:], r.field.Name()+" ")
}

// entry returns what is written for an entry of a table.
func (w *rewriter) entry(r *reference, index ast.Expr) value {
	switch source := w.source(r); {
	case source == nil:
		return w.missing(r, index)
	case source.Index != nil:
		return finished(w.mention(source.Index(w.expr(index).text)))
	case source.Table != nil:
		doc, _ := w.fieldDoc(r)
		return finished(w.mention(source.Table.At(w.suffix(r.folder, r.infix), doc, w.expr(index).text)))
	}
	return primary(w.settingValue(r, index).atLeast(token.HighestPrec) + "[" + w.expr(index).text + "]")
}

// length returns what is written for the length of a table. It reports false if the setting is an
// expression, to which len must be applied at run time.
func (w *rewriter) length(r *reference, at ast.Node) (value, bool) {
	source := w.source(r)
	if source == nil {
		return w.missing(r, at), true
	}
	return finished(strconv.Itoa(source.Len)), source.Code == ""
}

// code returns the statements that replace a call which has a Code setting among its arguments, or
// "" for any other call.
func (w *rewriter) code(call *ast.CallExpr) string {
	for _, arg := range call.Args {
		if r := w.setting(arg); r != nil && r.value.Type().Name() == "Code" && w.source(r) != nil {
			return w.mention(w.source(r).Code)
		}
	}
	return ""
}
