package main

import (
	"log"
	"os"
	"strings"
	"testing/iotest"
)

func Example() {
	const lines = "09:14 project kestrel: DB1.corp.example is down\n09:15 paging Juniper & Vale Logistics about Project"
	if err := redact(os.Stdout, iotest.OneByteReader(strings.NewReader(lines))); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 09:14 [project]: [host] is down
	// 09:15 paging [customer] about Project
}
