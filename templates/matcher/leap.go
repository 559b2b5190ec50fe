package matcher

// dictLeap returns the first start, up to limit, that it cannot refuse. For each stride of starts it looks up
// one gram of 16 bytes, in a Bloom filter of all the grams that a pattern could have there.
func dictLeap[T dictText](text T, from, limit int) int {
	for w := text[from:]; len(w) >= leapStride+15 && from < limit; w, from = w[leapStride:], from+leapStride {
		hash := (dictLoad64(w[leapStride-1:])&^caseBits*lowMultiplier + dictLoad64(w[leapStride+7:])&^caseBits*highMultiplier) >> leapShift
		slot := hash >> 12
		if word := leapBloom[slot]; word>>(hash&63)&(word>>(hash>>6&63))&1 != 0 {
			break
		}
	}
	return min(from, limit)
}

// dictLeapAndProbe leaves only the strides that it cannot leap to the first stage.
func dictLeapAndProbe[T dictText](text T, from, limit int, blocks []dictBlock) (n, next int) {
	if from = dictLeap(text, from, limit); from == limit {
		return 0, limit
	}
	return firstStage(text, from, min(from+leapStride, limit), blocks)
}
