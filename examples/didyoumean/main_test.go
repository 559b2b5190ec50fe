package main

import "fmt"

func Example() {
	for _, word := range []string{"status", "isntal", "unistall", "frobnicate"} {
		fmt.Println(respond(word))
	}
	// Output:
	// running status
	// unknown command "isntal"; did you mean "install"?
	// unknown command "unistall"; did you mean "uninstall"?
	// unknown command "frobnicate"
}
