package main

import "os"

func Example() {
	for _, host := range []string{"quillpay.example", "login.qui1lpay.example", "my-malrinbank.example", "оttermail.example", "ferns.example"} {
		check(os.Stdout, host)
	}
	// Output:
	// login.qui1lpay.example: "qui1lpay" looks like quillpay
	// my-malrinbank.example: "malrinbank" looks like marlinbank
	// оttermail.example: "\u043ettermail" looks like ottermail
}
