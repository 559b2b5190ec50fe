package main

import "os"

func Example() {
	lex(os.Stdout, "SELECT selection From orders WHERE NOT paid = true")
	// Output:
	// keyword  SELECT
	// name     selection
	// keyword  From
	// name     orders
	// keyword  WHERE
	// operator NOT
	// name     paid
	// symbol   =
	// constant true
}
