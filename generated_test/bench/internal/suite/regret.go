package suite

func planRegret(*plan) {}
