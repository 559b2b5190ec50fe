package list

import (
	"bufio"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"io/fs"
	"strings"
)

// load reads all of r into the one string that patterns are cut from.
func (p *parser) load(r io.Reader) (string, error) {
	var data strings.Builder
	switch r := r.(type) {
	case interface{ Len() int }: // already in memory
		data.Grow(min(r.Len(), MaxFileBytes+1))
	case fs.File:
		switch info, err := r.Stat(); {
		case err != nil: // the size is only a hint
		case info.IsDir():
			return "", p.errorf(noLine, "this is a folder; name the list files in it")
		case info.Size() > MaxFileBytes:
			return "", p.tooLarge()
		case info.Mode().IsRegular():
			data.Grow(int(info.Size()))
		}
	}
	if _, err := io.Copy(&data, io.LimitReader(r, MaxFileBytes+1)); err != nil {
		return "", fmt.Errorf("%s: %w; check that the file can be read", p.name, err)
	}
	if data.Len() > MaxFileBytes {
		return "", p.tooLarge()
	}
	return data.String(), nil
}

func (p *parser) tooLarge() error {
	return p.errorf(noLine, "the file is larger than %s, which is the limit; check that it is the list, or split it", mebibytes(MaxFileBytes))
}

// digest ignores the CR of each CRLF, so that a checkout on Windows agrees
// with one elsewhere.
func digest(data string) string {
	hash := sha256.New()
	w := bufio.NewWriter(hash) // a hash never fails
	for {
		before, after, found := strings.Cut(data, "\r\n")
		w.WriteString(before)
		if !found {
			break
		}
		w.WriteByte('\n')
		data = after
	}
	w.Flush()
	return hex.EncodeToString(hash.Sum(nil))
}
