package main

import "fmt"

func Example() {
	for _, word := range []string{"status", "u", "stall", "isntal", "unistall", "frobnicate"} {
		fmt.Println(respond(word))
	}
	// Output:
	// running status
	// "u" is the start of: uninstall, upgrade
	// "stall" is part of: install, uninstall
	// unknown command "isntal"; did you mean "install"?
	// unknown command "unistall"; did you mean "uninstall"?
	// unknown command "frobnicate"
}
