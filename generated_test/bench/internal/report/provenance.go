package report

import (
	"fmt"
	"os"
	"regexp"
	"runtime"
	"strings"
)

// Provenance says where and by what command the results were measured.
// The tags are those that linked the libraries in.
func Provenance(libraries []string, tags string, args []string) string {
	software := strings.Join(append([]string{runtime.Version() + " " + runtime.GOOS + "/" + runtime.GOARCH}, libraries...), ", ")
	command := "go run -C generated_test/bench"
	if tags != "" {
		command += " -tags " + tags
	}
	command += " ."
	for _, arg := range args {
		if arg == "" || strings.ContainsAny(arg, " |()[]*?$^\\") {
			arg = "'" + arg + "'"
		}
		command += " " + arg
	}
	return fmt.Sprintf("%s, %s. Each speed is the best of interleaved rounds on one core.\n\n    %s", CPU(), software, command)
}

// CPU names the processor, where the system says what it is.
func CPU() string {
	info, _ := os.ReadFile("/proc/cpuinfo")
	field := func(name string) string {
		if m := regexp.MustCompile(`(?m)^` + name + `\s*: (.*)`).FindSubmatch(info); m != nil {
			return string(m[1])
		}
		return ""
	}
	if field("model name") == "" {
		return "Unknown CPU"
	}
	if field("cpu family") == "" {
		return field("model name")
	}
	return fmt.Sprintf("%s (family %s)", field("model name"), field("cpu family"))
}
