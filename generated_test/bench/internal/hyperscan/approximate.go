//go:build hyperscan

package hyperscan

// #include <hs.h>
import "C"

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"time"
	"unsafe"
)

const childArgument = "compile-for-hyperscan"

// CompileApproximate builds the patterns at an edit distance, counted in bytes.
// That can take very long, and a C call cannot be stopped, so a copy of this
// program does it. The program must begin with CompileIfChild.
func CompileApproximate(patterns []string, distance int, limit time.Duration) (*Database, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	var message bytes.Buffer
	child := exec.CommandContext(ctx, self, childArgument, strconv.Itoa(distance))
	child.Stdin, child.Stderr = strings.NewReader(strings.Join(patterns, "\n")), &message
	serialized, err := child.Output()
	if ctx.Err() != nil {
		return nil, fmt.Errorf("not compiled in %v", limit)
	}
	if err != nil {
		firstLine, _, _ := strings.Cut(message.String(), "\n")
		return nil, fmt.Errorf("%s (%w)", firstLine, err)
	}
	var db *C.hs_database_t
	if status := C.hs_deserialize_database(chars(serialized), C.size_t(len(serialized)), &db); status != C.HS_SUCCESS {
		return nil, fmt.Errorf("hs_deserialize_database: status %d", status)
	}
	return open(db)
}

// CompileIfChild does the work and exits if CompileApproximate started this process.
func CompileIfChild() {
	if len(os.Args) != 3 || os.Args[1] != childArgument {
		return
	}
	if err := compileInput(os.Args[2]); err != nil {
		log.Fatal(err)
	}
	os.Exit(0)
}

func compileInput(distanceArgument string) error {
	distance, err := strconv.Atoi(distanceArgument)
	if err != nil {
		return err
	}
	list, err := io.ReadAll(os.Stdin)
	if err != nil {
		return err
	}
	db, err := compile(strings.Split(string(list), "\n"), "none", distance)
	if err != nil {
		return err
	}
	var serialized *C.char
	var size C.size_t
	if status := C.hs_serialize_database(db, &serialized, &size); status != C.HS_SUCCESS {
		return fmt.Errorf("hs_serialize_database: status %d", status)
	}
	_, err = os.Stdout.Write(unsafe.Slice((*byte)(unsafe.Pointer(serialized)), size))
	return err
}
