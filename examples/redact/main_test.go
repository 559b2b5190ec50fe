package main

import (
	"io"
	"log"
	"os"
	"strings"
	"testing"
	"testing/iotest"
)

func Example() {
	const lines = "09:14 project kestrel: DB1.corp.example is down\n09:14 retry with key=abc-123456 for ops-654321\n09:15 paging Juniper & Vale Logistics about Project"
	if err := redact(os.Stdout, iotest.OneByteReader(strings.NewReader(lines))); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 09:14 [project]: [host] is down
	// 09:14 retry with [key] for [account]
	// 09:15 paging [customer] about Project
}

func TestALineIsPassedOnAtOnce(t *testing.T) {
	var out strings.Builder
	w := Confidential.ReplaceWriter(&out, func(ConfidentialMatch) string { return "#" })
	if _, err := io.WriteString(w, "db12.corp.example took key=abc\n"); err != nil || out.String() != "# took #\n" {
		t.Errorf("before Close, got %q and %v", &out, err)
	}
}
