package list

import "testing"

const scotland = "\U0001f3f4\U000e0067\U000e0062\U000e0073\U000e0063\U000e0074\U000e007f"

func TestEmojiDrawNoWarning(t *testing.T) {
	for _, emoji := range []string{
		"#\ufe0f\u20e3", "#\u20e3", "*\ufe0f\u20e3", "1\ufe0f\u20e30\ufe0f\u20e3",
		"‼\ufe0f", "ℹ\ufe0f", "〰\ufe0f", "☺\ufe0e", "a ©\ufe0f b",
		"👩🏽\u200d💻", "⛹\ufe0f\u200d♀\ufe0f", "🙂\u200d↔\ufe0f", "🧑\u200d\U0001faef\u200d🧑",
		scotland, scotland + scotland,
	} {
		runCases(t, "a.txt", []readCase{
			{name: "lines " + emoji, data: emoji, want: from(1, emoji)},
			{name: "csv " + emoji, file: "a.csv", data: "word\n" + emoji, want: from(2, emoji)},
			{name: "json " + emoji, file: "a.json", data: `["` + emoji + `"]`, want: from(1, emoji)},
		})
	}
}

func TestStrayEmojiPartsDrawAWarning(t *testing.T) {
	for _, text := range []string{
		"\ufe0f", "a\ufe0f", "1\ufe0f", "€\ufe0f", "a\ufe0f\u20e3", "❤\ufe0f\ufe0f",
		"👩\u200d", "\u200d👩", "👩\u200da", "👩\u200d\u200d💻",
		scotland[4:], scotland[:len(scotland)-4], "👩" + scotland[4:], "🏴\U000e007f",
	} {
		runCases(t, "a.txt", []readCase{{name: text, data: text, want: from(1, text), warnings: []string{"1: pattern"}}})
	}
}
