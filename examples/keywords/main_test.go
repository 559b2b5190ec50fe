package main

import "os"

func Example() {
	report(os.Stdout, sample)
	// Output:
	// WARNING: the backup timed out; error: Disk Full
	// 0-7: "WARNING" matches "warning"
	// 20-29: "timed out" matches "timed out"
	// 31-36: "error" matches "error"
	// 38-47: "Disk Full" matches "disk full"
}
