package pack

import (
	"bytes"
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/dictgen/dictgen/gen/spec"
)

func declaration(table Stored) string {
	var out bytes.Buffer
	table.Declare(&out)
	return out.String()
}

func TestColumnsTakeTheLeastRoom(t *testing.T) {
	for _, c := range []struct {
		values      []int
		entry, decl string
	}{
		{[]int{4, 4, 4}, "4", ""},
		{[]int{-1, 0, 1}, "i - 1", ""},
		{[]int{255, -1, 2}, "int(kT[i])", "[3]uint8{\n\t255, 0, 2,\n}"},
		{[]int{256, 0, 0, 0, 9, 0, 0, 0}, "int(kT[i])", "[8]uint16{\n\t256, 4: 9,\n}"},
		{[]int{1 << 16, 1}, "int(kT[i])", "[2]uint32{"},
	} {
		s := &Set{Name: "K"}
		table := s.Column(c.values)
		table.Formula = true
		table.At("T", "is a table.", "0") // a second use stores nothing more
		entry, decl := table.At("T", "is a table.", "i"), ""
		for _, stored := range s.Stored {
			decl += declaration(stored)
		}
		if entry != c.entry || !strings.Contains(decl, c.decl) || len(s.Stored) != min(len(c.decl), 1) {
			t.Errorf("%v gives %s and %s", c.values, entry, decl)
		}
	}
}

func TestALongColumnIsAPrintableString(t *testing.T) {
	s := &Set{Name: "K"}
	table := s.Column([]int{1, 2, 0x0403})
	table.MaxArray = 2
	if entry := table.At("T", "", "i"); entry != "kT(i)" || !strings.Contains(declaration(s.Stored[0]), `"A@B@CD"`) {
		t.Errorf("it gives %s and %s", entry, declaration(s.Stored[0]))
	}
}

func TestABlobKeepsEveryByte(t *testing.T) {
	data := make([]byte, 4000)
	rand.NewChaCha8([32]byte{}).Read(data)
	_, code, _ := strings.Cut(declaration((&Set{Name: "K"}).Blob("T", "", data)), " = ")
	got, err := types.Eval(token.NewFileSet(), nil, token.NoPos, code)
	if err != nil || constant.StringVal(got.Value) != string(data) {
		t.Errorf("the constant differs from the data (error: %v)", err)
	}
}

func TestRunsOfTheUsualEntryTakeLittleSource(t *testing.T) {
	const usual = 0x44444444 // a run of it also matches between entries
	random := rand.New(rand.NewPCG(1, 2))
	values := Values(8192, func(i int) uint64 {
		if i%256 > 230 && random.IntN(4) == 0 {
			return usual &^ (0x04 << (8 * random.IntN(4)))
		}
		return usual
	})
	s := &Set{Name: "K"}
	s.Sparse("T", "is a table.", values, usual, 4, true)
	code, positions := declaration(s.Stored[0]), token.NewFileSet()
	file, err := parser.ParseFile(positions, "", "package p\n"+code, 0)
	if err != nil {
		t.Fatal(err)
	}
	p, err := new(types.Config).Check("p", positions, []*ast.File{file}, nil)
	if err != nil {
		t.Fatal(err)
	}
	if got := p.Scope().Lookup("kTData").(*types.Const).Val(); constant.StringVal(got) != string(s.Stored[0].(*Blob).data) {
		t.Error("the constant differs from the data")
	}
	if estimate := ExactSource(values, usual, 4); len(code) > min(8<<10, estimate*5/4) {
		t.Errorf("the source takes %d bytes, and is estimated at %d", len(code), estimate)
	}
}

func TestADataFileHasTheTablesUnflipped(t *testing.T) {
	s := &Set{Name: "K", Embed: true}
	s.Column([]int{1, 0x0302}).At("Numbers", "", "i")
	s.Texts([]string{"ab", "c"}).At("Texts", "", "i")
	f := s.DataFile("kData", s.Stored)
	if want := spec.DataMarker + "\x01\x00\x02\x03" + "abc" + "\x00\x02\x03"; string(f.Content) != want || len(f.Offsets) != 4 {
		t.Errorf("the file is %q with offsets %q, want %q", f.Content, f.Offsets, want)
	}
}
