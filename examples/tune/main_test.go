package main

func Example() {
	name([]int{
		62, 62, 69, 69, 70, 71, 69, // the fifth note is flat
		50, 64, 64, 65, 67, 67, 65, 64, 62, 60,
	})
	// Output:
	// notes 1 to 7: Twinkle, Twinkle, Little Star, off by 2 in all
	// notes 9 to 17: Ode to Joy, off by 0 in all
}
