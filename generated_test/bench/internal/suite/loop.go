package suite

func planLoop(*plan) {}
