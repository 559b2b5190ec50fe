package main

import (
	"fmt"
	"os"
	"regexp"
	"strings"
)

// comparingTest returns the source of a test that asks whether the chosen fault changes any answer.
// It calls the helpers of a generated test.
func comparingTest(generated string) (string, error) {
	code, err := os.ReadFile(generated)
	if err != nil {
		return "", err
	}
	names := regexp.MustCompile(`(?ms)^package (\w+)$.*^func (\w+)TestMixedText\(`).FindSubmatch(code)
	if names == nil {
		return "", fmt.Errorf("%s is not the test of a matcher that reads texts", generated)
	}
	return strings.NewReplacer("PACKAGE", string(names[1]), "PREFIX", string(names[2])).Replace(comparing), nil
}

const comparing = `package PACKAGE

import (
	"bytes"
	"encoding/binary"
	"math/rand/v2"
	"os"
	"strconv"
	"testing"
)

var chosenFault, _ = strconv.Atoi(os.Getenv("FAULT"))

func faultOr[T any](number int, right, wrong T) T {
	if chosenFault == number {
		return wrong
	}
	return right
}

func TestFaultChangesNoAnswer(t *testing.T) {
	right, err := os.ReadFile("sums") // the run with no fault has left them
	if chosenFault != 0 && err != nil {
		t.Fatal(err)
	}
	var sums []byte
	samples, random := PREFIXTestRecorded.samples, rand.New(rand.NewPCG(1, 2))
	for i := range 30000 {
		text := PREFIXTestMixedText(samples, 1<<20+i)
		switch {
		case i%1000 == 0:
			text = PREFIXTestLongText(append([]string{text + "."}, samples...), random.IntN(100000), 1<<random.IntN(13))
		case i%4 == 0: // Pieces of that text, in another order.
			source := text + samples[random.IntN(len(samples))]
			for text = ""; random.IntN(6) > 0; {
				from := random.IntN(len(source))
				text += source[from:][:random.IntN(len(source)-from+1)]
			}
		}
		got := PREFIXTestAnswers(t, text)
		if sums = binary.BigEndian.AppendUint64(sums, PREFIXTestDigest(got)); chosenFault != 0 && !bytes.HasPrefix(right[8*i:], sums[8*i:]) {
			chosenFault = 0
			t.Fatalf("%d bytes, %.150q: %.80q, want %.80q", len(text), text, got, PREFIXTestAnswers(t, text))
		}
	}
	if chosenFault == 0 {
		if err := os.WriteFile("sums", sums, 0o666); err != nil {
			t.Fatal(err)
		}
	}
}
`
